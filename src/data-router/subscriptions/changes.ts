// Applies a change from the operations API to a subscription. What the change leaves out stays as it is.
import { invalidInput } from '../../http/errors.js';
import type { OperatorSchemas } from '../../http/operations.js';
import { certificateObjection, IS_TOKEN } from '../../outbound/credentials.js';
import { urlObjection } from '../../outbound/destinations.js';
import { headerObjection } from '../../outbound/header-rules.js';
import type { Network } from '../../support/networks.js';
import type { DeliveryOptions, DeliverySecrets, SubscriptionFields } from '../store/subscriptions.js';

type Change = OperatorSchemas['SubscriptionChange'];

const MAX_HEADERS = 20;
const MIN_SIGNING_SECRET_LENGTH = 32;

/** One file a day. A slower rate could not deliver two files within the default age limit. */
const MIN_RATE_LIMIT = 1 / 86_400;

/** A subscriber must be able to believe that these describe the file. */
const IS_OUR_HEADER = /^(x-(dmaap|att)-dr-.*|content-digest|signature(-input)?|decompression_status)$/i;

function ensureDeliverable(field: string, url: string, allow: readonly Network[]): void {
  const objection = urlObjection(url, allow);
  if (objection) throw invalidInput(`Field ${field} ${objection}.`);
}

function changedHeaders(before: Record<string, string>, given: Record<string, string>): Record<string, string> {
  const byLowerName = new Map(Object.entries(before).map((header) => [header[0].toLowerCase(), header]));
  for (const [name, value] of Object.entries(given)) {
    const objection = IS_OUR_HEADER.test(name) ? 'is set by Trunkline itself' : headerObjection(name, value);
    if (objection) throw invalidInput(`Field headers has ${JSON.stringify(name.slice(0, 100))}, which ${objection}.`);
    if (value.trim() === '') byLowerName.delete(name.toLowerCase());
    else byLowerName.set(name.toLowerCase(), [name, value.trim()]);
  }
  if (byLowerName.size > MAX_HEADERS) throw invalidInput(`A subscription may have ${MAX_HEADERS} headers.`);
  return Object.fromEntries(byLowerName.values());
}

function readOAuthClient(given: NonNullable<Change['oauth']>, allow: readonly Network[]): DeliverySecrets['oauth'] {
  if (Object.keys(given).length === 0) return undefined;
  const { tokenUrl, clientId, clientSecret } = given;
  if (!tokenUrl || !clientId || clientSecret === undefined)
    throw invalidInput('Field oauth needs tokenUrl, clientId and clientSecret, or must be empty to remove the client.');
  ensureDeliverable('oauth.tokenUrl', tokenUrl, allow);
  return { ...given, tokenUrl, clientId, clientSecret };
}

function readCertificate({ certificate, key }: NonNullable<Change['clientCertificate']>) {
  if (certificate === undefined && key === undefined) return undefined;
  const pair = { certificate: certificate ?? '', key: key ?? '' };
  const objection = certificateObjection(pair);
  if (objection) throw invalidInput(`Field clientCertificate ${objection}.`);
  return pair;
}

function changedSecrets(before: DeliverySecrets, change: Change, allow: readonly Network[]): DeliverySecrets {
  const { user, headers, bearerToken, oauth, clientCertificate, signingSecret } = change;
  const after = { ...before };
  const newClient = oauth && readOAuthClient(oauth, allow);
  const newLogins = [user, bearerToken, newClient].filter(Boolean).length;
  if (newLogins > 1)
    throw invalidInput('Give only one of user, bearerToken and oauth. Each fills the Authorization header.');
  if (bearerToken && !IS_TOKEN.test(bearerToken))
    throw invalidInput('Field bearerToken must be the token alone, in ASCII and without spaces.');
  if (newLogins > 0 || bearerToken !== undefined) after.bearerToken = bearerToken || undefined;
  if (newLogins > 0 || oauth) after.oauth = newClient;

  if (signingSecret && signingSecret.length < MIN_SIGNING_SECRET_LENGTH)
    throw invalidInput(`Field signingSecret must have at least ${MIN_SIGNING_SECRET_LENGTH} characters.`);
  if (signingSecret !== undefined) after.signingSecret = signingSecret || undefined;
  if (headers) after.headers = changedHeaders(before.headers ?? {}, headers);
  const hasOwnAuthorization = Object.keys(after.headers ?? {}).some((name) => /^authorization$/i.test(name));
  if (hasOwnAuthorization && (after.bearerToken ?? after.oauth))
    throw invalidInput('A header named Authorization would replace the token. Remove one of the two.');
  if (clientCertificate) after.clientCertificate = readCertificate(clientCertificate);
  return after;
}

function changedOptions(before: DeliveryOptions, change: Change): DeliveryOptions {
  const {
    only = before.only,
    concurrency = before.concurrency,
    rateLimit = before.rateLimit,
    digest = before.digest,
  } = change;
  if (rateLimit && rateLimit < MIN_RATE_LIMIT)
    throw invalidInput('Field rateLimit must allow at least one file a day.');
  return { only, concurrency: concurrency || undefined, rateLimit: rateLimit || undefined, digest };
}

export function changedFields(
  before: SubscriptionFields,
  change: Change,
  allow: readonly Network[],
): SubscriptionFields {
  if (change.url !== undefined) ensureDeliverable('url', change.url, allow);
  return {
    ...before,
    ...change,
    options: changedOptions(before.options ?? {}, change),
    secrets: changedSecrets(before.secrets ?? {}, change, allow),
  };
}
