import type { Access } from '../http/access.js';
import type { OperatorHandlers } from '../http/operations.js';
import type { Platform } from '../storage/storage.js';
import { bindingApi } from './binding/handlers.js';
import { componentsTable, deleteComponent, getComponent, putComponent } from './binding/components.js';
import { busApi, busCaller } from './api.js';
import type { ProvisioningSettings } from './bus/context.js';
import { applyDeployment, deploymentsTable, destroyDeployment } from './deployments/deployments.js';
import { noSuch } from './errors.js';

export function createProvisioning(platform: Platform, settings: ProvisioningSettings, access: Access) {
  const { db } = platform;
  const operations = {
    listComponents: async () => ({ status: 200, body: await componentsTable(db.read).orderBy('name').pluck('name') }),

    getComponent: async ({ path }) => ({ status: 200, body: await getComponent(db.read, path.name) }),

    async putComponent(request) {
      const component = await request.json();
      const { name } = request.path;
      await db.write((trx) => putComponent(trx, name, component), [`component ${name}`]);
      return { status: 204 };
    },

    async deleteComponent({ path: { name } }) {
      if (!(await db.write((trx) => deleteComponent(trx, name), [`component ${name}`])))
        throw noSuch('component', name);
      return { status: 204 };
    },

    listDeployments: async () => ({ status: 200, body: await deploymentsTable(db.read).orderBy('name').pluck('name') }),

    async applyDeployment(request, { id }) {
      const { path, query, exchange } = request;
      const options = { dryRun: query.dryRun ?? false, enforced: access.enforced };
      return {
        status: 200,
        body: await applyDeployment(
          busCaller(platform, settings, exchange, id),
          path.name,
          await request.json(),
          options,
        ),
      };
    },

    async destroyDeployment({ path, query, exchange }, { id }) {
      return {
        status: 200,
        body: await destroyDeployment(busCaller(platform, settings, exchange, id), path.name, query.dryRun ?? false),
      };
    },
  } satisfies Partial<OperatorHandlers>;

  return { apis: [busApi(platform, settings, access), bindingApi(db, access)], operations };
}
