import type { Network } from '../support/networks.js';

export interface RetrySettings {
  deliveryRetryInitialMs: number;
  deliveryRetryMaxMs: number;
  deliveryMaxAgeMs: number;
  deliveryReleaseWaitMs: number;
}

export interface TransportSettings {
  deliveryTimeoutMs: number;
  deliveryAllow: readonly Network[];
  /** PEM certificates, trusted beside the built-in ones. */
  deliveryCa: string | undefined;
}

export interface DataRouterSettings extends RetrySettings, TransportSettings {
  nodeName: string;
  deliveryConcurrency: number;
  deadLetterMaxAgeMs: number;
  feedLogMaxAgeMs: number;
}
