import { once } from 'node:events';
import type { AddressInfo, Server } from 'node:net';
import { errorCode, errorMessage, UsageError } from '../support/errors.js';
import { hostInUrl } from '../support/networks.js';

const ACCEPT_BACKLOG = 4096;

export interface Address {
  host: string;
  port: number;
  isTls: boolean;
}

interface PortSettings {
  host: string;
  ports: number[];
  tlsPorts: number[];
  tlsOnly: boolean;
}

/** The plain ones come first. */
export const addressesOf = ({ host, ports, tlsPorts, tlsOnly }: PortSettings): Address[] => [
  ...(tlsOnly ? [] : ports).map((port) => ({ host, port, isTls: false })),
  ...tlsPorts.map((port) => ({ host, port, isTls: true })),
];

/** Makes the server listen, and resolves to its URL. */
export async function bind(server: Server, { host, port, isTls }: Address): Promise<string> {
  try {
    await once(server.listen({ host, port, backlog: ACCEPT_BACKLOG }), 'listening');
  } catch (error) {
    const cause = errorCode(error) === 'EADDRINUSE' ? 'the port is in use' : errorMessage(error);
    throw new UsageError(`Cannot listen on --host ${host} --${isTls ? 'tls-' : ''}port ${port}: ${cause}.`);
  }
  return `${isTls ? 'https' : 'http'}://${hostInUrl(host)}:${(server.address() as AddressInfo).port}`;
}
