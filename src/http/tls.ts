import { createPrivateKey, X509Certificate } from 'node:crypto';
import { createSecureContext, type SecureContextOptions } from 'node:tls';
import { errorMessage, UsageError } from '../support/errors.js';
import type { Logger } from '../support/logger.js';
import { DAY_MS } from '../support/units.js';
import { readKeyStore } from './key-stores.js';

const WARN_DAYS = 30;

export interface TlsSettings {
  tlsCert: string | undefined;
  tlsKey: string | undefined;
  tlsPfx: string | undefined;
  tlsPassword: string | undefined;
  tlsClientCa: string | undefined;
  tlsClientCaPassword?: string | undefined;
}

interface Loaded {
  options: SecureContextOptions;
  /** Each certificate of the server's chain, and each authority for clients. */
  certificates: X509Certificate[];
}

function load({ tlsCert, tlsKey, tlsPfx, tlsPassword, tlsClientCa, tlsClientCaPassword }: TlsSettings): Loaded {
  const path = tlsPfx ?? tlsCert;
  if (path === undefined) throw new UsageError('HTTPS needs --tls-cert with --tls-key, or --tls-pfx.');
  const store = readKeyStore(path, tlsPassword);
  const { key } = tlsKey === undefined ? store : readKeyStore(tlsKey, tlsPassword);
  const ca =
    tlsClientCa === undefined ? undefined : readKeyStore(tlsClientCa, tlsClientCaPassword ?? tlsPassword).certificates;
  if (store.certificates.length === 0) throw new UsageError(`${path} holds no certificate.`);
  if (key === undefined) throw new UsageError(`${tlsKey ?? path} holds no private key. Name one with --tls-key.`);
  if (ca?.length === 0) throw new UsageError(`${tlsClientCa} holds no certificate.`);
  const options = { key, cert: store.certificates.join(''), passphrase: tlsPassword, ca };
  try {
    const certificates = [...store.certificates, ...(ca ?? [])].map((pem) => new X509Certificate(pem));
    createSecureContext(options);
    if (certificates[0]?.checkPrivateKey(createPrivateKey({ key, passphrase: tlsPassword })))
      return { options, certificates };
    throw new Error('the key does not belong to the certificate');
  } catch (error) {
    throw new UsageError(`${path} and its key cannot be used: ${errorMessage(error)}.`);
  }
}

/** The server's certificate. `reload` reads it again, and the log warns from 30 days before it expires. */
export class ServerTls {
  #loaded: Loaded;
  readonly #onReload = new Set<() => void>();

  constructor(
    private readonly settings: TlsSettings,
    private readonly logger: Logger,
  ) {
    this.#loaded = load(settings);
    this.#warnOfExpiry();
    setInterval(() => this.#warnOfExpiry(), DAY_MS).unref();
  }

  get options(): SecureContextOptions {
    return this.#loaded.options;
  }

  get expiresAt(): number {
    return Math.min(...this.#loaded.certificates.map(({ validTo }) => Date.parse(validTo)));
  }

  expiryWarnings(): string[] {
    const daysLeft = Math.floor((this.expiresAt - Date.now()) / DAY_MS);
    if (daysLeft >= WARN_DAYS) return [];
    return [daysLeft < 0 ? 'a certificate has expired' : `a certificate expires within ${daysLeft + 1} days`];
  }

  onReload(listener: () => void): void {
    this.#onReload.add(listener);
  }

  /** Files that cannot be used leave the old certificate in place. */
  reload(): void {
    try {
      this.#loaded = load(this.settings);
    } catch (error) {
      return this.logger.error({ cause: errorMessage(error) }, 'the certificate was not reloaded');
    }
    for (const listener of this.#onReload) listener();
    this.logger.info('the certificate was reloaded');
    this.#warnOfExpiry();
  }

  #warnOfExpiry(): void {
    for (const { subject, validTo } of this.#loaded.certificates) {
      const daysLeft = Math.floor((Date.parse(validTo) - Date.now()) / DAY_MS);
      if (daysLeft < 0) this.logger.error({ subject, validTo }, 'a certificate has expired');
      else if (daysLeft < WARN_DAYS) this.logger.warn({ subject, validTo, daysLeft }, 'a certificate expires soon');
    }
  }
}
