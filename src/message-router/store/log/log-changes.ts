import type { Database } from '../../../storage/database.js';
import type { Statement } from '../../../storage/sql.js';
import { logScope } from '../scopes.js';

export interface LogChange {
  topicId: number;
  statements: Statement[];
  /** About how many rows the statements write. */
  rows: number;
}

/** Resolves to the rows that each statement returned. */
export type ChangeLog = (change: LogChange) => Promise<unknown[][]>;

/** Changes to a log other than appends. They go in one round trip too, since the topic's publishers wait for their lock. */
export function createLogChanger(db: Database): ChangeLog {
  return db.batch<LogChange, unknown[][]>(
    (_reader, changes) => ({
      statements: changes.flatMap(({ statements }) => statements),
      afterCommit: (rows) => changes.map(({ statements }) => rows.splice(0, statements.length)),
    }),
    { maxItems: 100, scopeOf: ({ topicId }) => logScope(topicId), rowsOf: ({ rows }) => rows },
  );
}
