import type { EndpointSecrets } from '../../outbound/endpoint.js';
import type { Guarded } from '../access.js';
import type { Annotations } from './feeds.js';

/** What only the operations API can set, and shows. */
export interface DeliveryOptions {
  only?: string[] | undefined;
  concurrency?: number | undefined;
  /** Files a second. */
  rateLimit?: number | undefined;
  digest?: boolean | undefined;
}

/** What only the operations API can set, and never shows. */
export interface DeliverySecrets extends EndpointSecrets {
  signingSecret?: string | undefined;
}

/** What an update may change. The optional fields are unknown to the older APIs, and stay as they are if absent. */
export interface SubscriptionFields {
  url: string;
  user: string;
  password: string;
  use100: boolean;
  metadataOnly: boolean;
  suspended: boolean;
  decompress: boolean;
  privileged: boolean;
  followRedirect: boolean;
  groupId: number;
  owner: string;
  annotations?: Annotations;
  paused?: boolean;
  options?: DeliveryOptions;
  secrets?: DeliverySecrets;
}

export interface NewSubscription extends SubscriptionFields, Guarded {
  feedId: number;
  olderSpelling: boolean;
  team?: string | undefined;
  isForTeam?: boolean | undefined;
}

export interface Subscription extends NewSubscription {
  id: number;
  team: string;
  isForTeam: boolean;
  /** It has lost its right to the feed. Nothing is queued for it, and what waits is held. */
  revoked: boolean;
  annotations: Annotations;
  paused: boolean;
  options: DeliveryOptions;
  secrets: DeliverySecrets;
  /** When a pause or a suspension last ended. The time before that does not count towards a waiting file's age. */
  resumedAt: number;
  /** It was deleted together with its feed, and only stays so that its dead letters can be redelivered. */
  retired: boolean;
  deleted: boolean;
  createdAt: number;
  updatedAt: number;
}
