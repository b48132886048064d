// Each URL is given to psql too, so that what it should mean is libpq's word and not ours.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { createPrivateKey } from 'node:crypto';
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import { openPostgres } from '../../dist/src/storage/postgres/database.js';
import { createAuthority } from '../support/certificates.js';
import { directoryWith, temporaryDirectory } from '../support/cleanup.js';
import { startPostgres } from '../support/engines.js';
import { run, runTrunkline } from '../support/processes.js';

// Neither side may find files or variables of whoever runs the tests.
process.env.HOME = temporaryDirectory(file);
for (const name of Object.keys(process.env)) if (name.startsWith('PG')) delete process.env[name];

const PASSWORD = 'p@ss/w+rd:?%';
const authority = createAuthority(file);
const stranger = createAuthority(file);
const server = authority.issue();
const client = authority.issue('/CN=certified');

const ACCESS = `
  local all test trust
  host all test 127.0.0.1/32 trust
  hostssl all tls_only 127.0.0.1/32 trust
  hostssl all certified 127.0.0.1/32 cert
  host all secret 127.0.0.1/32 scram-sha-256
  host all cleartext 127.0.0.1/32 password`;

const [secure, plain] = await Promise.all([
  startPostgres(file, {
    files: { 'server.crt': server.cert, 'server.key': server.key, 'ca.crt': authority.cert, 'pg_hba.conf': ACCESS },
    settings: ['ssl=on', 'ssl_min_protocol_version=TLSv1.3', 'ssl_ca_file=ca.crt', 'unix_socket_directories=.'],
  }),
  startPostgres(file),
]);
for (const role of ['tls_only', 'certified', 'secret', 'cleartext'])
  await secure.query(`create role ${role} superuser login password '${PASSWORD}'`);

const passwordLine = `127.0.0.1:*:postgres:secret:${PASSWORD.replace(':', '\\:')}`;
const files = directoryWith(file, {
  'locked.key': createPrivateKey(client.key).export({
    type: 'pkcs8',
    format: 'pem',
    cipher: 'aes-128-cbc',
    passphrase: 'phrase',
  }),
  pgpass: `elsewhere:*:*:*:wrong\n${passwordLine}\n`,
  'public-pgpass': passwordLine,
});
for (const name of ['locked.key', 'pgpass']) chmodSync(join(files, name), 0o600);
chmodSync(join(files, 'public-pgpass'), 0o644);

function revocationListFor({ certFile }) {
  const config = '[ca]\ndefault_ca = own\n[own]\ndatabase = index\ndefault_md = sha256\ndefault_crl_days = 1\n';
  const cwd = directoryWith(file, { index: '', config });
  const signing = ['ca', '-config', 'config', '-cert', authority.certFile, '-keyfile', authority.keyFile];
  execFileSync('openssl', [...signing, '-revoke', certFile], { cwd, stdio: 'pipe' });
  execFileSync('openssl', [...signing, '-gencrl', '-out', 'revoked.crl'], { cwd, stdio: 'pipe' });
  return join(cwd, 'revoked.crl');
}

const SESSION = `select concat_ws(' ', current_user, case when ssl then 'tls' else 'plain' end, current_setting('test.mark', true))
  as session from pg_stat_ssl where pid = pg_backend_pid()`;

/** Resolves to a description of the session, or to the error. */
async function tryTrunkline(url, warnings = []) {
  try {
    const { db } = await openPostgres(url, {
      warn: (fields) => warnings.push(fields),
      debug() {},
      info() {},
      error() {},
    });
    return (await db.read.raw(SESSION).finally(() => db.close())).rows[0].session;
  } catch (error) {
    return error;
  }
}

const at = (login, parameters, host = `127.0.0.1:${secure.port}`) =>
  `postgres://${login}@${host}/postgres?${parameters}`;
const withPassword = (user) => `${user}:${encodeURIComponent(PASSWORD).replace('%2B', '+')}`;
const WITHOUT_TLS = `127.0.0.1:${plain.port}`;
const OTHER_NAME = `other.invalid:${secure.port}`;
const ROOT = `sslrootcert=${authority.certFile}`;
const WRONG_ROOT = `sslrootcert=${stranger.certFile}`;
const CERTIFICATE = `sslmode=require&sslcert=${client.certFile}`;

