export function* chunksOf<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  for (let start = 0; start < items.length; start += size) yield items.slice(start, start + size);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

/** For hot paths: `flat` and `flatMap` take many times as long for each item. */
export function concatenated<Item>(lists: readonly (readonly Item[])[]): Item[] {
  const all: Item[] = [];
  for (const list of lists) for (const item of list) all.push(item);
  return all;
}

export const distinct = <Item>(items: Iterable<Item>): Item[] => [...new Set(items)];

/** For a value that the code's own logic guarantees and the type checker cannot see. */
export function present<Value>(value: Value | undefined | null): Value {
  if (value === undefined || value === null) throw new Error('A value that must exist is missing.');
  return value;
}

/** The options of an `LRUCache` of at most `count` entries. With `max` it would take the memory for all of them at the start. */
export const atMostEntries = (count: number) => ({ maxSize: count, sizeCalculation: () => 1 });
