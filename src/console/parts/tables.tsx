import type { ComponentChildren, JSX } from 'preact';
import { useState } from 'preact/hooks';
import type { Client, Result } from '../../client/index.js';
import { useLive } from '../loading.js';
import { WhenLoaded } from './basics.js';

const PAGE_SIZE = 25;

interface TableProps<Item> {
  keyOf: (item: Item) => string | number;
  /** One item's cells by their headings. Numbers line up on the right, and so do the buttons under `Actions`. */
  columns: (item: Item) => Record<string, ComponentChildren>;
  empty?: ComponentChildren;
}

const classOf = (name: string, cell: unknown): string | undefined =>
  name === 'Actions' ? 'buttons' : typeof cell === 'number' ? 'number' : undefined;

export function Table<Item>({
  items,
  keyOf,
  columns,
  empty,
}: TableProps<Item> & { items: readonly Item[] }): JSX.Element {
  const rows = items.map((item) => ({ key: keyOf(item), cells: Object.entries(columns(item)) }));
  if (!rows[0]) return <>{empty}</>;
  return (
    <table>
      <thead>
        <tr>
          {rows[0].cells.map(([name, cell]) => (
            <th scope="col" class={classOf(name, cell)}>
              <span>{name}</span>
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ key, cells }) => (
          <tr key={key}>
            {cells.map(([name, cell]) => (
              <td class={classOf(name, cell)} data-name={name}>
                {typeof cell === 'number' ? cell.toLocaleString('en') : cell}
              </td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

interface PagedProps<Item> extends TableProps<Item> {
  read: (
    client: Client,
    page: { after: string | undefined; limit: number },
  ) => Promise<Result<{ items: Item[]; next?: string }>>;
  /** A search, whose change leads back to the first page. */
  search?: string;
}

export function PagedTable<Item>({ read, search, ...table }: PagedProps<Item>): JSX.Element {
  const [path, setPath] = useState({ search, cursors: [] as string[] });
  const cursors = path.search === search ? path.cursors : [];
  const after = cursors.at(-1);
  const loaded = useLive((client) => read(client, { after, limit: PAGE_SIZE }), [after, search]);
  return (
    <WhenLoaded loaded={loaded}>
      {({ items, next }) => (
        <>
          <Table items={items} {...table} />
          {(next ?? after) !== undefined && (
            <div class="actions pager">
              <button disabled={after === undefined} onClick={() => setPath({ search, cursors: cursors.slice(0, -1) })}>
                Previous
              </button>
              <button
                disabled={next === undefined || next === after}
                onClick={() => setPath({ search, cursors: [...cursors, next ?? ''] })}
              >
                Next
              </button>
            </div>
          )}
        </>
      )}
    </WhenLoaded>
  );
}

export const Search = ({ label, onChange }: { label: string; onChange: (text: string) => void }): JSX.Element => (
  <input
    type="search"
    aria-label={label}
    placeholder={label}
    onInput={(event) => onChange(event.currentTarget.value.trim())}
  />
);
