// The options of `sub create` and `sub edit`, and how they become a request body.
import { createPrivateKey } from 'node:crypto';
import type { Command } from 'commander';
import type { OperationsSchemas } from '../client/index.js';
import { readKeyStore } from '../http/key-stores.js';
import { parseRate } from '../support/delivery-wording.js';
import { errorMessage, UsageError } from '../support/errors.js';
import { randomText } from '../support/secrets.js';
import { collect } from './connection.js';
import { NEW_PASSWORD, wholeNumber } from './remote.js';

type Change = OperationsSchemas['SubscriptionChange'];

export const SIGNING_SECRET = 'TRUNKLINE_SIGNING_SECRET';
const KEY_PASSWORD = 'TRUNKLINE_KEY_PASSWORD';

const SWITCHES = {
  decompress: 'Unzip gzip content.',
  'metadata-only': 'Deliver the headers without the body.',
  'follow-redirect': "Follow redirects that keep the file's name.",
  privileged: 'Keep each file until the subscriber releases it.',
  use100: 'Send Expect: 100-continue.',
  digest: 'Send a Content-Digest.',
  sign: `Sign each delivery by RFC 9421. The secret is ${SIGNING_SECRET}, or is generated.`,
  bearer: `Send the token in ${NEW_PASSWORD} as Bearer.`,
};

type Switches =
  'decompress' | 'metadataOnly' | 'followRedirect' | 'privileged' | 'use100' | 'digest' | 'sign' | 'bearer';

/** `false` comes from a `--no-` option. */
export interface SubscriptionOptions extends Partial<Record<Switches, boolean>> {
  to?: string;
  login?: string;
  owner?: string;
  only?: string[] | false;
  concurrency?: string;
  rateLimit?: string;
  header?: string[];
  removeHeader?: string[];
  oauth?: string | false;
  oauthClient?: string;
  oauthScope?: string;
  oauthAudience?: string;
  oauthInBody?: boolean;
  clientCert?: string | false;
  clientKey?: string;
}

export function withSubscriptionOptions(command: Command): Command {
  for (const [name, meaning] of Object.entries(SWITCHES))
    command.option(`--${name}`, meaning).option(`--no-${name}`, 'Do not.');
  const collectPatterns = (value: string, earlier: string[] | false = []) => collect(value, earlier || []);
  return command
    .option('--only <GLOB>', "Only names that match, such as '*.xml'. Repeatable.", collectPatterns)
    .option('--no-only', 'All names.')
    .option('--concurrency <N>', "The most files in flight. 0 is the server's default.")
    .option('--rate-limit <RATE>', 'The most files to send, such as 50/s or 10/m, or off.')
    .option('--header <NAME:VALUE>', 'Add this header to each delivery. Repeatable.', collect)
    .option('--remove-header <NAME>', 'Stop adding it. Repeatable.', collect)
    .option('--login <ID>', `Sent to the subscriber, with the password in ${NEW_PASSWORD}.`)
    .option('--oauth <TOKEN-URL>', `Send a token from here, for --oauth-client with the secret in ${NEW_PASSWORD}.`)
    .option('--no-oauth', 'Do not.')
    .option('--oauth-client <ID>', 'The client id.')
    .option('--oauth-scope <TEXT>', 'The scopes to ask for.')
    .option('--oauth-audience <TEXT>', 'For token servers that want one.')
    .option('--oauth-in-body', "Put the client's id and secret into the form, not into a Basic header.")
    .option('--client-cert <FILE>', `Show this certificate: PEM or PKCS#12, with any password in ${KEY_PASSWORD}.`)
    .option('--no-client-cert', 'Show none.')
    .option('--client-key <FILE>', 'Its private key, if that is in a file of its own.')
    .option('--owner <NAME>', 'The X-DMAAP-DR-ON-BEHALF-OF that may manage it.');
}

function secretFor(option: string, what: string): string {
  const secret = process.env[NEW_PASSWORD];
  if (secret === undefined) throw new UsageError(`${option} needs ${what} in ${NEW_PASSWORD}.`);
  return secret;
}

