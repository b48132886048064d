import type { Page } from '../docs.js';
import { answer } from '../koa.js';
import type { Step } from './step.js';

/** Serves the console, Swagger UI and the documents. They need no login, and another site may link to them. */
export function pagesStep(pagesByPath: ReadonlyMap<string, Page>): Step {
  return function pages(ctx, next) {
    const { exchange } = ctx.state;
    const isRead = exchange.method === 'GET' || exchange.method === 'HEAD';
    const page = isRead ? pagesByPath.get(exchange.rawPath)?.(exchange) : undefined;
    return page ? Promise.resolve(page).then((reply) => answer(ctx, reply)) : next();
  };
}
