import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { join } from 'node:path';
import { buildConnector, Pool } from 'undici';
import { ApiError, invalidInput } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import type { Logger } from '../../support/logger.js';
import { Properties } from '../config/properties.js';
import { callingTls, listeningTls, type SidecarSettings } from '../config/stores.js';
import { endToEndHeaders, httpSettings, proxyListener, relay, timeoutsOf, type Sidecar } from '../relay.js';
import { aafAuthority } from './aaf-authority.js';
import { callerReader, issuersIn } from './callers.js';
import { credentialHandOver, TransactionIds } from './hand-over.js';
import { checkedPath } from './paths.js';
import { isAllowed, readRules } from './rules.js';

const notAllowed = (): ApiError => new ApiError(403, 'not_allowed', 'Sorry, the request is not allowed');

/** Refuses repeated identity headers, because the service might use a different copy than the one that was checked. */
function ensureOneIdentity({ req }: Exchange): void {
  for (const name of ['authorization', 'user_chain', 'host']) {
    const count = req.rawHeaders.filter(
      (text, index) => index % 2 === 0 && text.length === name.length && text.toLowerCase() === name,
    ).length;
    if (count > 1) throw invalidInput(`Header ${name} is given more than once.`);
  }
}

export function createReverseProxy(settings: SidecarSettings, logger: Logger): Sidecar {
  const pathOf = (name: string): string => join(settings.config, `${name}.properties`);
  const rules = readRules(join(settings.config, 'auth', 'uri-authorization.json'));
  const cadi = new Properties(pathOf('cadi'));
  const origin = new Properties(pathOf('primary-service')).origin('primary-service');
  const { transactionHeader } = new Properties(pathOf('reverse-proxy'), { mayBeMissing: true });

  const trustStorePath = cadi.optional('cadi_truststore');
  const trustStore =
    trustStorePath === undefined
      ? undefined
      : { path: trustStorePath, password: cadi.password('cadi_truststore_password') };
  const secureContext = callingTls(settings, trustStore);
  const callerOf = callerReader(cadi, aafAuthority(cadi, secureContext));
  const handOver = existsSync(pathOf('forward-proxy'))
    ? credentialHandOver(new Properties(pathOf('forward-proxy')), secureContext)
    : undefined;
  const transactionIds = new TransactionIds();

  // The caller's Host header is passed on, but the service's certificate is checked against the configured name.
  const connect = buildConnector({ secureContext });
  const service = new Pool(origin, {
    ...timeoutsOf(settings),
    connect: (options, callback) =>
      connect({ ...options, servername: isIP(options.hostname) ? '' : options.hostname }, callback),
  });

  async function handle(exchange: Exchange): Promise<void> {
    const { url: target = '', rawHeaders } = exchange.req;
    const path = checkedPath(target);
    ensureOneIdentity(exchange);
    const { senderId, grants } = await callerOf(exchange);
    if (!isAllowed(rules, exchange.method, path, grants.meets)) throw notAllowed();

    const transactionId = transactionIds.claim(exchange.header(transactionHeader.toLowerCase()), senderId);
    const authorization = exchange.header('authorization');
    if (handOver && authorization !== undefined) await handOver(transactionId, authorization);
    const headers = endToEndHeaders(rawHeaders, transactionHeader.toLowerCase());
    headers.push(transactionHeader, transactionId);
    await relay(service, exchange, { origin, path: target, headers });
  }

  return {
    // A trust store may hold public authorities too, so client certificates are only accepted from issuers that are
    // named.
    tls: listeningTls(settings, issuersIn(cadi).length > 0 ? trustStore : undefined),
    http: httpSettings(settings),
    listener: proxyListener(httpSettings(settings), logger, handle),
  };
}
