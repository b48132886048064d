import type { Knex } from 'knex';
import type { Permission } from '../../http/access.js';

export interface Namespace {
  name: string;
  description: string | null;
}

export interface Role {
  id: number;
  name: string;
  ns: string;
  description: string | null;
}

export interface StoredPermission extends Permission {
  id: number;
  ns: string;
  description: string | null;
}

export const namespacesTable = (db: Knex) => db<Namespace>('aaf_namespaces');

export const rolesTable = (db: Knex) => db<Role>('aaf_roles');

export const permissionsTable = (db: Knex) => db<StoredPermission>('aaf_permissions');

export const grantsTable = (db: Knex) => db<{ role_id: number; permission_id: number }>('aaf_grants');

export const membershipsTable = (db: Knex) =>
  db<{ identity: string; role_id: number; expires_at: number }>('aaf_memberships');
