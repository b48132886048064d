import type { Knex } from 'knex';
import type { Schemas } from '../../../generated/operations/bindings.js';
import type { Transaction } from '../../storage/database.js';
import { noSuch } from '../errors.js';
import { memberOf, rewrite, type JsonObject } from '../json.js';

export type Component = Schemas['Component'];

export const componentsTable = (db: Knex) =>
  db<{ name: string; address: string | null; offers: string; content: string }>('components');

export async function findComponent(db: Knex, name: string): Promise<Component | undefined> {
  const row = await componentsTable(db).where({ name }).first();
  return row && (JSON.parse(row.content) as Component);
}

export async function getComponent(db: Knex, name: string): Promise<Component> {
  const component = await findComponent(db, name);
  if (!component) throw noSuch('component', name);
  return component;
}

export async function putComponent(trx: Transaction, name: string, component: Component): Promise<void> {
  const row = {
    name,
    address: component.address ?? null,
    offers: JSON.stringify(component.offers ?? []),
    content: JSON.stringify(component),
  };
  await componentsTable(trx).insert(row).onConflict('name').merge();
}

/** Returns whether there was one. */
export async function deleteComponent(trx: Transaction, name: string): Promise<boolean> {
  return (await componentsTable(trx).where({ name }).delete()) > 0;
}

/** Offers are parts with colons between. A version that ends in `*` meets any with the same start. */
function offerMeets(offer: string, wanted: string): boolean {
  const [offered, parts] = [offer.split(':'), wanted.split(':')];
  const covers = (pattern: string, text: string): boolean =>
    pattern.endsWith('.*') && text.startsWith(pattern.slice(0, -1));
  return (
    offered.length === parts.length &&
    parts.every((part, index) => {
      const other = offered[index] ?? '';
      return part === other || covers(part, other) || covers(other, part);
    })
  );
}

const reachableComponents = async (db: Knex, except: string) =>
  componentsTable(db)
    .whereNotNull('address')
    .whereNot('name', except)
    .orderBy('name')
    .select('name', 'address', 'offers');

/** Addresses are looked up at each read, so the order in which components are registered does not matter. */
export async function bindConfiguration(db: Knex, name: string, { config, dmaap }: Component): Promise<JsonObject> {
  let others: Awaited<ReturnType<typeof reachableComponents>> | undefined;
  async function addressesOf(wanted: string[]): Promise<unknown> {
    others ??= await reachableComponents(db, name);
    const isWanted = (names: string[]): boolean =>
      names.some((offer) => wanted.some((item) => offerMeets(offer, item.trim())));
    return others
      .filter((other) => isWanted([other.name, ...(JSON.parse(other.offers) as string[])]))
      .map(({ address }) => address);
  }
  const bound = await rewrite(config, (part) => {
    const [, key, related] = (typeof part === 'string' && /^<<(.*?)>>|^\{\{(.*?)\}\}/.exec(part)) || [];
    if (key !== undefined) return Promise.resolve(memberOf(dmaap, key.trim()) ?? {});
    return related === undefined ? undefined : addressesOf(related.split(','));
  });
  return bound as JsonObject;
}
