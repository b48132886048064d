import { settle } from '../../support/awaitable.js';
import type { Logger } from '../../support/logger.js';
import { Exchange, type HttpSettings } from '../exchange.js';
import { dropUnreadBody } from '../linger.js';
import type { BodyBudget } from '../request-body.js';
import type { RequestMetrics } from '../request-metrics.js';
import type { Step } from './step.js';

function freeBody({ body, req }: Exchange): void {
  body.release();
  dropUnreadBody(req);
}

/** Makes the request's `Exchange`. Afterwards it frees the body, and records the request in the metrics and the log. */
export function observeStep(
  settings: HttpSettings,
  logger: Logger,
  metrics: RequestMetrics | undefined,
  budget: BodyBudget,
): Step {
  function record({ req, res, rawPath: path, operationId: operation }: Exchange, durationMs: number): void {
    const status = res.statusCode;
    metrics?.record(operation ?? 'none', status, durationMs);
    // Never the query string or the headers, which carry secrets.
    if (logger.isLevelEnabled('debug'))
      logger.debug({ method: req.method, path, operation, status, durationMs: Math.round(durationMs) }, 'request');
  }

  return function observe({ req, res, state }, next) {
    const startedAt = performance.now();
    const exchange = new Exchange(req, res, settings, budget);
    state.exchange = exchange;
    const onAnswered = (): void => {
      freeBody(exchange);
      record(exchange, performance.now() - startedAt);
    };
    return settle(next, onAnswered, (error) => {
      freeBody(exchange);
      throw error;
    });
  };
}
