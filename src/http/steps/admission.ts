import { isCrossSite } from '../cross-site.js';
import { crossSite, stopping, unknownHost } from '../errors.js';
import { HEALTH_CHECK_PATHS, LIVENESS_PATH } from '../health-checks.js';
import type { Step } from './step.js';

const hostNameOf = (host = ''): string => host.toLowerCase().replace(/\.?(:\d+)?$/, '');

/**
 * A web page can make its own name resolve to this server, and the browser then takes the server for the page's
 * origin (DNS rebinding). The `Host` header still has the page's name.
 */
export function checkHostStep(allowedHosts: readonly string[]): Step {
  const isAllowed = (host: string | undefined): boolean => allowedHosts.includes(hostNameOf(host));
  return function checkHost({ state: { exchange } }, next) {
    if (HEALTH_CHECK_PATHS.has(exchange.rawPath)) return next();
    // Such a page may set X-Forwarded-Host itself, so that header never excuses the Host.
    const host = exchange.header('host');
    if (!isAllowed(host) || !isAllowed(exchange.forwardedHost ?? host)) throw unknownHost();
    return next();
  };
}

export function refuseWhileStoppingStep(draining: AbortSignal): Step {
  return function refuseWhileStopping({ res, state }, next) {
    if (draining.aborted) {
      res.setHeader('Connection', 'close');
      if (state.exchange.rawPath !== LIVENESS_PATH) throw stopping();
    }
    return next();
  };
}

export function refuseCrossSiteStep(corsOrigins: readonly string[]): Step {
  return function refuseCrossSite({ state: { exchange } }, next) {
    if (isCrossSite(exchange) && !corsOrigins.includes(exchange.header('origin') ?? '')) throw crossSite();
    return next();
  };
}
