import { LOG_LEVELS } from '../support/log-levels.js';
import { DATA_ROUTER_SETTINGS } from './data-router-settings.js';
import { postgresUrl } from './database-url.js';
import { IDENTITY_SETTINGS } from './identity-settings.js';
import {
  baseUrl,
  certificateFile,
  duration,
  hostName,
  integer,
  issuerList,
  loginAlias,
  permission,
  natsCredentialsFile,
  natsUrl,
  network,
  oneOf,
  origin,
  privateKeyFile,
  rereadable,
  secretText,
  size,
  text,
  timeout,
  word,
} from './option-types.js';
import { option, optional, repeatable, toggle, type ValuesOf } from './options.js';
import { QUOTA_SETTINGS } from './quota-settings.js';
import { SECRET_KEY_SETTINGS } from './secret-key-settings.js';
import { workerCount } from './worker-count.js';

const server = {
  ports: repeatable('port', integer(0, 65_535), '3904', 'Every port serves every API. 0 picks a free one.'),
  host: option(
    'host',
    text('ADDRESS'),
    '127.0.0.1',
    'The address to listen on. Beyond loopback, --auth must be given.',
  ),
  workers: option('workers', workerCount, '1', 'Processes that serve together. auto is one for each core, up to 8.'),
  publicUrl: optional('public-url', baseUrl, "Where links start, behind a proxy. Otherwise the request's Host."),
  trustedProxies: repeatable(
    'trusted-proxy',
    network,
    undefined,
    'A proxy whose X-Forwarded-For, -Proto and -Host are believed.',
  ),
  allowedHosts: repeatable(
    'allowed-host',
    hostName,
    undefined,
    'Refuse a request for any other Host, except a health check.',
  ),
  corsOrigins: repeatable('cors-origin', origin, undefined, 'Lets a browser app on this origin use every API.'),
  maxConnections: option('max-connections', integer(1, 1_000_000), '20000', 'For each port. More are closed at once.'),
  idleTimeoutMs: option(
    'idle-timeout',
    timeout,
    '60s',
    'A request or reply that makes no progress for this long is cut.',
  ),
  drainTimeoutMs: option('drain-timeout', timeout, '10s', 'How long work in progress may take to finish on SIGTERM.'),
  clockJumpWaitMs: option(
    'clock-jump-wait',
    duration,
    '10m',
    "How long a jump of the system's clock must last before waits and expiry go by the new time.",
  ),
  chartIntervalMs: option(
    'chart-interval',
    timeout,
    '10s',
    "The time between two points of the console's charts, which have 360.",
  ),
  logLevel: option('log-level', oneOf(LOG_LEVELS), 'info', 'debug adds a line for each request.'),
};

export const TLS_SETTINGS = {
  tlsCert: optional('tls-cert', text('FILE'), 'The certificate and its chain, as PEM. It is read again on SIGHUP.'),
  tlsKey: optional('tls-key', text('FILE'), 'Its private key, as PEM.'),
  tlsPfx: optional('tls-pfx', text('FILE'), 'Both in one PKCS#12 store.'),
  tlsPassword: optional('tls-password', secretText, 'For the key or the store. Prefer the variable.'),
  tlsClientCa: optional('tls-client-ca', text('FILE'), 'The authorities whose client certificates name identities.'),
};

const tls = {
  tlsPorts: repeatable('tls-port', integer(0, 65_535), undefined, 'Serves every API over HTTPS.'),
  tlsOnly: toggle('tls-only', 'Open no plain port.'),
  ...TLS_SETTINGS,
  tlsClientIssuers: optional('tls-client-issuers', issuerList, 'Only client certificates from these issuers count.'),
};

const access = {
  auth: optional(
    'auth',
    oneOf(['open', 'aaf', 'teams']),
    "It is remembered for later starts. A new installation is open, which lets anyone make and use feeds and topics. teams guards every API and keeps teams apart. aaf guards every API with ONAP's permissions.",
  ),
  adminPassword: optional(
    'admin-password',
    secretText,
    "The super-user's. Otherwise one is generated. Prefer the variable.",
  ),
  trustedNetworks: repeatable(
    'trusted-net',
    network,
    undefined,
    'May use the routes whose clients cannot send credentials.',
  ),
  openTopicPrefixes: repeatable(
    'open-topic-prefix',
    text('TEXT'),
    undefined,
    'Topics whose names start with this need no permission.',
  ),
  trustPermission: optional('trust-perm', permission, 'Its holders may act as others through USER_CHAIN.'),
  defaultRealm: option(
    'default-realm',
    text('DOMAIN', /^[\w.-]+$/, 'a domain name'),
    'trunkline.local',
    'Completes a login name without an @.',
  ),
  oldRoot: optional(
    'old-root',
    text('NAMESPACE', /^[\w-]{1,60}(\.[\w-]{1,60}){1,3}$/, 'a namespace such as org.osaaf.aaf'),
    "An earlier AAF's root namespace, whose permissions then count as those of local.trunkline.",
  ),
  aafEnvironment: optional(
    'aaf-env',
    text('NAME'),
    'A certificate identity written as id:ENV counts only if ENV is this.',
  ),
};

