import type { Operations } from '../../generated/dr-provisioning/bindings.js';
import type { Access } from '../http/access.js';
import type { Handlers } from '../http/api.js';
import type { Network } from '../support/networks.js';
import type { Feeds } from './store/feed-cache.js';
import type { Groups } from './store/owner-groups.js';
import type { Caller } from './groups/ownership.js';
import type { Parameters } from './internal/parameters.js';
import type { Subscriptions } from './store/subscription-cache.js';

export interface ProvisioningServices {
  access: Access;
  feeds: Feeds;
  subscriptions: Subscriptions;
  groups: Groups;
  parameters: Parameters;
  deliveryAllow: readonly Network[];
}

export type Callers = { 'named-caller': Caller; operator: undefined };

export type SomeHandlers = Partial<Handlers<Operations, Callers>>;
