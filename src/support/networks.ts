import { isIP } from 'node:net';
import ipaddr from 'ipaddr.js';

export type Address = ipaddr.IPv4 | ipaddr.IPv6;
export type Network = readonly [base: Address, prefixBits: number];

/** Reads a literal address. An IPv4 address written as IPv6 (`::ffff:10.0.0.1`) is the IPv4 address. */
export function parseAddress(text: string): Address | undefined {
  return isIP(text) !== 0 && ipaddr.isValid(text) ? ipaddr.process(text) : undefined;
}

/** Reads a literal address or a CIDR block. Names are never looked up. */
export function parseNetwork(text: string): Network | undefined {
  const [, host = '', prefix] = /^([^/%]+)(?:\/(\d{1,3}))?$/.exec(text) ?? [];
  const base = parseAddress(host);
  if (!base) return undefined;
  const addressBits = base.kind() === 'ipv4' ? 32 : 128;
  const mappedBits = base.kind() === 'ipv4' && host.includes(':') ? 96 : 0;
  const prefixBits = prefix === undefined ? addressBits : Number(prefix) - mappedBits;
  return prefixBits >= 0 && prefixBits <= addressBits ? [base, prefixBits] : undefined;
}

export function isInNetworks(text: string, networks: readonly Network[]): boolean {
  const address = networks.length > 0 ? parseAddress(text) : undefined;
  return !!address && networks.some(([base, bits]) => base.kind() === address.kind() && address.match(base, bits));
}

export const isLoopback = (host: string): boolean => host === 'localhost' || parseAddress(host)?.range() === 'loopback';

/** A dual-stack socket reports IPv4 peers as `::ffff:10.0.0.1`. */
export const plainAddress = (address = ''): string => (address.startsWith('::ffff:') ? address.slice(7) : address);

export const hostInUrl = (host: string): string => (host.includes(':') ? `[${host}]` : host);

export const hostOfUrl = (url: URL): string => url.hostname.replace(/^\[|\]$/g, '');