export const STORAGE_SETTINGS = {
  data: option(
    'data',
    text('DIR'),
    './data',
    'On one machine it holds everything, for one server at a time. Created with mode 0700.',
  ),
  databaseUrl: optional('database', postgresUrl, 'PostgreSQL, in place of SQLite. Prefer the variable.'),
  spool: optional(
    'spool',
    text('DIR'),
    "Holds large file bodies. A cluster's nodes must share it. Otherwise it is in --data.",
  ),
  natsUrls: repeatable('nats', natsUrl, undefined, 'JetStream, for events and large file bodies.'),
  natsCredentials: optional(
    'nats-creds',
    rereadable(natsCredentialsFile),
    "A NATS user's JWT and seed, to log in with.",
  ),
  natsCa: optional('nats-ca', rereadable(certificateFile), 'Also trusted for NATS. With it, TLS is required.'),
  natsCert: optional('nats-cert', rereadable(certificateFile), 'A client certificate for NATS and its chain, as PEM.'),
  natsKey: optional('nats-key', rereadable(privateKeyFile), 'Its private key, as PEM.'),
  natsReplicas: optional(
    'nats-replicas',
    integer(1, 5),
    'For new streams. Otherwise 3 in a NATS cluster, and 1 without.',
  ),
  minFreeDiskBytes: option('min-free-disk', size(), '128MiB', 'With less room, new files and events are refused.'),
  ...SECRET_KEY_SETTINGS,
};

const messageRouter = {
  maxPublishBytes: option(
    'max-publish-size',
    size('1KiB', '128MiB'),
    '16MiB',
    'One publish of events, also once unzipped.',
  ),
  maxMessageBytes: option('max-message-size', size('1B', '64MiB'), '4MiB', 'One event.'),
  maxPollWaitMs: option('max-poll-wait', timeout, '10m', 'The longest timeout that a poll may ask for.'),
  maxWaitingPolls: option('max-waiting-polls', integer(1, 1_000_000), '10000', 'Polls and tails at one time.'),
  emptyPollsPerMinute: optional('max-empty-polls', integer(1, 1000), 'For each member and minute, averaged over five.'),
  ackTimeoutMs: option('ack-timeout', timeout, '30s', 'How long a batch polled with ack=manual is leased.'),
  eventMaxAgeMs: option(
    'event-max-age',
    duration,
    '7d',
    'How long events are kept, unless their topic says otherwise.',
  ),
  topicMaxBytes: optional('topic-max-size', size('1B'), 'How much each topic keeps, unless it says otherwise.'),
  groupMaxIdleMs: option('group-max-idle', duration, '30d', 'A group that is not polled for this long is removed.'),
  consumeMeta: toggle('consume-meta', 'Wrap each consumed event with its offset, unless the poll says otherwise.'),
  consumePretty: toggle('consume-pretty', 'Put a line feed after each consumed event, unless the poll says otherwise.'),
  transactionIds: toggle('transaction-ids', 'Add a transaction id to the reply to every publish of events.'),
  adminSecret: optional('admin-secret', secretText, 'The secret of the API key named admin. Prefer the variable.'),
};

const provisioning = {
  topicProject: option('topic-project', word, '99999', "The project in Bus Controller's FQTN_PROJECTID topic names."),
  site: optional(
    'site',
    word,
    "This server's location in Bus Controller. Topics' replication cases then set up its mirrors.",
  ),
};

const sessionKeys = {
  tokenMaxAgeMs: optional('token-max-age', duration, 'How long a token lasts. Otherwise it never expires.'),
  supersededTokenMaxAgeMs: option(
    'superseded-token-max-age',
    duration,
    '30d',
    'How long a superseded token is recognised.',
  ),
  loginModule: option('login-module', word, 'aaf', 'For a login that names none.'),
  loginAliases: repeatable(
    'login-alias',
    loginAlias,
    undefined,
    'Lets one module name stand for another, as in pam=aaf.',
  ),
  pamService: optional('pam-service', word, 'Turns the module pam on, with this PAM service.'),
  pamRealms: repeatable(
    'pam-realm',
    word,
    undefined,
    'Turns it on for this realm, with the PAM service of the same name.',
  ),
  pamConfigDirectory: optional(
    'pam-config',
    text('DIR'),
    "Holds the PAM services, in place of the system's directory.",
  ),
  ldapUrl: optional(
    'ldap-url',
    text('URL', /^ldaps?:\/\/[^\s@/]+\/?$/, 'an ldap or ldaps URL'),
    'Turns the module ldap on.',
  ),
  ldapUserDn: optional(
    'ldap-user-dn',
    text('DN', /=.*\{user\}|^\{user\}@/, 'a name with {user} in it'),
    'What to bind as, such as uid={user},dc=example,dc=org.',
  ),
  ldapCa: optional('ldap-ca', certificateFile, 'Trusted for the directory. With an ldap URL it turns StartTLS on.'),
};

/** By heading, for the settings reference. */
export const SETTING_GROUPS = {
  Server: server,
  Access: access,
  Quotas: QUOTA_SETTINGS,
  Identity: IDENTITY_SETTINGS,
  HTTPS: tls,
  Storage: STORAGE_SETTINGS,
  'Data Router': DATA_ROUTER_SETTINGS,
  'Message Router': messageRouter,
  Provisioning: provisioning,
  'Session keys': sessionKeys,
};

export const SETTINGS = {
  ...server,
  ...access,
  ...QUOTA_SETTINGS,
  ...IDENTITY_SETTINGS,
  ...tls,
  ...STORAGE_SETTINGS,
  ...DATA_ROUTER_SETTINGS,
  ...messageRouter,
  ...provisioning,
  ...sessionKeys,
};

export type Settings = ValuesOf<typeof SETTINGS>;
