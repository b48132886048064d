import { isIP } from 'node:net';
import { present } from '../support/collections.js';
import { hostOfUrl, isInNetworks, parseAddress, parseNetwork, type Network } from '../support/networks.js';

// Clouds serve credentials at link-local addresses. The last block is the first one as a NAT64 gateway spells it.
const LINK_LOCAL = ['169.254.0.0/16', 'fe80::/10', '64:ff9b::a9fe:0/112'].map((text) => present(parseNetwork(text)));

/** Why nothing may be delivered to this address, if so. An empty `allow` allows everything else. */
export function addressObjection(address: string, allow: readonly Network[]): string | undefined {
  if (!parseAddress(address)) return 'is not an IP address';
  if (isInNetworks(address, LINK_LOCAL)) return 'is a link-local address';
  return allow.length === 0 || isInNetworks(address, allow) ? undefined : 'is outside --delivery-allow';
}

/** What can be held against a URL without looking its host up. */
export function urlObjection(text: string, allow: readonly Network[]): string | undefined {
  if (!/^https?:\/\/[^\s\p{Cc}]+$/iu.test(text) || !URL.canParse(text)) return 'must be an http or https URL';
  const url = new URL(text);
  if (url.username !== '' || url.password !== '') return 'must not hold credentials, since URLs are logged';
  const host = hostOfUrl(url);
  return isIP(host) ? addressObjection(host, allow) : undefined;
}

/** Those of a host's addresses that may be connected to. It throws if there are none, so a name cannot hide one. */
export function permittedAddresses(hostname: string, found: readonly string[], allow: readonly Network[]): string[] {
  const permitted = found.filter((address) => !addressObjection(address, allow));
  if (permitted.length > 0) return permitted;
  const [address = ''] = found;
  const subject = address === hostname ? address : `${hostname} (${address})`;
  throw new Error(`${subject} ${addressObjection(address, allow)}`);
}
