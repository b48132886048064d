import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { createSecureContext, type SecureContext } from 'node:tls';
import { readKeyStore } from '../../http/key-stores.js';
import type { TlsSettings } from '../../http/tls.js';
import { trustedAuthorities } from '../../support/trust.js';
import { deobfuscate } from './passwords.js';

export interface SidecarSettings extends TlsSettings {
  config: string;
  upstreamTimeoutMs: number;
}

export interface TrustStore {
  path: string;
  password: string | undefined;
}

export function storeIn({ config }: SidecarSettings, name: string): string | undefined {
  const path = join(config, 'auth', name);
  return existsSync(path) ? path : undefined;
}

export const storePassword = ({ tlsPassword }: SidecarSettings): string | undefined =>
  tlsPassword && deobfuscate(tlsPassword);

/** The TLS options take precedence over the pod's key store. Returns undefined if neither has a certificate. */
export function listeningTls(settings: SidecarSettings, clientAuthorities?: TrustStore): TlsSettings | undefined {
  const tlsPfx =
    settings.tlsCert === undefined ? (settings.tlsPfx ?? storeIn(settings, 'tomcat_keystore')) : settings.tlsPfx;
  if (tlsPfx === undefined && settings.tlsCert === undefined) return undefined;
  const clients = settings.tlsClientCa === undefined && {
    tlsClientCa: clientAuthorities?.path,
    tlsClientCaPassword: clientAuthorities?.password,
  };
  return { ...settings, tlsPfx, tlsPassword: storePassword(settings), ...clients };
}

/** For outgoing connections: the authorities to trust, and the client certificate to present. */
export function callingTls(settings: SidecarSettings, trustStore: TrustStore | undefined): SecureContext | undefined {
  const ownPath = storeIn(settings, 'client-cert.p12');
  if (ownPath === undefined && !trustStore) return undefined;
  const own = ownPath === undefined ? undefined : readKeyStore(ownPath, storePassword(settings));
  const ca = trustStore && trustedAuthorities(readKeyStore(trustStore.path, trustStore.password).certificates);
  return createSecureContext({ ca, key: own?.key, cert: own?.certificates.join('') });
}
