import type { Network } from '../support/networks.js';

export interface ProvisioningSettings {
  topicProject: string;
  deliveryAllow: readonly Network[];
}
