import type Koa from 'koa';
import type { ApiRequest, OperationTypes } from '../api.js';
import type { Exchange } from '../exchange.js';
import type { Reply } from '../reply.js';
import type { Match } from '../routes.js';

/** `ctx.state`. Each member is set by the step that its comment names. */
export interface RequestState {
  /** `observe` */
  exchange: Exchange;
  /** `route` */
  match?: Match;
  /** `parameters` */
  request?: ApiRequest<OperationTypes>;
  /** `guard` */
  caller?: unknown;
  /** `handler` */
  reply?: Reply;
}

export type Context = Koa.ParameterizedContext<RequestState>;

export type Middleware = Koa.Middleware<RequestState>;

/** A step is Koa middleware that does not count on `next` to return a promise. It throws to refuse the request. */
export type Step = (ctx: Context, next: () => unknown) => unknown;
