import { createPrivateKey, X509Certificate } from 'node:crypto';
import { createSecureContext } from 'node:tls';
import { errorMessage } from '../support/errors.js';
import { basicHeader, digestOf } from '../support/secrets.js';
import type { ClientCertificate } from './connector.js';
import { isSuccess } from './retry-policy.js';
import type { HttpSender } from './sender.js';
import { targetOf } from './target.js';

/** What RFC 6750 allows in a token is narrower, but some servers give out more. */
export const IS_TOKEN = /^[\x21-\x7e]+$/;

/** For a token server that names no lifetime. A token that is refused earlier is renewed then. */
const DEFAULT_LIFETIME_S = 3600;
const RENEW_AFTER_SHARE_OF_LIFETIME = 0.9;

export interface OAuthClient {
  tokenUrl: string;
  clientId: string;
  clientSecret: string;
  scope?: string | undefined;
  audience?: string | undefined;
  /** Where the id and the secret go: into a Basic header, which is the default, or into the form. */
  authentication?: 'basic' | 'body' | undefined;
}

/** Gives the `Authorization` header for an endpoint. */
export interface Credentials {
  authorization(signal: AbortSignal): string | Promise<string>;
  /** After a 401. Returns whether asking again may give a better header. */
  forget(authorization: string): boolean;
}

export const fixedCredentials = (header: string): Credentials => ({ authorization: () => header, forget: () => false });

const formEncoded = (text: string): string => new URLSearchParams({ text }).toString().slice('text='.length);

function readJsonObject(body: Buffer | undefined): Record<string, unknown> {
  try {
    return { ...(JSON.parse(String(body)) as object) };
  } catch {
    return {};
  }
}

/** The client credentials grant of OAuth 2.0. All requests share one token, and one request for the next. */
export class OAuthCredentials implements Credentials {
  /** `renewAt` is by `performance.now()`. */
  #token: { header: string; renewAt: number } | undefined;
  #fetching: Promise<string> | undefined;

  constructor(
    private readonly client: OAuthClient,
    private readonly sender: HttpSender,
    private readonly certificate: ClientCertificate | undefined,
  ) {}

  authorization(signal: AbortSignal): string | Promise<string> {
    if (this.#token && performance.now() < this.#token.renewAt) return this.#token.header;
    return (this.#fetching ??= this.#fetch(signal).finally(() => (this.#fetching = undefined)));
  }

  forget(authorization: string): boolean {
    if (this.#token?.header === authorization) this.#token = undefined;
    return true;
  }

  async #fetch(signal: AbortSignal): Promise<string> {
    const { tokenUrl, clientId, clientSecret, scope, audience, authentication } = this.client;
    const form = new URLSearchParams({ grant_type: 'client_credentials' });
    const headers = ['Content-Type', 'application/x-www-form-urlencoded', 'Accept', 'application/json'];
    if (scope) form.set('scope', scope);
    if (audience) form.set('audience', audience);
    if (authentication === 'body') {
      form.set('client_id', clientId);
      form.set('client_secret', clientSecret);
    } else headers.push('Authorization', basicHeader(formEncoded(clientId), formEncoded(clientSecret)));

    const askedAt = performance.now();
    const attempts = await this.sender.send({
      target: targetOf(new URL(tokenUrl)),
      method: 'POST',
      headers: () => headers,
      body: Buffer.from(form.toString()),
      trail: 'token-request',
      needsAnswerBody: true,
      certificate: this.certificate,
      signal,
    });
    const { status = 0, error, body } = attempts.at(-1) ?? {};
    if (error !== undefined) throw new Error(`the OAuth token could not be fetched: ${error}`);
    const { access_token: token, expires_in: lifetime, error: code } = readJsonObject(body);
    if (!isSuccess(status) || typeof token !== 'string' || !IS_TOKEN.test(token)) {
      // Only the error's code is shown, since the rest of the answer may hold a secret.
      const cause = typeof code === 'string' && /^[\w.-]{1,64}$/.test(code) ? code : 'no access_token';
      throw new Error(`the OAuth token server answered ${status} (${cause})`);
    }
    const lifetimeS = Number(lifetime) > 0 ? Number(lifetime) : DEFAULT_LIFETIME_S;
    this.#token = { header: `Bearer ${token}`, renewAt: askedAt + lifetimeS * 1000 * RENEW_AFTER_SHARE_OF_LIFETIME };
    return this.#token.header;
  }
}

/** PEM. `certificate` may be followed by its chain. */
export interface CertificateWithKey {
  certificate: string;
  key: string;
}

export const clientCertificateOf = ({ certificate, key }: CertificateWithKey): ClientCertificate => ({
  fingerprint: digestOf(certificate).toString('base64'),
  cert: certificate,
  key,
});

/** Why a certificate and a key cannot be used together, if so. */
export function certificateObjection({ certificate, key }: CertificateWithKey): string | undefined {
  if (key.includes('ENCRYPTED')) return 'has a key that is encrypted';
  try {
    if (!new X509Certificate(certificate).checkPrivateKey(createPrivateKey(key)))
      return 'has a key that does not belong to the certificate';
    createSecureContext({ cert: certificate, key });
    return undefined;
  } catch (error) {
    return `must be a certificate and its private key as PEM (${errorMessage(error)})`;
  }
}
