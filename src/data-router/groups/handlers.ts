import { invalidInput } from '../../http/errors.js';
import { ensureMay, LEGACY } from '../access.js';
import type { GroupFields, OwnerGroups } from '../store/owner-groups.js';
import type { LegacyHandlers } from '../legacy-caller.js';
interface Services {
  groups: OwnerGroups;
}

const MAX_MEMBERS_BYTES = 255;

function checked(fields: GroupFields): GroupFields {
  if (Buffer.byteLength(fields.members) > MAX_MEMBERS_BYTES) {
    throw invalidInput(`Field members is over the limit of ${MAX_MEMBERS_BYTES} bytes.`);
  }
  return fields;
}

export function groupHandlers({ groups }: Services) {
  return {
    async createGroup(request, { identity }) {
      return { status: 201, body: await groups.create(checked(await request.json()), identity?.id ?? '') };
    },

    async getGroup({ path }) {
      return { status: 200, body: await groups.get(path.groupId) };
    },

    async updateGroup(request, { identity }) {
      const group = await groups.get(request.path.groupId);
      ensureMay(identity, 'feed', { aafInstance: LEGACY, creator: await groups.creatorOf(group) }, 'edit');
      return { status: 200, body: await groups.update(group, checked(await request.json())) };
    },
  } satisfies LegacyHandlers;
}
