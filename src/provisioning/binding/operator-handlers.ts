import type { OperatorHandlers } from '../../http/operations.js';
import type { Database } from '../../storage/database.js';
import { noSuch } from '../errors.js';
import { componentNames, deleteComponent, putComponent } from '../store/components.js';
import { getComponent } from './components.js';

export function componentHandlers(db: Database) {
  return {
    listComponents: async () => ({ status: 200, body: await componentNames(db.read) }),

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
  } satisfies Partial<OperatorHandlers>;
}
