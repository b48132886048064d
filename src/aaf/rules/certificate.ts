import type { Socket } from 'node:net';
import { TLSSocket } from 'node:tls';
import { isIdentity } from './names.js';

export interface CertificateRules {
  /** Distinguished names. If the list is empty, every issuer whose chain verifies is accepted. */
  issuers: readonly string[];
  environment: string | undefined;
}

/** Tools print the parts of a name in either order, with commas or line feeds between. */
const partsOf = (name: string): string[] =>
  name.split(/\n|(?<!\\),/).map((part) => part.trim().replace(/\s*=\s*/, '='));

function isSameName(first: string, second: string): boolean {
  const parts = partsOf(second);
  return [parts.join(), parts.toReversed().join()].includes(partsOf(first).join());
}

/**
 * `subject` has a line for each part, in the certificate's own order. ONAP takes the first part that holds an identity,
 * but Java lists the parts in reverse, so here it is the last.
 */
export function identityInCertificate(subject: string, issuer: string, rules: CertificateRules): string | undefined {
  if (rules.issuers.length > 0 && !rules.issuers.some((trusted) => isSameName(trusted, issuer))) return undefined;
  const part = subject.split('\n').findLast((line) => /^(CN|OU)=.*@/.test(line));
  const [id = '', ...environment] = part?.slice(3).split(':') ?? [];
  return isIdentity(id) && (environment.length === 0 || environment.join(':') === rules.environment) ? id : undefined;
}

/** Makes the function that gives the identity in a connection's client certificate. */
export function certificateReader(rules: CertificateRules): (socket: Socket) => string | undefined {
  const known = new WeakMap<Socket, { id: string | undefined; expiresAt: number }>();
  return (socket) => {
    if (!(socket instanceof TLSSocket) || !socket.authorized) return undefined;
    if (!known.has(socket)) {
      const certificate = socket.getPeerX509Certificate();
      const id = certificate && identityInCertificate(certificate.subject ?? '', certificate.issuer, rules);
      known.set(socket, { id, expiresAt: Date.parse(certificate?.validTo ?? '') });
    }
    // A connection may outlast its certificate.
    const { id, expiresAt = 0 } = known.get(socket) ?? {};
    return Date.now() <= expiresAt ? id : undefined;
  };
}
