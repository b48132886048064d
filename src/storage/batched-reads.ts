import { present } from '../support/collections.js';

interface Waiting<Request, Result> {
  request: Request;
  resolve(result: Result): void;
  reject(error: unknown): void;
}

/**
 * Runs one query at a time, and answers the requests that came meanwhile with the next. So a distant database limits how
 * soon each is answered, but not how many are. Keys take turns when more wait than fit into a query.
 */
export class BatchedReads<Request, Result> {
  /** The order of the keys is the order of their turns. No line is empty. */
  readonly #lines = new Map<unknown, Waiting<Request, Result>[]>();
  #isReading = false;

  /** `readAll` resolves to a function that gives the result of each request. */
  constructor(
    private readonly maxRequests: number,
    private readonly readAll: (requests: Request[]) => Promise<(request: Request) => Result>,
  ) {}

  read(key: unknown, request: Request): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (!this.#lines.has(key)) this.#lines.set(key, []);
      present(this.#lines.get(key)).push({ request, resolve, reject });
      if (!this.#isReading) void this.#readWhileAnyWait();
    });
  }

  async #readWhileAnyWait(): Promise<void> {
    this.#isReading = true;
    while (this.#lines.size > 0) {
      const batch = this.#takeBatch();
      try {
        const resultOf = await this.readAll(batch.map(({ request }) => request));
        for (const waiting of batch) waiting.resolve(resultOf(waiting.request));
      } catch (error) {
        for (const waiting of batch) waiting.reject(error);
      }
    }
    this.#isReading = false;
  }

  #takeBatch(): Waiting<Request, Result>[] {
    const batch = [];
    // A key that is set again is visited again, after the others.
    for (const [key, line] of this.#lines) {
      if (batch.length === this.maxRequests) break;
      batch.push(present(line.shift()));
      this.#lines.delete(key);
      if (line.length > 0) this.#lines.set(key, line);
    }
    return batch;
  }
}
