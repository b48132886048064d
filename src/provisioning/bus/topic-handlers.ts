import type { Schemas } from '../../../generated/bus-controller/bindings.js';
import { invalidInput } from '../../http/errors.js';
import { streamJsonArray } from '../../http/reply.js';
import { conflict } from '../errors.js';
import { selectClients } from '../store/clients.js';
import { deleted, eachShown, type BusCaller, type SomeHandlers } from './caller.js';
import { ensureRoleOrIdentity, getClient, removeClient, saveClient, showClient } from './clients.js';
import { busTopics, forgetTopic, fqtnOf, getTopic, saveTopic, showTopic } from './topics.js';

function save(caller: BusCaller, { fqtn, ...fields }: Schemas['ClientRequest'], id?: string) {
  ensureRoleOrIdentity(fields);
  return caller.edit(async (edit) => {
    const before = id === undefined ? undefined : await getClient(edit, id);
    return {
      status: 200,
      body: await showClient(edit, await saveClient(edit, await getTopic(edit, fqtn), fields, before)),
    } as const;
  });
}

export const topicHandlers = {
  async listBusTopics(_request, caller) {
    return {
      status: 200,
      body: streamJsonArray(eachShown(await busTopics(caller), (topic) => showTopic(caller, topic))),
    };
  },

  async addBusTopic(request, caller) {
    const { clients = [], ...fields } = await request.json();
    return caller.edit(async (edit) => {
      const fqtn = await fqtnOf(edit, fields);
      const [existing] = await busTopics(edit, { name: fqtn });
      if (existing && !request.query.useExisting) throw conflict(`Topic ${fqtn} exists already.`);
      const topic = existing ?? (await saveTopic(edit, fqtn, fields));
      for (const client of existing ? [] : clients) {
        ensureRoleOrIdentity(client);
        await saveClient(edit, topic, client);
      }
      return { status: 201, body: await showTopic(edit, topic) };
    });
  },

  getBusTopic: async ({ path }, caller) => ({
    status: 200,
    body: await showTopic(caller, await getTopic(caller, path.fqtn)),
  }),

  updateBusTopic() {
    throw invalidInput('A topic cannot be changed. Delete it, and add it again.');
  },

  deleteBusTopic: ({ path }, caller) =>
    deleted(caller, async (edit) => forgetTopic(edit, await getTopic(edit, path.fqtn))),

  async listClients(_request, caller) {
    return {
      status: 200,
      body: streamJsonArray(eachShown(await selectClients(caller.db), (client) => showClient(caller, client))),
    };
  },

  addClient: async (request, caller) => save(caller, await request.json()),

  getClient: async ({ path }, caller) => ({
    status: 200,
    body: await showClient(caller, await getClient(caller, path.mrClientId)),
  }),

  updateClient: async (request, caller) => save(caller, await request.json(), request.path.mrClientId),

  deleteClient: ({ path }, caller) =>
    deleted(caller, async (edit) => removeClient(edit, await getClient(edit, path.mrClientId))),
} satisfies SomeHandlers;
