interface Cancellable {
  cancel(): void;
}

/** The requests that one signal cancels. A listener for each request would cost far more. */
class UnderWay {
  // Not a Set. V8 leaves removed members in a Set's outgrown tables, which keeps them alive until a full collection.
  readonly #members: Cancellable[] = [];

  constructor(signal: AbortSignal) {
    signal.addEventListener('abort', () => [...this.#members].forEach((member) => member.cancel()));
  }

  add(member: Cancellable): void {
    this.#members.push(member);
  }

  delete(member: Cancellable): void {
    const index = this.#members.indexOf(member);
    const last = index < 0 ? undefined : this.#members.pop();
    if (last && last !== member) this.#members[index] = last;
  }
}

const bySignal = new WeakMap<AbortSignal, UnderWay>();

export function cancelledBy(signal: AbortSignal): UnderWay {
  let underWay = bySignal.get(signal);
  if (!underWay) bySignal.set(signal, (underWay = new UnderWay(signal)));
  return underWay;
}
