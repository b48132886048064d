import type { Registry } from 'prom-client';
import { expose, exposeTimings, Timings, type Sample } from '../support/metrics.js';

/** Labelled by operation and status, never by anything that a caller chooses. */
export class RequestMetrics {
  readonly #operations = new Map<string, { timings: Timings; byStatus: Map<number, number> }>();

  constructor(registry: Registry) {
    expose(registry, 'trunkline_http_requests_total', 'Requests answered.', ['operation', 'status'], () =>
      [...this.#operations].flatMap(([operation, { byStatus }]) =>
        [...byStatus].map(([status, count]): Sample => [count, { operation, status }]),
      ),
    );
    exposeTimings(registry, 'trunkline_http_request_duration_seconds', "From a request's head to its reply.", () =>
      [...this.#operations].map(([operation, { timings }]) => [timings, { operation }]),
    );
  }

  record(operation: string, status: number, durationMs: number): void {
    let recorded = this.#operations.get(operation);
    if (!recorded) this.#operations.set(operation, (recorded = { timings: new Timings(), byStatus: new Map() }));
    recorded.timings.add(durationMs);
    recorded.byStatus.set(status, (recorded.byStatus.get(status) ?? 0) + 1);
  }
}
