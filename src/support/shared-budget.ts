/** How much of what is `free` a team may take, if it holds `held` already. */
export const roomLeft = (team: string, free: number, held: number): number =>
  team === '' ? free : Math.ceil((free - held) / 2);

/**
 * An amount that all teams draw on, such as memory. A team may hold half of what the others leave, so however greedy
 * some are, there is room for the next. What is held without a team, under the empty name, is limited only by the total.
 */
export class SharedBudget {
  readonly #heldByTeam = new Map<string, number>();
  #held = 0;

  constructor(private readonly total: number) {}

  get held(): number {
    return this.#held;
  }

  heldBy(team: string): number {
    return this.#heldByTeam.get(team) ?? 0;
  }

  /** How much more the team may take. It is negative if the team holds more than its share. */
  roomFor(team: string): number {
    return roomLeft(team, this.total - this.#held, this.heldBy(team));
  }

  /** A negative amount gives back. */
  add(team: string, amount: number): void {
    this.#held += amount;
    const held = this.heldBy(team) + amount;
    if (held === 0) this.#heldByTeam.delete(team);
    else this.#heldByTeam.set(team, held);
  }
}
