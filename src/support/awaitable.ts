// Most of what a busy route looks up is in memory. Awaiting each such value costs more than the lookup, so these
// lookups only return a promise when they must.

export type Awaitable<Value> = Value | Promise<Value>;

/** Like `then`, but it goes on at once if the value is there already. So `next` may also throw at once. */
export const andThen = <Value, Result>(
  value: Awaitable<Value>,
  next: (value: Value) => Awaitable<Result>,
): Awaitable<Result> => (value instanceof Promise ? value.then(next) : next(value));
