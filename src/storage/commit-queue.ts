import { groupBy } from '../support/collections.js';

/** This bounds how long one commit keeps the next waiting. */
export const ROWS_PER_COMMIT = 4096;

/**
 * While several teams are writing, each may fill only this part of a commit. A flood then makes many short commits, and
 * the next write of a quiet team does not wait behind a long one.
 */
const TEAM_PART = 1 / 8;

/** Teams count as writing at the same time for this long after one's write has followed another's. */
const SHARED_FOR_MS = 2000;

/** What the entries of one batch, or all plain writes, have in common. */
export interface Source {
  /** Plans and callbacks never share a commit, so that a plan's locks are not held while a callback runs. */
  kind: 'plan' | 'callback';
  maxItems: number;
  maxBytes: number;
}

export interface Queued {
  source: Source;
  /** At least one, and each only once. */
  turnScopes: readonly string[];
  /** Whose turn it uses. Empty for what has no team, which takes its turns as one more team. */
  team: string;
  rows: number;
  bytes: number;
}

interface Numbered<Entry> {
  entry: Entry;
  arrival: number;
}

/** What one commit, or one team in it, has taken so far. */
class Tally {
  #rows = 0;
  readonly #used = new Map<Source, { items: number; bytes: number }>();

  /** `part` is how much of a commit it may take. */
  constructor(private readonly part: number) {}

  /** The first entry always fits, however large it is. */
  hasRoomFor({ source, rows }: Queued): boolean {
    if (this.#used.size > 0 && this.#rows + rows > ROWS_PER_COMMIT * this.part) return false;
    const used = this.#used.get(source);
    return !used || (used.items < source.maxItems * this.part && used.bytes < source.maxBytes * this.part);
  }

  add({ source, rows, bytes }: Queued): void {
    const used = this.#used.get(source) ?? { items: 0, bytes: 0 };
    used.items++;
    used.bytes += bytes;
    this.#used.set(source, used);
    this.#rows += rows;
  }
}

/** Admits the entries of one commit. */
class Budget {
  #kind: Source['kind'] | undefined;
  readonly #whole = new Tally(1);
  readonly #byTeam = new Map<string, Tally>();

  constructor(private readonly isShared: boolean) {}

  admit(entry: Queued): boolean {
    if ((this.#kind ?? entry.source.kind) !== entry.source.kind || !this.#whole.hasRoomFor(entry)) return false;
    if (this.isShared && entry.team !== '') {
      const ofTeam = this.#byTeam.get(entry.team) ?? new Tally(TEAM_PART);
      if (!ofTeam.hasRoomFor(entry)) return false;
      ofTeam.add(entry);
      this.#byTeam.set(entry.team, ofTeam);
    }
    this.#whole.add(entry);
    this.#kind = entry.source.kind;
    return true;
  }
}

/**
 * Decides what goes into each commit. When more waits than fits, teams take turns, and within a team its scopes do. So a
 * team gains nothing from having many feeds. Each scope keeps its own order.
 */
export class CommitQueue<Entry extends Queued> {
  /** The order of the keys is the order of the turns. No line is empty. */
  readonly #lines = new Map<string, Numbered<Entry>[]>();
  readonly #lastServed = new Set<string>();
  /** For each waiting team that has had a turn, the number of its latest. */
  #latestTurns = new Map<string, number>();
  #turns = 0;
  #arrivals = 0;
  #latestTeam = '';
  #sharedUntil = -Infinity;

  constructor(private readonly now = () => performance.now()) {}

  get isEmpty(): boolean {
    return this.#lines.size === 0;
  }

  add(entry: Entry): void {
    if (entry.team !== '' && entry.team !== this.#latestTeam) {
      if (this.#latestTeam !== '') this.#sharedUntil = this.now() + SHARED_FOR_MS;
      this.#latestTeam = entry.team;
    }
    const numbered = { entry, arrival: this.#arrivals++ };
    for (const scope of entry.turnScopes) {
      const line = this.#lines.get(scope);
      if (line) line.push(numbered);
      else this.#lines.set(scope, [numbered]);
    }
  }

  /** Removes the entries of the next commit, and returns them in their order of arrival. */
  take(): Entry[] {
    this.#moveLastServedToBack();
    const budget = new Budget(this.now() < this.#sharedUntil);
    const taken: Numbered<Entry>[] = [];
    const teams = new Set(this.#scopesOfEachTeam());
    while (teams.size > 0) {
      for (const scopes of teams) {
        const next = this.#takeNext(scopes, budget);
        if (next) taken.push(next);
        else teams.delete(scopes);
      }
    }
    return taken.sort((a, b) => a.arrival - b.arrival).map(({ entry }) => entry);
  }

  /** The team whose latest turn is longest ago comes first. */
  #scopesOfEachTeam(): Set<string>[] {
    const byTeam = groupBy(this.#lines.keys(), (scope) => this.#lines.get(scope)?.[0]?.entry.team ?? '');
    const latestTurnOf = (team: string): number => this.#latestTurns.get(team) ?? 0;
    this.#latestTurns = new Map([...byTeam.keys()].map((team) => [team, latestTurnOf(team)]));
    return [...byTeam].sort(([a], [b]) => latestTurnOf(a) - latestTurnOf(b)).map(([, scopes]) => new Set(scopes));
  }

  /** One team's turn. The scope that is served goes to the back of `scopes`, and those that cannot be served drop out. */
  #takeNext(scopes: Set<string>, budget: Budget): Numbered<Entry> | undefined {
    for (const scope of scopes) {
      const first = this.#lines.get(scope)?.[0];
      if (!first || !this.#isFirstInAllLines(first) || !budget.admit(first.entry)) {
        scopes.delete(scope);
        continue;
      }
      this.#remove(first);
      this.#latestTurns.set(first.entry.team, ++this.#turns);
      if (scopes.size > 1) {
        scopes.delete(scope);
        scopes.add(scope);
      }
      return first;
    }
    return undefined;
  }

  /** This is done late, so that scopes which began to wait during the last commit also come before those that it served. */
  #moveLastServedToBack(): void {
    for (const scope of this.#lastServed) {
      const line = this.#lines.get(scope);
      this.#lines.delete(scope);
      if (line) this.#lines.set(scope, line);
    }
    this.#lastServed.clear();
  }

  #isFirstInAllLines(numbered: Numbered<Entry>): boolean {
    return numbered.entry.turnScopes.every((scope) => this.#lines.get(scope)?.[0] === numbered);
  }

  #remove({ entry }: Numbered<Entry>): void {
    for (const scope of entry.turnScopes) {
      const line = this.#lines.get(scope);
      line?.shift();
      if (line?.length === 0) this.#lines.delete(scope);
      this.#lastServed.add(scope);
    }
  }
}
