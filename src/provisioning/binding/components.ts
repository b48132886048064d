import type { Knex } from 'knex';
import { noSuch } from '../errors.js';
import { memberOf, rewrite, type JsonObject } from '../json.js';
import { findComponent, reachableComponents, type Component } from '../store/components.js';

export async function getComponent(db: Knex, name: string): Promise<Component> {
  const component = await findComponent(db, name);
  if (!component) throw noSuch('component', name);
  return component;
}

/**
 * An offer is a list of parts separated by colons. A part such as `1.*`, on either side, matches any that starts with
 * `1.`.
 */
function offerMeets(offer: string, wanted: string): boolean {
  const offered = offer.split(':');
  const parts = wanted.split(':');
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
