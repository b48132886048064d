// Applies a change from the operations API to a subscription. What the change leaves out stays as it is.
import { invalidInput } from '../../http/errors.js';
import type { OperatorSchemas } from '../../http/operations.js';
import { changedEndpointSecrets, ensureDeliverable } from '../../outbound/endpoint-changes.js';
import { MIN_RATE_LIMIT } from '../../outbound/rate-limit.js';
import type { Network } from '../../support/networks.js';
import type { DeliveryOptions, DeliverySecrets, SubscriptionFields } from '../store/subscription-types.js';

type Change = OperatorSchemas['SubscriptionChange'];

const MIN_SIGNING_SECRET_LENGTH = 32;

/** A subscriber must be able to believe that these describe the file. */
const IS_OUR_HEADER = /^(x-(dmaap|att)-dr-.*|content-digest|signature(-input)?|decompression_status)$/i;

function changedSecrets(before: DeliverySecrets, change: Change, allow: readonly Network[]): DeliverySecrets {
  const { signingSecret } = change;
  const after = changedEndpointSecrets(before, change, allow, IS_OUR_HEADER);
  if (signingSecret && signingSecret.length < MIN_SIGNING_SECRET_LENGTH)
    throw invalidInput(`Field signingSecret must have at least ${MIN_SIGNING_SECRET_LENGTH} characters.`);
  if (signingSecret !== undefined) after.signingSecret = signingSecret || undefined;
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
