// Which connection parameters exist, and which values of them Trunkline can honour.
import { readUrlParameters, type Parameters } from './url.js';

interface Rule {
  /** The environment variable that gives the value if the URL does not. */
  variable?: string;
  /** A list of the values that are taken, or that it is a whole number. Without this, any text is. */
  values?: readonly string[] | 'number';
  /** It is taken, with a warning. */
  hasNoEffect?: true;
}

const TLS_VERSIONS = ['TLSv1', 'TLSv1.1', 'TLSv1.2', 'TLSv1.3'];
const SWITCH = ['0', '1'];

const RULES = new Map<string, Rule>(
  Object.entries({
    host: { variable: 'PGHOST' },
    hostaddr: { variable: 'PGHOSTADDR' },
    port: { variable: 'PGPORT' },
    dbname: { variable: 'PGDATABASE' },
    user: { variable: 'PGUSER' },
    password: { variable: 'PGPASSWORD' },
    passfile: { variable: 'PGPASSFILE' },
    options: { variable: 'PGOPTIONS' },
    application_name: { variable: 'PGAPPNAME' },
    fallback_application_name: {},
    connect_timeout: { variable: 'PGCONNECT_TIMEOUT', values: 'number' },
    // Trunkline writes, so each of these finds the primary, and the values that ask for a standby are refused.
    target_session_attrs: { variable: 'PGTARGETSESSIONATTRS', values: ['any', 'read-write', 'primary'] },
    client_encoding: { values: ['UTF8', 'utf8', 'UTF-8', 'utf-8', 'auto'] },
    keepalives: { values: SWITCH },
    keepalives_idle: { values: 'number' },
    channel_binding: { variable: 'PGCHANNELBINDING', values: ['disable', 'prefer', 'require'] },
    gssencmode: { variable: 'PGGSSENCMODE', values: ['disable', 'prefer'] },
    sslmode: {
      variable: 'PGSSLMODE',
      values: ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full', 'no-verify'],
    },
    sslnegotiation: { variable: 'PGSSLNEGOTIATION', values: ['postgres', 'direct'] },
    sslrootcert: { variable: 'PGSSLROOTCERT' },
    sslcrl: { variable: 'PGSSLCRL' },
    sslcert: { variable: 'PGSSLCERT' },
    sslkey: { variable: 'PGSSLKEY' },
    sslpassword: {},
    sslsni: { variable: 'PGSSLSNI', values: SWITCH },
    ssl_min_protocol_version: { variable: 'PGSSLMINPROTOCOLVERSION', values: TLS_VERSIONS },
    ssl_max_protocol_version: { variable: 'PGSSLMAXPROTOCOLVERSION', values: TLS_VERSIONS },
    ssl: { values: ['true', 'false', 'no-verify', ...SWITCH] },
    requiressl: { values: SWITCH },

    keepalives_interval: { hasNoEffect: true },
    keepalives_count: { hasNoEffect: true },
    tcp_user_timeout: { hasNoEffect: true },
    sslcompression: { hasNoEffect: true },
    load_balance_hosts: { hasNoEffect: true },

    // These are the `pg` package's own, in milliseconds. libpq does not know them.
    query_timeout: { values: 'number' },
    statement_timeout: { values: 'number' },
    lock_timeout: { values: 'number' },
    idle_in_transaction_session_timeout: { values: 'number' },
  } satisfies Record<string, Rule>),
);

function check(name: string, value: string): void {
  const rule = RULES.get(name);
  if (!rule) throw new Error(`the parameter ${name} is not supported`);
  const { values } = rule;
  if (values === 'number' && !/^\d{1,9}$/.test(value)) throw new Error(`${name} must be a whole number`);
  if (typeof values === 'object' && !values.includes(value))
    throw new Error(`${name} must be one of: ${values.join(', ')}`);
}

/** `ssl` and `requiressl` are older ways to give `sslmode`. */
function olderSslMode({ ssl, requiressl }: Parameters): string | undefined {
  if (ssl === 'false' || ssl === '0') return 'disable';
  return ssl !== undefined || requiressl === '1' ? 'require' : undefined;
}

/** The URL's parameters, and for those that it leaves out the environment's. Throws if one cannot be honoured. */
export function readParameters(url: string, env: NodeJS.ProcessEnv): Parameters {
  const parameters = readUrlParameters(url);
  parameters.sslmode ??= olderSslMode(parameters);
  for (const [name, { variable }] of RULES) if (variable && env[variable]) parameters[name] ??= env[variable];
  for (const [name, value] of Object.entries(parameters)) if (value !== undefined) check(name, value);
  return parameters;
}

export const namesWithoutEffect = (parameters: Parameters): string[] =>
  Object.keys(parameters).filter((name) => RULES.get(name)?.hasNoEffect);
