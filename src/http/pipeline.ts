import type { RequestListener } from 'node:http';
import Koa from 'koa';
import type { Logger } from '../support/logger.js';
import type { Access } from './access.js';
import type { Api } from './api.js';
import { compileApi } from './compile.js';
import type { Page } from './docs.js';
import type { HttpSettings } from './exchange.js';
import { DirectKoa } from './koa.js';
import { BodyBudget } from './request-body.js';
import type { RequestMetrics } from './request-metrics.js';
import { Routes } from './routes.js';
import { checkHostStep, refuseCrossSiteStep, refuseWhileStoppingStep } from './steps/admission.js';
import { corsStep } from './steps/cors.js';
import { observeStep } from './steps/observe.js';
import { guard, handler, identityStep, parameters, reply } from './steps/operation.js';
import { pagesStep } from './steps/pages.js';
import { renderErrorsStep } from './steps/render-errors.js';
import { routeStep } from './steps/route.js';
import type { Middleware, RequestState, Step } from './steps/step.js';

export interface PipelineOptions {
  apis: readonly Api[];
  /** By path. They need no login, and come before the APIs. */
  pages: ReadonlyMap<string, Page>;
  /** Needed if an operation's `security` requires an identity. */
  access?: Access;
  /** The ids of the GET operations that also answer HEAD. */
  safeGets?: ReadonlySet<string>;
  /** Any Koa middleware. */
  middleware?: readonly Middleware[];
  /** With `--auth teams`: finds the request's team, and refuses one that is over its rate. */
  quota?: Step | undefined;
  metrics?: RequestMetrics;
  settings: HttpSettings & { allowedHosts?: readonly string[]; corsOrigins?: readonly string[] };
  logger: Logger;
  /** Aborted when the server begins to stop. */
  draining: AbortSignal;
}

export function createPipeline(options: PipelineOptions): RequestListener {
  const { settings, logger, middleware = [] } = options;
  const { allowedHosts = [], corsOrigins = [] } = settings;
  const operations = options.apis.flatMap(compileApi);
  const routes = new Routes(operations);

  // Every request of every API takes these steps, in this order.
  const steps = {
    observe: observeStep(settings, logger, options.metrics, new BodyBudget(options.quota !== undefined)),
    renderErrors: renderErrorsStep(routes, logger),
    checkHost: allowedHosts.length > 0 ? checkHostStep(allowedHosts) : [],
    cors: corsOrigins.length > 0 ? corsStep(corsOrigins, operations) : [],
    refuseWhileStopping: refuseWhileStoppingStep(options.draining),
    // With any of these, replies go through `ctx.body`, so that they can read and change them.
    middleware,
    pages: pagesStep(options.pages),
    refuseCrossSite: refuseCrossSiteStep(corsOrigins),
    route: routeStep(routes, options.safeGets ?? new Set()),
    parameters,
    identity: identityStep(options.access),
    guard,
    quota: options.quota ?? [],
    handler,
    reply,
  };

  const app = middleware.length === 0 ? new DirectKoa<RequestState>() : new Koa<RequestState>();
  // Koa reports here what goes wrong while it writes a reply, which is most often that the client has left.
  app.on('error', (error: unknown) => logger.warn({ err: error }, 'a reply was broken off'));
  for (const step of Object.values(steps).flat()) app.use(step);
  const handle = app.callback();
  return (req, res) => void handle(req, res);
}
