import { randomUUID } from 'node:crypto';
import { rename, rm } from 'node:fs/promises';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { unescape } from 'node:querystring';
import { crossSite, ApiError, problemReply, toApiError, wrongMethod } from '../http/errors.js';
import { isCrossSite } from '../http/cross-site.js';
import { Exchange, type BasicCredentials, type HttpSettings } from '../http/exchange.js';
import { LoginThrottle, throttleKey } from '../http/login-throttle.js';
import { escapeBytes } from '../http/query.js';
import { sendReply } from '../http/reply.js';
import { BodyBudget } from '../http/request-body.js';
import { syncDirectory, writeSyncedFile } from '../storage/synced-files.js';
import { digestOf, isSameSecret } from '../support/secrets.js';
import { badFileName } from './errors.js';

const MAX_NAME_BYTES = 255;

// What some file system refuses or reads specially, what a terminal would obey, and the escape character itself.
const UNSAFE = /[%/\\<>:"|?*\p{Cc}\p{Bidi_Control}]|^[.-]|[. ]$|^(?=(con|prn|aux|nul|com\d|lpt\d)(\.|$))./giu;

export interface ReceiverOptions extends HttpSettings {
  directory: string;
  login: BasicCredentials | undefined;
  onEvent(line: string): void;
  onFailure(error: unknown): void;
}

/** A name for a plain, visible file in one directory. Different names stay different. */
export function safeFileName(name: string): string {
  const escaped = name.replace(UNSAFE, (character) => escapeBytes(Buffer.from(character).toString('latin1'), /./gs));
  if (Buffer.byteLength(escaped) <= MAX_NAME_BYTES) return escaped;
  const characters = [...escaped];
  const mark = digestOf(name).toString('hex').slice(0, 16);
  return `${characters.slice(0, 40).join('')}~${mark}~${characters.slice(-16).join('')}`;
}

const throttle = new LoginThrottle('receiver');

async function ensureLogin(
  { basicCredentials: given, clientAddress }: Exchange,
  login: BasicCredentials | undefined,
): Promise<void> {
  if (!login) return;
  if (given?.user === login.user) {
    const isRight = isSameSecret(given.password, login.password);
    if (await throttle.tell(throttleKey(clientAddress, login.user), given.password, isRight)) return;
  }
  throw new ApiError(401, 'wrong_login', 'The user or password is wrong.', {
    'WWW-Authenticate': 'Basic realm="files"',
  });
}

async function receive(exchange: Exchange, { directory, login }: ReceiverOptions): Promise<string> {
  const { method, rawPath } = exchange;
  if (isCrossSite(exchange)) throw crossSite();
  await ensureLogin(exchange, login);
  // A pushed event is saved under its id, so a repeat replaces it.
  const eventId = method === 'POST' ? exchange.header('webhook-id') : undefined;
  if (eventId === undefined && method !== 'PUT' && method !== 'DELETE') throw wrongMethod(method, ['PUT', 'DELETE']);
  const name = safeFileName(eventId ?? unescape(escapeBytes(rawPath.slice(rawPath.lastIndexOf('/') + 1))));
  if (name === '') throw badFileName();

  const path = join(directory, name);
  if (method === 'DELETE') {
    await rm(path, { force: true });
    await syncDirectory(directory);
    return `retracted ${path}`;
  }
  // The file appears whole or not at all, and renaming replaces a link instead of following it.
  const partial = join(directory, `.${randomUUID()}.partial`);
  const size = await writeSyncedFile(partial, exchange.body.stream(), 0o666);
  await rename(partial, path).finally(() => rm(partial, { force: true }));
  await syncDirectory(directory);
  return `received ${path} (${size} bytes)`;
}

/** A subscriber that keeps a directory in step with a feed. It answers once the change is on disk. */
export function createReceiver(options: ReceiverOptions): RequestListener {
  const budget = new BodyBudget();
  return (req, res) => {
    receive(new Exchange(req, res, options, budget), options).then(
      (line) => {
        options.onEvent(line);
        void sendReply(res, { status: 204 });
      },
      (cause: unknown) => {
        const error = toApiError(cause);
        if (error !== cause) options.onFailure(cause);
        req.resume();
        void sendReply(res, { ...problemReply(error), headers: error.headers });
      },
    );
  };
}
