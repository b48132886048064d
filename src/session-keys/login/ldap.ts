import { trustedAuthorities } from '../../support/trust.js';
import type { LdapSettings } from '../settings.js';
import type { LoginAttempt } from './attempt.js';

const TIMEOUT_MS = 10_000;

/** Escapes as RFC 4514 says, so that a user name cannot add parts to the distinguished name. */
const escapeValue = (value: string): string =>
  value.replace(/[\\,+"<>;=]|^[ #]| $/g, (character) => `\\${character.charCodeAt(0).toString(16)}`);

/** Binds as the user. The password must not be empty, which a directory takes for an anonymous bind. */
export async function logInWithLdap(
  { ldapUrl, ldapUserDn, ldapCa }: LdapSettings,
  { user, password }: LoginAttempt,
): Promise<string | undefined> {
  if (ldapUrl === undefined || ldapUserDn === undefined) return undefined;
  const { Client, InvalidCredentialsError, InvalidDNSyntaxError } = await import('ldapts');
  const tlsOptions = ldapCa === undefined ? undefined : { ca: trustedAuthorities([ldapCa]) };
  // With a CA, a plain URL means StartTLS.
  const startsPlain = ldapUrl.startsWith('ldap:');
  const client = new Client({
    url: ldapUrl,
    timeout: TIMEOUT_MS,
    connectTimeout: TIMEOUT_MS,
    tlsOptions: startsPlain ? undefined : tlsOptions,
  });
  try {
    if (startsPlain && tlsOptions) await client.startTLS({ ...tlsOptions, host: new URL(ldapUrl).hostname });
    await client.bind(
      ldapUserDn.replaceAll('{user}', () => escapeValue(user)),
      password,
    );
    return '';
  } catch (error) {
    if (error instanceof InvalidCredentialsError || error instanceof InvalidDNSyntaxError) return undefined;
    throw error;
  } finally {
    await client.unbind().catch(() => undefined);
  }
}
