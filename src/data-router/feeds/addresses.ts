import { invalidInput } from '../../http/errors.js';
import { distinct } from '../../support/collections.js';
import { parseNetwork } from '../../support/networks.js';

export function readAddresses(addresses: readonly string[], field: string): string[] {
  const bad = addresses.findIndex((address) => !parseNetwork(address));
  if (bad >= 0) throw invalidInput(`Field ${field}[${bad}] is not an IP address or a CIDR block.`);
  return distinct(addresses);
}
