/**
 * Lets one writer at a time use the database, in the order in which they asked. Another process may write between two
 * turns, so `work` must leave no lock and no snapshot behind. A `begin` that has run no statement holds neither.
 */
export interface WriteTurns {
  run<Result>(work: () => Promise<Result>): Promise<Result>;
}
