import { readFileSync } from 'node:fs';
import { rootCertificates } from 'node:tls';

/** Node warns at its start of a file that it cannot read, and goes on without it. */
function extraAuthorities(): string[] {
  const path = process.env.NODE_EXTRA_CA_CERTS;
  try {
    return path ? [readFileSync(path, 'latin1')] : [];
  } catch {
    return [];
  }
}

/**
 * The `ca` option that trusts these PEM certificates as well as the usual ones. Node's own `ca` replaces all of its
 * defaults, those of `NODE_EXTRA_CA_CERTS` included.
 */
export const trustedAuthorities = (pems: readonly string[]): string[] => [
  ...rootCertificates,
  ...extraAuthorities(),
  ...pems,
];
