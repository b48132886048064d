import { certificateFile, duration, integer, network, timeout, word } from './option-types.js';
import { option, optional, repeatable } from './options.js';

export const DATA_ROUTER_SETTINGS = {
  nodeName: option('node-name', word, 'trunkline', 'The end of every publish id.'),
  deliveryRetryInitialMs: option(
    'delivery-retry-initial',
    duration,
    '10s',
    'The wait after a first failure. It doubles.',
  ),
  deliveryRetryMaxMs: option('delivery-retry-max', duration, '1h', 'The longest wait between attempts.'),
  deliveryMaxAgeMs: option(
    'delivery-max-age',
    duration,
    '24h',
    'A file still waiting at this age becomes a dead letter.',
  ),
  deliveryReleaseWaitMs: option(
    'delivery-release-wait',
    duration,
    '10m',
    'How long a privileged subscriber has to release a file before it is sent again.',
  ),
  deliveryTimeoutMs: option('delivery-timeout', timeout, '60s', 'For connecting, for progress and for the answer.'),
  deliveryConcurrency: option('delivery-concurrency', integer(1, 256), '16', 'Files in flight to one subscription.'),
  deliveryAllow: repeatable('delivery-allow', network, undefined, 'Deliver only to these addresses.'),
  deliveryCa: optional('delivery-ca', certificateFile, "Trusted for HTTPS subscribers, beside Node's own roots."),
  deadLetterMaxAgeMs: option('dead-letter-max-age', duration, '7d', 'How long a file that was given up is kept.'),
  feedLogMaxAgeMs: option('feed-log-max-age', duration, '30d', 'How long feed and subscription log records are kept.'),
};
