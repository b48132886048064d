import { noSuchRoute, wrongMethod } from '../errors.js';
import { HEALTH_CHECK_PATHS } from '../health-checks.js';
import type { Match, Routes } from '../routes.js';
import type { Step } from './step.js';

/** Finds the operation. `safeGets` has the ids of the GET operations that may also be run for a HEAD. */
export function routeStep(routes: Routes, safeGets: ReadonlySet<string>): Step {
  /** The GET operation that answers this other method, if there is one. */
  function findGetFor(method: string, rawPath: string): Match | undefined {
    const get = routes.find('GET', rawPath);
    if (!get) return undefined;
    if (method === 'HEAD' && safeGets.has(get.operation.operationId)) return get;
    // OPTIONS is the method of haproxy's checks, unless it is told another.
    if (method === 'OPTIONS' && HEALTH_CHECK_PATHS.has(rawPath)) return get;
    return undefined;
  }

  function notRouted(method: string, rawPath: string): Error {
    const implied = ['HEAD', 'OPTIONS'].filter((other) => findGetFor(other, rawPath));
    const allowed = [...routes.methodsAt(rawPath), ...implied];
    return allowed.length > 0 ? wrongMethod(method, allowed) : noSuchRoute(method);
  }

  return function route({ state }, next) {
    const { exchange } = state;
    const { method, rawPath } = exchange;
    const match = routes.find(method, rawPath) ?? findGetFor(method, rawPath);
    if (!match) throw notRouted(method, rawPath);
    state.match = match;
    exchange.method = match.operation.method;
    exchange.operationId = match.operation.operationId;
    return next();
  };
}
