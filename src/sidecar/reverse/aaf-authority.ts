import type { SecureContext } from 'node:tls';
import { Agent, request } from 'undici';
import type { Schemas } from '../../../generated/aaf-authz/bindings.js';
import { hostInUrl } from '../../support/networks.js';
import { MIB } from '../../support/units.js';
import { basicHeader } from '../../support/secrets.js';
import type { Properties } from '../config/properties.js';
import type { Authority } from './authority.js';

const TIMEOUT_MS = 10_000;

/** AAF needs a slow hash for each first login. With few connections a burst queues here, before its time-outs start. */
const CONNECTIONS = 32;

function readUrl(cadi: Properties): string {
  const given = cadi.text('aaf_url');
  const url = given.replace(
    /^https?:\/\/AAF_LOCATE_URL/,
    () => `${cadi.text('aaf_locate_url').replace(/\/$/, '')}/locate`,
  );
  if (!/^https?:\/\/./i.test(url) || !URL.canParse(url)) throw cadi.refuse('aaf_url', 'must be an http or https URL');
  return url.replace(/\/+$/, '');
}

/** Asks any AAF server over HTTP. Permissions are read as `aaf_id`, which sees only those that it may read. */
export function aafAuthority(cadi: Properties, secureContext: SecureContext | undefined): Authority {
  const url = readUrl(cadi);
  const password = cadi.password('aaf_password');
  // Without a password, the client certificate is the proxy's identity.
  const ownLogin = password === undefined ? undefined : basicHeader(cadi.text('aaf_id'), password);
  const dispatcher = new Agent({
    connect: { secureContext, timeout: TIMEOUT_MS },
    connections: CONNECTIONS,
    maxResponseSize: 32 * MIB,
  });
  let located: string | undefined;

  async function get(
    target: string,
    accept: string,
    authorization: string | undefined,
  ): Promise<{ status: number; text: string }> {
    try {
      const { statusCode, body } = await request(target, {
        dispatcher,
        headers: { accept, authorization },
        headersTimeout: TIMEOUT_MS,
        bodyTimeout: TIMEOUT_MS,
      });
      return { status: statusCode, text: await body.text() };
    } catch (error) {
      located = undefined;
      throw error;
    }
  }

  async function serviceUrl(): Promise<string> {
    if (!url.includes('/locate/')) return url;
    if (located !== undefined) return located;
    const [endpoint] = (JSON.parse((await get(url, 'application/json', ownLogin)).text) as Schemas['Endpoints'])
      .endpoint;
    if (!endpoint) throw new Error('the locator knows no AAF service');
    return (located = `${endpoint.protocol}://${hostInUrl(endpoint.hostname)}:${endpoint.port}`);
  }

  return {
    async isPasswordOf(id, given) {
      const { status } = await get(`${await serviceUrl()}/authn/basicAuth`, 'text/plain', basicHeader(id, given));
      if (status >= 500 || status === 429) throw new Error(`AAF answered ${status} to a password check`);
      return status === 200;
    },

    async permissionsOf(id) {
      const { status, text } = await get(
        `${await serviceUrl()}/authz/perms/user/${id}`,
        'application/Perms+json;version=2.0',
        ownLogin,
      );
      if (status === 404) return [];
      if (status !== 200) throw new Error(`AAF answered ${status} to the proxy's own identity`);
      return ((JSON.parse(text) as Schemas['Perms']).perm ?? []).map(({ type, instance, action }) => ({
        type,
        instance,
        action,
      }));
    },
  };
}