function readHeaders({ header = [], removeHeader = [] }: SubscriptionOptions): Change['headers'] {
  const added = header.map((text): [string, string] => {
    const [, name, value = ''] = /^([^:=]+)[:=](.*\S.*)$/s.exec(text) ?? [];
    // The value may be a secret, so the message does not repeat it.
    if (name === undefined) throw new UsageError("--header must have a name and a value, such as 'X-Tenant: east'.");
    return [name.trim(), value.trim()];
  });
  const all = [...removeHeader.map((name): [string, string] => [name, '']), ...added];
  return all.length > 0 ? Object.fromEntries(all) : undefined;
}

function readOAuth(options: SubscriptionOptions): Change['oauth'] {
  const { oauth: tokenUrl, oauthClient: clientId, oauthScope: scope, oauthAudience: audience, oauthInBody } = options;
  if (!tokenUrl) {
    if (clientId ?? scope ?? audience ?? oauthInBody)
      throw new UsageError('The --oauth- options need --oauth TOKEN-URL.');
    return tokenUrl === false ? {} : undefined;
  }
  if (clientId === undefined) throw new UsageError('--oauth needs --oauth-client.');
  const clientSecret = secretFor('--oauth', "the client's secret");
  return { tokenUrl, clientId, clientSecret, scope, audience, authentication: oauthInBody ? 'body' : undefined };
}

function readCertificate({ clientCert, clientKey }: SubscriptionOptions): Change['clientCertificate'] {
  if (!clientCert) {
    if (clientKey !== undefined) throw new UsageError('--client-key needs --client-cert.');
    return clientCert === false ? {} : undefined;
  }
  const passphrase = process.env[KEY_PASSWORD];
  const store = readKeyStore(clientCert, passphrase);
  const { key } = clientKey === undefined ? store : readKeyStore(clientKey, passphrase);
  const keyFile = clientKey ?? clientCert;
  if (store.certificates.length === 0) throw new UsageError(`${clientCert} holds no certificate.`);
  if (key === undefined) throw new UsageError(`${keyFile} holds no private key. Name one with --client-key.`);
  try {
    const plainKey = createPrivateKey({ key, passphrase }).export({ type: 'pkcs8', format: 'pem' });
    return { certificate: store.certificates.join(''), key: String(plainKey) };
  } catch (error) {
    throw new UsageError(`The key in ${keyFile} cannot be read. Is ${KEY_PASSWORD} right? (${errorMessage(error)})`);
  }
}

function readRateLimit(text: string | undefined): number | undefined {
  const rate = text === undefined ? undefined : parseRate(text);
  if (text === undefined || rate !== undefined) return rate;
  throw new UsageError(`--rate-limit must be like 50/s, 10/m or 2/h, or off, not ${JSON.stringify(text)}.`);
}

function readBearerToken(bearer: boolean | undefined): string | undefined {
  if (!bearer) return bearer === false ? '' : undefined;
  const token = secretFor('--bearer', 'the token').trim();
  if (token === '') throw new UsageError(`--bearer needs the token in ${NEW_PASSWORD}, which is empty.`);
  return token;
}

/** Also returns a signing secret that it generated, for the command to print once. */
export function readChange(options: SubscriptionOptions): { change: Change; generatedSecret?: string | undefined } {
  const { to: url, login: user, owner, only, concurrency, sign } = options;
  const { decompress, metadataOnly, followRedirect, privileged, use100, digest } = options;
  if (sign && digest === false) throw new UsageError('A signature covers the digest, so leave --no-digest out.');
  const givenSecret = process.env[SIGNING_SECRET];
  const generatedSecret = sign && !givenSecret ? randomText(43) : undefined;
  const change = {
    url,
    user,
    owner,
    decompress,
    metadataOnly,
    followRedirect,
    privileged,
    use100,
    digest,
    password: user
      ? secretFor('--login', "the subscriber's password")
      : user === ''
        ? process.env[NEW_PASSWORD]
        : undefined,
    only: only === false ? [] : only,
    concurrency: concurrency === undefined ? undefined : wholeNumber('--concurrency', concurrency),
    rateLimit: readRateLimit(options.rateLimit),
    headers: readHeaders(options),
    bearerToken: readBearerToken(options.bearer),
    oauth: readOAuth(options),
    clientCertificate: readCertificate(options),
    signingSecret: sign ? (generatedSecret ?? givenSecret) : sign === false ? '' : undefined,
  };
  return { change, generatedSecret };
}
