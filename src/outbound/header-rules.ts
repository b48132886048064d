import { TRAIL_HEADER_KEY } from './trail.js';

/**
 * Proxies set these to say who is calling or what was asked for, and the servers behind them believe it. Neither a
 * publisher nor a subscriber may make our requests say so.
 */
const SPEAKS_FOR_A_PROXY =
  /^(forwarded|x-forwarded(-.*)?|x-(real|client|cluster-client|originating|remote)-(ip|addr|user)|x-(original|rewrite)-(url|uri|method|host|forwarded-for)|x-(http-)?method(-override)?|x-(auth-request|envoy|ssl)-.*)$/i;

/** The sender frames and routes its requests itself. */
const IS_THE_SENDERS =
  /^(host|connection|keep-alive|content-length|transfer-encoding|te|trailer|upgrade|expect|proxy-.*)$/i;

export const mayPassOn = (name: string): boolean =>
  !SPEAKS_FOR_A_PROXY.test(name) && name.toLowerCase() !== TRAIL_HEADER_KEY;

/** Why a user may not add this header to the requests to an endpoint, if so. */
export function headerObjection(name: string, value: string): string | undefined {
  if (!/^[\w!#$%&'*+.^`|~-]{1,100}$/.test(name)) return 'is not the name of a header';
  if (IS_THE_SENDERS.test(name) || !mayPassOn(name)) return 'is not a header that can be added';
  return /[^\t\P{Cc}]/u.test(value) || !value.isWellFormed() ? 'has a control character in its value' : undefined;
}
