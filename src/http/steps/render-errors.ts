import { settle } from '../../support/awaitable.js';
import type { Logger } from '../../support/logger.js';
import { ApiError, problemReply, toApiError } from '../errors.js';
import { answer } from '../koa.js';
import type { Routes } from '../routes.js';
import type { Context, Step } from './step.js';

const HEADERS_KEPT_ON_ERROR = /^(access-control-.*|vary|connection)$/;

/** Koa's `ctx.throw` sets `expose` on an error whose message is meant for the caller. */
function refusalFromKoa(cause: unknown): ApiError | undefined {
  if (!(cause instanceof Error)) return undefined;
  const { expose, status, headers } = cause as { expose?: boolean; status?: number; headers?: Record<string, string> };
  return expose && status !== undefined
    ? new ApiError(status, 'refused_by_middleware', cause.message, headers)
    : undefined;
}

/** For middleware that throws after the handler has answered: that reply's headers do not describe the error. */
function discardPreparedReply({ body, res }: Context): void {
  if (body === undefined) return;
  for (const name of res.getHeaderNames()) if (!HEADERS_KEPT_ON_ERROR.test(name)) res.removeHeader(name);
}

/** Answers whatever a later step throws, in the format of the API that owns the path, or else as problem+json. */
export function renderErrorsStep(routes: Routes, logger: Logger): Step {
  function sendError(ctx: Context, cause: unknown): Promise<void> | undefined {
    const { exchange, match } = ctx.state;
    const error = refusalFromKoa(cause) ?? toApiError(cause);
    if (error.status >= 500 && !(cause instanceof ApiError) && !exchange.clientHasLeft) {
      logger.error({ err: cause, operation: exchange.operationId }, 'request failed');
    }
    // A reply that has begun can only be broken off, so that the client does not take a part for the whole.
    if (ctx.res.headersSent) return void ctx.res.destroy();
    discardPreparedReply(ctx);
    const api = match?.operation.api ?? routes.apiOfFirstSegment(exchange.rawPath);
    const reply = api?.renderError(error, exchange) ?? problemReply(error);
    return answer(ctx, { ...reply, headers: { ...error.headers, ...reply.headers } });
  }

  return function renderErrors(ctx, next) {
    return settle(next, undefined, (cause) => sendError(ctx, cause));
  };
}
