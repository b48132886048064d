import type { Permission } from '../../http/access.js';

/** The order in which replies list permissions: by type, instance and action, ignoring case. */
export function sortPermissions<Item extends Permission>(permissions: readonly Item[]): Item[] {
  const keyed = permissions.map((item) => ({
    item,
    key: `${item.type} ${item.instance} ${item.action}`.toLowerCase(),
  }));
  return keyed.sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key)).map(({ item }) => item);
}
