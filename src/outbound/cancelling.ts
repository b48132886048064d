interface Cancellable {
  cancel(): void;
}

const bySignal = new WeakMap<AbortSignal, Set<Cancellable>>();

/** What is in the set is cancelled when the signal aborts. A set is far cheaper than a listener for each request. */
export function cancelledBy(signal: AbortSignal): Set<Cancellable> {
  const known = bySignal.get(signal);
  if (known) return known;
  const members = new Set<Cancellable>();
  signal.addEventListener('abort', () => members.forEach((member) => member.cancel()));
  bySignal.set(signal, members);
  return members;
}
