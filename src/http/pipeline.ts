import type { RequestListener } from 'node:http';
import Koa from 'koa';
import type { Logger } from '../support/logger.js';
import type { Api } from './api.js';
import { compileApi } from './compile.js';
import { isCrossSite } from './cross-site.js';
import type { Page } from './docs.js';
import { ApiError, crossSite, noSuchRoute, problemReply, stopping, toApiError, wrongMethod } from './errors.js';
import { Exchange, type HttpSettings } from './exchange.js';
import { dropUnreadBody } from './linger.js';
import { sendReply } from './reply.js';
import { BodyBudget } from './request-body.js';
import type { RequestMetrics } from './request-metrics.js';
import { Routes } from './routes.js';

interface State {
  exchange: Exchange;
  api?: Api;
}

type Step = Koa.Middleware<State>;

/** The steps write every reply and catch every error, so Koa need not watch each response, at a tenth of a small request's cost. */
class SelfAnsweringKoa extends Koa<State> {
  handleRequest(ctx: Koa.Context, steps: (ctx: Koa.Context) => Promise<void>): Promise<void> {
    return steps(ctx).catch((error: Error) => void ctx.res.destroy(error));
  }
}

export interface PipelineOptions {
  apis: readonly Api[];
  /** By path. They need no login, and come before the APIs. */
  pages: ReadonlyMap<string, Page>;
  metrics?: RequestMetrics;
  settings: HttpSettings;
  logger: Logger;
  /** Aborted when the server begins to stop. */
  draining: AbortSignal;
}

/** Every request of every API goes through these steps, in the order listed at the end. */
export async function createPipeline({
  apis,
  pages,
  metrics,
  settings,
  logger,
  draining,
}: PipelineOptions): Promise<RequestListener> {
  const routes = new Routes((await Promise.all(apis.map(compileApi))).flat());
  const budget = new BodyBudget();

  function sendError({ exchange, api }: State, cause: unknown): void {
    const error = toApiError(cause);
    if (error.status >= 500 && !(cause instanceof ApiError) && !exchange.clientHasLeft) {
      logger.error({ err: cause, operation: exchange.operationId }, 'request failed');
    }
    // A reply that has begun can only be broken off, so that the client does not take a part for the whole.
    if (exchange.res.headersSent) return void exchange.res.destroy();
    const conventions =
      api ?? routes.apiNear(exchange.rawPath) ?? apis.find(({ ownsUnknownPaths }) => ownsUnknownPaths);
    const reply = conventions?.renderError(error, exchange) ?? problemReply(error);
    void sendReply(exchange.res, { ...reply, headers: { ...error.headers, ...reply.headers } });
  }

  const manageExchange: Step = async (ctx, next) => {
    const startedAt = performance.now();
    const exchange = (ctx.state.exchange = new Exchange(ctx.req, ctx.res, settings, budget));
    try {
      await next();
    } catch (error) {
      sendError(ctx.state, error);
    }
    exchange.body.release();
    dropUnreadBody(ctx.req);
    const durationMs = performance.now() - startedAt;
    metrics?.record(exchange.operationId ?? 'none', ctx.res.statusCode, durationMs);
    if (logger.isLevelEnabled('debug')) {
      // Never the query string or the headers, which carry secrets.
      const { method, rawPath: path, operationId: operation, res } = exchange;
      logger.debug({ method, path, operation, status: res.statusCode, durationMs: Math.round(durationMs) }, 'request');
    }
  };

  const admit: Step = ({ state: { exchange } }, next) => {
    if (draining.aborted) {
      exchange.res.setHeader('Connection', 'close');
      if (exchange.rawPath !== '/healthz') throw stopping();
    }
    const page = exchange.method === 'GET' ? pages.get(exchange.rawPath)?.(exchange) : undefined;
    if (page) return Promise.resolve(page).then((reply) => sendReply(exchange.res, reply));
    if (isCrossSite(exchange)) throw crossSite();
    return next();
  };

  const dispatch: Step = ({ state }) => {
    const { exchange } = state;
    const { method, rawPath } = exchange;
    const route = routes.find(method, rawPath);
    if (!route) {
      const allowed = routes.methodsAt(rawPath);
      throw allowed.length > 0 ? wrongMethod(method, allowed) : noSuchRoute(method);
    }
    state.api = route.operation.api;
    exchange.operationId = route.operation.operationId;
    return route.operation.perform(exchange, route.rawParameters).then((reply) => sendReply(exchange.res, reply));
  };

  const app = new SelfAnsweringKoa();
  for (const step of [manageExchange, admit, dispatch]) app.use(step);
  const handle = app.callback();
  return (req, res) => void handle(req, res);
}
