import { randomBytes } from 'node:crypto';
import { ADMIN } from './server.js';

export const PASSWORD = 'user-password-1';

const unique = () => `n${randomBytes(5).toString('hex')}`;

export function toPermission(text) {
  const [type, instance, action] = text.split('|');
  return { type, instance, action };
}

/** Sets access up through the API, as the super-user. */
export class Administrator {
  constructor(server) {
    this.server = server.as({ auth: ADMIN });
  }

  post(path, json) {
    return this.server.expect(201, 'POST', path, { json });
  }

  async namespace(name = `org.example.${unique()}`, fields = {}) {
    await this.post('/authz/ns', { name, responsible: [ADMIN[0]], ...fields });
    return name;
  }

  /** Resolves to the new role's name. The types of the permissions must lie in some namespace. */
  async role(name, permissions = [], members = []) {
    await this.post('/authz/role', { name });
    for (const text of permissions) await this.post('/authz/role/perm?force', { perm: toPermission(text), role: name });
    for (const user of members) await this.post('/authz/userRole', { user, role: name });
    return name;
  }

  /** A new identity with these permissions, through a role of its own. It is also a view of the server as that caller. */
  async user(...permissions) {
    this.people ??= Promise.all([this.namespace('org.people'), this.namespace('org.onap')]);
    await this.people;
    const name = unique();
    const id = `${name}@people.org`;
    await this.post('/authn/cred', { id, password: PASSWORD });
    const role = permissions.length > 0 ? await this.role(`org.people.${name}`, permissions, [id]) : undefined;
    return Object.assign(this.server.as({ auth: [id, PASSWORD] }), { id, role, auth: [id, PASSWORD] });
  }

  revoke({ id, role }) {
    return this.server.expect(200, 'DELETE', `/authz/userRole/${id}/${role}`);
  }
}
