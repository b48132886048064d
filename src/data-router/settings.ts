import type { ProxyException } from '../outbound/proxy.js';
import type { Network } from '../support/networks.js';

export interface DataRouterSettings {
  nodeName: string;
  deliveryRetryInitialMs: number;
  deliveryRetryMaxMs: number;
  deliveryMaxAgeMs: number;
  deliveryReleaseWaitMs: number;
  deliveryTimeoutMs: number;
  deliveryConcurrency: number;
  deliveryAllow: readonly Network[];
  /** PEM certificates, trusted beside the usual ones. */
  deliveryCa: string | undefined;
  deliveryProxy: string | undefined;
  deliveryNoProxy: readonly ProxyException[];
  deliveryUnzipLimitBytes: number;
  deadLetterMaxAgeMs: number;
  feedLogMaxAgeMs: number;
}
