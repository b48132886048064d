import { lookup } from 'node:dns/promises';
import { userInfo } from 'node:os';
import type pg from 'pg';
import { distinct } from '../../support/collections.js';
import { errorMessage } from '../../support/errors.js';
import { MAX_TIMER_MS } from '../../support/units.js';
import { Connection, NoAnswer } from './connection.js';
import { findPassword } from './pgpass.js';
import { isSocket, type Host, type Target } from './target.js';
import { TLS_TRIES, tlsOptions } from './tls.js';

const DEFAULT_CONNECT_TIMEOUT_SECONDS = 3;

const NO_CHANNEL_BINDING = 'channel_binding is required, and the server did not log in with it';

/** How `pg` reports that the server has TLS turned off. */
const NO_TLS = 'The server does not support SSL connections';

/** A name with several addresses counts as that many hosts, since only one of them may be the primary. */
export async function addressesOf(host: Host): Promise<string[]> {
  if (isSocket(host)) return [host.name];
  if (host.address !== undefined) return [host.address];
  return distinct((await lookup(host.name, { all: true })).map(({ address }) => address));
}

function clientConfig({ parameters }: Target, host: Host, address: string): pg.ClientConfig {
  const user = parameters.user ?? userInfo().username;
  const database = parameters.dbname ?? user;
  const hostInFile = isSocket(host) ? 'localhost' : host.name;
  return {
    host: address,
    port: host.port,
    user,
    database,
    password: () =>
      parameters.password ?? findPassword([hostInFile, String(host.port), database, user], parameters.passfile),
    options: parameters.options,
    application_name: parameters.application_name ?? parameters.fallback_application_name ?? 'trunkline',
    keepAlive: parameters.keepalives !== '0',
    keepAliveInitialDelayMillis: Number(parameters.keepalives_idle ?? 0) * 1000,
    statement_timeout: Number(parameters.statement_timeout ?? 0),
    lock_timeout: Number(parameters.lock_timeout ?? 0),
    idle_in_transaction_session_timeout: Number(parameters.idle_in_transaction_session_timeout ?? 0),
  };
}

/** `pg` uses channel binding where it can, but cannot insist on it. This gives the password to no other kind of login. */
async function openWithChannelBinding(connection: Connection, usesTls: boolean): Promise<void> {
  const refuse = (): void => connection.destroy(new Error(NO_CHANNEL_BINDING));
  let isProven = false;
  connection.client.connection
    .on('authenticationCleartextPassword', refuse)
    .on('authenticationMD5Password', refuse)
    .on('authenticationSASL', ({ mechanisms }: { mechanisms: string[] }) => {
      if (!usesTls || !mechanisms.includes('SCRAM-SHA-256-PLUS')) refuse();
    })
    .on('authenticationSASLFinal', () => (isProven = true));
  await connection.open();
  if (isProven) return;
  refuse();
  throw new Error(NO_CHANNEL_BINDING);
}

const isUnreachable = (error: unknown): boolean =>
  error instanceof NoAnswer || (error as NodeJS.ErrnoException).syscall === 'connect';

/** Connects to one server, with or without TLS as `sslmode` says. The connection's time-out is then `connect_timeout`. */
export async function connectTo(target: Target, host: Host, address: string): Promise<Connection> {
  const { parameters, sslMode } = target;
  const seconds = Number(parameters.connect_timeout ?? DEFAULT_CONNECT_TIMEOUT_SECONDS);
  const timeoutMs = seconds === 0 ? Infinity : Math.min(seconds * 1000, MAX_TIMER_MS);
  const failures: unknown[] = [];
  for (const usesTls of isSocket(host) ? [false] : TLS_TRIES[sslMode]) {
    const config = {
      ...clientConfig(target, host, address),
      ssl: usesTls && (await tlsOptions(parameters, sslMode, host.name)),
      sslnegotiation: usesTls && parameters.sslnegotiation === 'direct' ? 'direct' : 'postgres',
      enableChannelBinding: usesTls && parameters.channel_binding !== 'disable',
    };
    const connection = new Connection(config as pg.ClientConfig, timeoutMs);
    try {
      await (parameters.channel_binding === 'require'
        ? openWithChannelBinding(connection, usesTls)
        : connection.open());
      return connection;
    } catch (error) {
      connection.destroy();
      failures.push(error);
      if (isUnreachable(error)) break;
    }
  }
  const telling = failures.filter((error) => failures.length === 1 || errorMessage(error) !== NO_TLS);
  throw new AggregateError(telling, distinct(telling.map(errorMessage)).join(', and then '));
}