/** A pattern is the cause of a refusal. */
const CASES = {
  'no sslmode prefers TLS': [at('test', ''), 'test tls'],
  'no sslmode does without TLS': [at('test', '', WITHOUT_TLS), 'test plain'],
  disable: [at('test', 'sslmode=disable'), 'test plain'],
  'disable, where TLS is needed': [at('tls_only', 'sslmode=disable'), /no pg_hba.conf entry/],
  allow: [at('test', 'sslmode=allow'), 'test plain'],
  'allow, where TLS is needed': [at('tls_only', 'sslmode=allow'), 'tls_only tls'],
  'prefer, with another authority': [at('test', `sslmode=prefer&${WRONG_ROOT}`), 'test plain'],
  require: [at('test', 'sslmode=require'), 'test tls'],
  'require, without TLS': [at('test', 'sslmode=require', WITHOUT_TLS), /does not support SSL/],
  'require, with another authority': [at('test', `sslmode=require&${WRONG_ROOT}`), /certificate/],
  'ssl=true, without TLS': [at('test', 'ssl=true', WITHOUT_TLS), /does not support SSL/],
  'verify-ca, under another name': [at('test', `sslmode=verify-ca&${ROOT}&hostaddr=127.0.0.1`, OTHER_NAME), 'test tls'],
  'verify-ca, with no authority': [at('test', 'sslmode=verify-ca'), /needs sslrootcert/],
  'verify-full, by address': [at('test', `sslmode=verify-full&${ROOT}`), 'test tls'],
  'verify-full, by name': [
    at('test', `sslmode=verify-full&${ROOT}&hostaddr=127.0.0.1`, `localhost:${secure.port}`),
    'test tls',
  ],
  'verify-full, under another name': [
    at('test', `sslmode=verify-full&${ROOT}&hostaddr=127.0.0.1`, OTHER_NAME),
    /does not match/,
  ],
  'verify-full, with no authority': [at('test', 'sslmode=verify-full'), /certificate/],
  'verify-full, with a missing file': [
    at('test', `sslmode=verify-full&sslrootcert=${files}/none`),
    /sslrootcert cannot be read/,
  ],
  'a TLS version that the server refuses': [
    at('test', 'sslmode=require&ssl_max_protocol_version=TLSv1.2'),
    /protocol version/,
  ],
  'a revoked certificate': [at('test', `sslmode=verify-ca&${ROOT}&sslcrl=${revocationListFor(server)}`), /revoked/],
  'a client certificate': [at('certified', `${CERTIFICATE}&sslkey=${client.keyFile}`), 'certified tls'],
  'an encrypted key': [
    at('certified', `${CERTIFICATE}&sslkey=${files}/locked.key&sslpassword=phrase`),
    'certified tls',
  ],
  'a wrong sslpassword': [
    at('certified', `${CERTIFICATE}&sslkey=${files}/locked.key&sslpassword=other`),
    /sslpassword/,
  ],
  'no client certificate': [at('certified', 'sslmode=require'), /requires a valid client certificate/],
  'a password with special characters': [at(withPassword('secret'), ''), 'secret tls'],
  'a wrong password': [at('secret:hunter2', ''), /password authentication failed/],
  'no password': [at('secret', ''), /asks for a password/],
  'a password file': [at('secret', `passfile=${files}/pgpass`), 'secret tls'],
  'a password file that others may read': [at('secret', `passfile=${files}/public-pgpass`), /others than its owner/],
  'channel binding': [at(withPassword('secret'), 'channel_binding=require'), 'secret tls'],
  'channel binding, without TLS': [
    at(withPassword('secret'), 'channel_binding=require&sslmode=disable'),
    /channel_binding/,
  ],
  'channel binding, with a login in clear': [
    at(withPassword('cleartext'), 'channel_binding=require'),
    /channel_binding/,
  ],
  'channel binding, with no login': [at('test', 'channel_binding=require'), /channel_binding/],
  'several hosts': [at('test', 'target_session_attrs=read-write', `127.0.0.1:1,${WITHOUT_TLS}`), 'test plain'],
  'hosts as parameters': [
    `postgresql://?host=127.0.0.1,127.0.0.1&port=1,${secure.port}&user=test&dbname=postgres`,
    'test tls',
  ],
  'a Unix socket': [
    at('test', 'sslmode=require', `${encodeURIComponent(secure.directory)}:${secure.port}`),
    'test plain',
  ],
  options: [at('test', 'options=-c%20test.mark%3Da+b'), 'test tls a+b'],
};

for (const [title, [url, expected]] of Object.entries(CASES)) {
  test(`as in libpq: ${title}`, async () => {
    const [ours, psql] = await Promise.all([tryTrunkline(url), run('psql', ['-XAtw', '-c', SESSION, url])]);
    if (typeof expected === 'string') {
      assert.equal(psql.stdout.trim(), expected, psql.stderr);
      assert.equal(ours, expected);
    } else {
      assert.equal(psql.code, 2);
      assert.match(ours.message, /^--database cannot be used: [^\n]+$/);
      assert.match(ours.message, expected);
      assert.doesNotMatch(ours.message, /hunter2|w\+rd/);
    }
  });
}

test('a parameter that has no effect is named in the log', async () => {
  const warnings = [];
  assert.equal(await tryTrunkline(at('test', 'keepalives_count=3'), warnings), 'test tls');
  assert.deepEqual(warnings, [{ parameter: 'keepalives_count' }]);
});

test('a bad URL is one line, without its password', async () => {
  const { code, stderr } = await runTrunkline(['serve', '--database', at('me:hunter2', 'sslmode=strict')]);
  assert.notEqual(code, 0);
  assert.match(stderr, /^[^\n]*--database must be a URL .*\(sslmode must be one of: disable, [^\n]*\n$/);
  assert.doesNotMatch(stderr, /hunter2/);
});
