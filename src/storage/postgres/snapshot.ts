// Reads whole tables as they were at one moment, in bounded memory, while all nodes go on writing.
import type { Knex } from 'knex';
import { noteStreamed } from '../../support/garbage.js';
import { MIB } from '../../support/units.js';
import { selectRows, type SqlValue } from '../sql.js';
import { END_WHEN_ABANDONED } from './backup-lock.js';

const PAGE_BYTES = MIB;
const PAGE_ROWS = 2000;

type Row = Record<string, SqlValue>;

export function withSnapshot<Result>(db: Knex, work: (snapshot: Knex) => Promise<Result>): Promise<Result> {
  return db.transaction(
    async (snapshot) => {
      await snapshot.raw(END_WHEN_ABANDONED);
      return work(snapshot);
    },
    { isolationLevel: 'repeatable read', readOnly: true },
  );
}

/**
 * Those of the `wanted` columns that the table has. A cursor gives each row's place and size, and the rows are then
 * fetched by place, because a cursor alone can bound a page only by its count of rows.
 */
export async function* snapshotPages(snapshot: Knex, table: string, wanted: readonly string[]): AsyncGenerator<Row[]> {
  const types = await snapshot(table).columnInfo();
  const columns = wanted.filter((name) => name in types);
  if (columns.length === 0) return;
  const sizes = columns
    .filter((name) => ['text', 'bytea'].includes(types[name]?.type ?? ''))
    .map((name) => `coalesce(octet_length("${name}"), 0)`);
  await snapshot.raw(`declare places no scroll cursor for
    select cast(ctid as text) as place, ${['0', ...sizes].join(' + ')} as bytes from "${table}"`);
  const rowsAt = (places: string[]): Promise<Row[]> =>
    snapshot(table)
      .select(columns)
      .whereRaw('ctid = any(cast(? as tid[]))', [`{"${places.join('","')}"}`]);

  for (;;) {
    const ahead = await selectRows<{ place: string; bytes: number }>(snapshot, `fetch ${PAGE_ROWS} from places`);
    if (ahead.length === 0) break;
    let page: string[] = [];
    let pageBytes = 0;
    for (const { place, bytes } of ahead) {
      page.push(place);
      pageBytes += bytes;
      if (pageBytes < PAGE_BYTES) continue;
      yield await rowsAt(page);
      noteStreamed(pageBytes);
      page = [];
      pageBytes = 0;
    }
    if (page.length > 0) yield await rowsAt(page);
  }
  await snapshot.raw('close places');
}

/** The highest `id` that the table's sequence has given out. Undefined if it has none, or has given none. */
export async function lastIdOf(db: Knex, table: string): Promise<number | undefined> {
  const sql = `select pg_sequence_last_value(cast(pg_get_serial_sequence(:table, attname) as regclass)) as id
    from pg_attribute where attrelid = to_regclass(:table) and attname = 'id'`;
  const [row] = await selectRows<{ id: number | null }>(db, sql, { table });
  return row?.id ?? undefined;
}

/** What the tables took when they were last vacuumed, without their indexes. It needs no lock, and reads no table. */
export async function tableBytes(db: Knex): Promise<number> {
  const sql = `select sum(t.relpages + coalesce(toast.relpages, 0)) * cast(current_setting('block_size') as bigint) as bytes
    from pg_class t left join pg_class toast on toast.oid = t.reltoastrelid
    where t.relkind = 'r' and t.relnamespace = to_regnamespace(quote_ident(current_schema()))`;
  const [row] = await selectRows<{ bytes: number | null }>(db, sql);
  return row?.bytes ?? 0;
}
