import { existsSync } from 'node:fs';
import { isIP } from 'node:net';
import { readParameters } from './parameters.js';
import { sslModeOf, type SslMode } from './tls.js';
import type { Parameters } from './url.js';

const DEFAULT_PORT = 5432;
const SOCKET_DIRECTORY = '/var/run/postgresql';

export interface Host {
  /** A name, an address, or the directory of a Unix socket. A certificate and the password file must name this. */
  name: string;
  /** Where to connect, instead of looking the name up. */
  address: string | undefined;
  port: number;
}

/** What a `--database` URL asks for. */
export interface Target {
  hosts: Host[];
  sslMode: SslMode;
  parameters: Parameters;
}

export const isSocket = ({ name, address }: Host): boolean => address === undefined && name.startsWith('/');

const defaultHost = (port: number): string =>
  existsSync(`${SOCKET_DIRECTORY}/.s.PGSQL.${port}`) ? SOCKET_DIRECTORY : 'localhost';

function hostsOf({ host, hostaddr, port = '' }: Parameters): Host[] {
  const names = host?.split(',');
  const addresses = hostaddr?.split(',');
  const ports = port.split(',');
  const count = (names ?? addresses)?.length ?? 1;
  if (addresses && addresses.length !== count) throw new Error('hostaddr must have one address for each host');
  if (ports.length !== 1 && ports.length !== count) throw new Error('there must be one port, or one for each host');
  return Array.from({ length: count }, (_, index) => {
    const portText = ports[ports.length === 1 ? 0 : index] || String(DEFAULT_PORT);
    const port = /^\d+$/.test(portText) ? Number(portText) : 0;
    if (port < 1 || port > 65_535) throw new Error('a port must be a number from 1 to 65535');
    const address = addresses?.[index] || undefined;
    if (address !== undefined && !isIP(address)) throw new Error('hostaddr must hold IP addresses');
    return { name: names?.[index] || (address ?? defaultHost(port)), address, port };
  });
}

/** Throws, with a message that holds no secret, if the URL is malformed or asks for what cannot be done. */
export function parseTarget(url: string, env = process.env): Target {
  const parameters = readParameters(url, env);
  return { hosts: hostsOf(parameters), sslMode: sslModeOf(parameters), parameters };
}
