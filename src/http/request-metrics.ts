import type { Registry } from 'prom-client';
import { durationHistogram, expose, type Sample } from '../support/metrics.js';

/** Labelled by operation and status, never by anything that a caller chooses. */
export class RequestMetrics {
  readonly #countsByOperation = new Map<string, Map<number, number>>();
  readonly #durations = durationHistogram(
    'trunkline_http_request_duration_seconds',
    "From a request's head to its reply.",
    ['operation'],
  );

  constructor(registry: Registry) {
    expose(registry, 'trunkline_http_requests_total', 'Requests answered.', ['operation', 'status'], () =>
      [...this.#countsByOperation].flatMap(([operation, countsByStatus]) =>
        [...countsByStatus].map(([status, count]): Sample => [count, { operation, status }]),
      ),
    );
    registry.registerMetric(this.#durations);
  }

  record(operation: string, status: number, durationMs: number): void {
    this.#durations.observe({ operation }, durationMs / 1000);
    let countsByStatus = this.#countsByOperation.get(operation);
    if (!countsByStatus) {
      countsByStatus = new Map();
      this.#countsByOperation.set(operation, countsByStatus);
    }
    countsByStatus.set(status, (countsByStatus.get(status) ?? 0) + 1);
  }
}
