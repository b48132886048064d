import type { Registry } from 'prom-client';
import { Durations, exposeDurations } from '../support/durations.js';
import { expose, type Sample } from '../support/metrics.js';

interface OperationMetrics {
  countsByStatus: Map<number, number>;
  durations: Durations;
}

/** Labelled by operation and status, never by anything that a caller chooses. */
export class RequestMetrics {
  readonly #byOperation = new Map<string, OperationMetrics>();

  constructor(registry: Registry) {
    expose(registry, 'trunkline_http_requests_total', 'Requests answered.', ['operation', 'status'], () =>
      [...this.#byOperation].flatMap(([operation, { countsByStatus }]) =>
        [...countsByStatus].map(([status, count]): Sample => [count, { operation, status }]),
      ),
    );
    exposeDurations(registry, 'trunkline_http_request_duration_seconds', "From a request's head to its reply.", () =>
      [...this.#byOperation].map(([operation, { durations }]) => [durations, { operation }]),
    );
  }

  record(operation: string, status: number, durationMs: number): void {
    let metrics = this.#byOperation.get(operation);
    if (!metrics) {
      metrics = { countsByStatus: new Map(), durations: new Durations() };
      this.#byOperation.set(operation, metrics);
    }
    metrics.durations.observe(durationMs / 1000);
    metrics.countsByStatus.set(status, (metrics.countsByStatus.get(status) ?? 0) + 1);
  }
}
