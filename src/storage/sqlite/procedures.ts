// The driver runs one statement for each trip to the thread pool, and on a busy machine each trip waits for a core twice.
// A trigger is SQLite's way to run several statements as one. So a list of statements becomes the body of a temporary
// trigger on a view, and inserting their values into that view runs and commits them all in one trip.
import { LRUCache } from 'lru-cache';
import type { Statement } from '../sql.js';
import type { Statements } from './statements.js';

/** A statement with more has a placeholder for each value of each row, and so would need a trigger for each number of rows. */
const MAX_BINDINGS = 16;
const MAX_STATEMENTS = 16;
const MAX_PROCEDURES = 64;

/** A trigger cannot return rows, so it leaves them here. `statement` is their statement's place in the list. */
const CREATE_RETURNED = 'create temp table if not exists returned (statement, id, value)';

const IS_CHANGE = /^(insert|update|delete) /;

/** A trigger's statements cannot start with `with`, or end in `returning`. */
function fitsInTrigger({ sql, bindings, returning }: Statement): boolean {
  return (
    bindings.length <= MAX_BINDINGS && IS_CHANGE.test(sql) && (returning !== undefined || !/\breturning\b/.test(sql))
  );
}

function stepsOf({ sql, returning }: Statement, place: number): string[] {
  if (!returning) return [sql];
  const { table, change, where, value } = returning;
  const keep = `insert into returned select ${place}, id, ${value} from ${table}`;
  // Ids only rise, so the rows that were inserted are the last ones.
  if (where === undefined) return [change, `${keep} order by id desc limit changes()`];
  return [`${keep} where ${where}`, `${change} where id in (select id from returned where statement = ${place})`];
}

function definitionOf(name: string, statements: readonly Statement[]): { create: string; call: string } {
  const columns: string[] = [];
  const steps = ['delete from returned', ...statements.flatMap(stepsOf)].join(';\n');
  // A trigger takes no parameters, so each becomes a column of the row that is inserted into the view.
  const body = steps.replaceAll('?', () => {
    const column = `v${columns.length}`;
    columns.push(`null as ${column}`);
    return `new.${column}`;
  });
  return {
    create: `${CREATE_RETURNED};
      create temp view ${name} as select ${['null as unused', ...columns].join()};
      create temp trigger run_${name} instead of insert on ${name} begin ${body}; end`,
    call: `insert into ${name} values (null${',?'.repeat(columns.length)})
      returning (select json_group_array(json_array(statement, value)) from returned) as returned`,
  };
}

/** One connection's procedures. They last as long as it does, and are never part of the database file. */
export class Procedures {
  /** By the text of their statements. */
  readonly #known = new LRUCache<string, { name: string; call: string }>({ max: MAX_PROCEDURES });
  #made = 0;

  constructor(private readonly connection: Statements) {}

  canRun(statements: readonly Statement[]): boolean {
    return statements.length <= MAX_STATEMENTS && statements.every(fitsInTrigger);
  }

  /** Call it outside a transaction. Resolves to each statement's rows once they are synced. */
  async run(statements: readonly Statement[]): Promise<unknown[][]> {
    const text = statements.map(({ sql }) => sql).join(';');
    const { call } = this.#known.get(text) ?? (await this.#define(text, statements));
    const values = statements.flatMap(({ bindings }) => bindings);
    const [answer] = (await this.connection.execute('all', call, values)).rows as [{ returned: string }];
    const rows = statements.map((): unknown[] => []);
    for (const [place, value] of JSON.parse(answer.returned) as [number, unknown][]) rows[place]?.push({ value });
    return rows;
  }

  /** Call it when `temp_store` changes, which drops everything temporary. */
  forget(): void {
    this.#known.clear();
  }

  async #define(text: string, statements: readonly Statement[]): Promise<{ call: string }> {
    const unused = this.#known.size === MAX_PROCEDURES ? this.#known.pop() : undefined;
    if (unused) await this.connection.executeScript(`drop view ${unused.name}`);
    const name = `procedure_${++this.#made}`;
    const { create, call } = definitionOf(name, statements);
    await this.connection.executeScript(create);
    this.#known.set(text, { name, call });
    return { call };
  }
}
