// Most of what a busy route looks up is in memory. Awaiting each such value costs more than the lookup, so these
// lookups only return a promise when they must.

export type Awaitable<Value> = Value | Promise<Value>;

/** Like `then`, but it goes on at once if the value is there already. So `next` may also throw at once. */
export const andThen = <Value, Result>(
  value: Awaitable<Value>,
  next: (value: Value) => Awaitable<Result>,
): Awaitable<Result> => (value instanceof Promise ? value.then(next) : next(value));

/** Like `then` with two callbacks, for work that may also end, or throw, at once. */
export function settle(
  work: () => unknown,
  onDone: (() => unknown) | undefined,
  onError: (error: unknown) => unknown,
): unknown {
  let result;
  try {
    result = work();
  } catch (error) {
    return onError(error);
  }
  return result instanceof Promise ? result.then(onDone, onError) : onDone?.();
}
