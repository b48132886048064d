// Key stores, tokens, sealed secrets, and what says how to log in to PostgreSQL.
import assert from 'node:assert/strict';
import { createPrivateKey, randomBytes, X509Certificate } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as file from 'node:test';
import { test } from 'node:test';
import fc from 'fast-check';
import { createLocalJWKSet, exportJWK, generateKeyPair, SignJWT } from 'jose';
import { verifyJwt } from '../../../dist/src/aaf/provider/verify.js';
import { readKeyStore } from '../../../dist/src/http/key-stores.js';
import { StorageUnavailable } from '../../../dist/src/storage/errors.js';
import { findPassword } from '../../../dist/src/storage/postgres/pgpass.js';
import { parseTarget } from '../../../dist/src/storage/postgres/target.js';
import { readUrlParameters } from '../../../dist/src/storage/postgres/url.js';
import { DamagedSecret, Keyring, MARK } from '../../../dist/src/storage/secrets/keyring.js';
import { createAuthority } from '../../support/certificates.js';
import { temporaryDirectory } from '../../support/cleanup.js';
import {
  assertAgrees,
  assertBounded,
  awkwardText,
  damaged,
  forAll,
  forAllAsync,
  goodOrDamaged,
  isPlainError,
  outcomeOf,
  readByPython,
  samplesOf,
  textOf,
  withOneCopyOf,
  withPython,
} from './fuzzing.js';

const KIB = 1024;
const directory = temporaryDirectory(file);
const saved = (content, name = 'input') => (
  writeFileSync(join(directory, name), content, { mode: 0o600 }),
  join(directory, name)
);

const authority = createAuthority(file);
const issued = authority.issue();
const fingerprintOf = (pem) => new X509Certificate(pem).fingerprint256;

test('a PKCS#12 store with changed bytes is refused, and with a MAC never gives another certificate', () => {
  const stores = [[], ['-legacy'], ['-nomac', '-certpbe', 'NONE'], ['-nomac', '-certpbe', 'PBE-SHA1-3DES']].map(
    (flags) => ({
      hasMac: !flags.includes('-nomac'),
      bytes: readFileSync(authority.toPkcs12(issued, 'secret', ['-iter', '2', ...flags])),
    }),
  );
  const assertSame = ({ key, certificates }) => {
    assert.equal(fingerprintOf(certificates[0]), fingerprintOf(issued.cert));
    assert.ok(createPrivateKey(key).equals(createPrivateKey(issued.key)));
  };
  for (const { bytes } of stores) assertSame(readKeyStore(saved(bytes), 'secret'));
  const change = fc.noBias(fc.tuple(fc.nat(), fc.oneof(fc.nat(255), fc.constantFrom(0, 0x30, 0x80, 0x84, 0xff))));
  forAll(
    fc.tuple(fc.constantFrom(...stores), fc.array(change, { minLength: 1, maxLength: 3 })),
    ([{ hasMac, bytes }, changes]) => {
      const changed = Buffer.from(bytes);
      // The first two bytes tell it from PEM.
      for (const [at, byte] of changes) changed[2 + (at % (changed.length - 2))] = byte;
      outcomeOf(() => {
        const store = readKeyStore(saved(changed), 'secret');
        // One change can cut the MAC off, and a second then goes unnoticed.
        if (hasMac && changes.length === 1) assertSame(store);
      });
    },
    300,
  );
});

test("a cipher's count of iterations that damage has made huge is refused at once", () => {
  for (const cipher of ['AES-256-CBC', 'PBE-SHA1-3DES']) {
    const bytes = readFileSync(
      authority.toPkcs12(issued, 'secret', ['-iter', '32639', '-nomac', '-certpbe', 'NONE', '-keypbe', cipher]),
    );
    // The two bytes before the count are the end of the salt. They become the count's start, so no other length changes.
    const count = bytes.indexOf(Buffer.from('02027f7f', 'hex'), bytes.length - 400);
    const saltLength = bytes[count - 10] === 4 && bytes[count - 9] === 8 ? 8 : 16;
    bytes[count - saltLength - 1] -= 2;
    bytes.write('02047f7f7f7f', count - 2, 'hex');
    assert.throws(() => readKeyStore(saved(bytes), 'secret'), /its cipher takes too many iterations/);
  }
});

test('PEM blocks are found among any text', () => {
  forAll(
    fc.tuple(awkwardText, awkwardText, fc.constantFrom('\n', '\r\n', '\n  '), fc.constantFrom('utf8', 'utf16le')),
    ([before, after, lineEnd, encoding]) => {
      const text = `#${before}\n${String(issued.cert).replaceAll('\n', lineEnd)}${after}`;
      assert.deepEqual(readKeyStore(saved(Buffer.from(text, encoding))).certificates, [String(issued.cert)]);
    },
    300,
  );
  assertBounded('-----BEGIN EC PRIVATE KEY-----\nYQ==\n-----END EC PRIVATE KEY-----\n', 64 * KIB, (text) =>
    readKeyStore(saved(text)),
  );
});

test('a damaged JWT is refused with 401, unless it still says what was signed', async () => {
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const find = createLocalJWKSet({ keys: [{ ...(await exportJWK(publicKey)), kid: 'one' }] });
  const keys = { current: () => Promise.resolve(find), refreshOnDemand: () => Promise.resolve() };
  const claims = { iss: 'https://issuer.example.org', aud: 'trunkline', sub: 'ann', exp: 32_503_680_000 };
  const token = await new SignJWT(claims).setProtectedHeader({ alg: 'ES256', kid: 'one' }).sign(privateKey);
  const verify = (text) => verifyJwt(text, keys, { issuer: claims.iss, audience: [claims.aud] });
  assert.deepEqual(await verify(token), claims);

  const parts = token.split('.');
  const withDamagedPart = (index) =>
    damaged(fc.constant(String(Buffer.from(parts[index], 'base64url'))), ['none', 'HS256', '"crit":["b64"],']).map(
      (json) => parts.with(index, Buffer.from(json).toString('base64url')).join('.'),
    );
  await forAllAsync(fc.oneof(damaged(fc.constant(token)), withDamagedPart(0), withDamagedPart(1)), (text) =>
    verify(text).then(
      (verified) => assert.deepEqual(verified, claims),
      (error) => assert.equal(error.status, 401, error),
    ),
  );
});

test('a secret is unsealed as it was sealed, with a key or without', () => {
  const key = { id: '0123456789ab', bytes: randomBytes(32) };
  const [plain, keyed] = [new Keyring([key]), Object.assign(new Keyring([key]), { currentId: key.id })];
  forAll(
    fc.tuple(fc.constantFrom('', MARK, `${MARK}${key.id}:`), awkwardText, fc.constantFrom(plain, keyed)),
    ([start, rest, keyring]) => assert.equal(keyed.unseal('place', keyring.seal('place', start + rest)), start + rest),
  );
  const isOwn = (error) => error instanceof DamagedSecret || error instanceof StorageUnavailable;
  forAll(damaged(fc.constant(keyed.seal('place', 'secret').slice(MARK.length))), (rest) =>
    outcomeOf(() => assert.equal(keyed.unseal('place', MARK + rest), 'secret'), isOwn),
  );
});

const LIBPQ = `from ctypes import *
libpq = CDLL('libpq.so.5')`;
const withLibpq = withPython('postgresql-client', LIBPQ);
const SAMPLE_URL = 'postgres://ann:hunter2@[::1]:5432,db.example.org:5433/shop?sslmode=require&application_name=a%20b';

test('a URL that is read says what it says to libpq', withLibpq, () => {
  const part = textOf(['a', 'B', '1', '+', '.', '=', 'é', '%40', '%2F', '%3f', '%25', '%20'], 3);
  const host = fc
    .tuple(fc.oneof(part, fc.constant('[::1]')), fc.constantFrom('', ':1', ':5432'))
    .map((pieces) => pieces.join(''));
  const login = fc.oneof(
    fc.constant(''),
    part.map((user) => `${user}@`),
    fc.tuple(part, part).map((pair) => `${pair.join(':')}@`),
  );
  const parameter = fc
    .tuple(fc.constantFrom('host', 'user', 'password', 'dbname', 'options'), part)
    .map((pair) => pair.join('='));
  const url = fc
    .tuple(login, fc.array(host, { maxLength: 2 }), part, fc.array(parameter, { maxLength: 2 }))
    .map(([who, hosts, name, query]) => `postgres://${who}${hosts.join()}/${name}?${query.join('&')}`);
  const script = `${LIBPQ}
class Option(Structure): _fields_ = [(name, c_char_p) for name in 'keyword variable default value label shown'.split()] + [('size', c_int)]
libpq.PQconninfoParse.restype = POINTER(Option)
def read(url):
    found = {}
    for option in libpq.PQconninfoParse(url.encode(), None):
        if not option.keyword: return found
        if option.value: found[option.keyword.decode()] = option.value.decode()`;
  const urls = samplesOf(url);
  assertAgrees(urls, readByPython(script, urls), (text, expected) =>
    assert.deepEqual(readUrlParameters(text), expected),
  );
});

test('a damaged URL is read, or refused without its password', () => {
  const isDiscreet = (error) => isPlainError(error) && !error.message.includes('hunter2');
  forAll(
    withOneCopyOf('hunter2', goodOrDamaged(fc.constant(SAMPLE_URL))),
    (url) => outcomeOf(() => parseTarget(url, {}), isDiscreet),
    3000,
  );
  assertBounded(SAMPLE_URL, 64 * KIB, (url) => readUrlParameters(url), { isOwn: isPlainError });
});

test('a password file gives the password that libpq finds in it', withLibpq, async () => {
  // libpq reads the file when it begins to connect. The socket that it is sent to does not exist.
  const wanted = [directory, '5432', 'a:b', 'ann'];
  const field = (right) => fc.constantFrom(right.replace(':', '\\:'), '*', '*', '*', '\\*', 'other');
  const line = fc.tuple(...wanted.map(field), textOf([...'pé :\\#*'], 5)).map((fields) => fields.join(':'));
  const texts = samplesOf(
    fc
      .array(
        fc.oneof(
          line,
          line.map((text) => `#${text}`),
        ),
        { minLength: 1, maxLength: 4 },
      )
      .map((lines) => lines.join('\n')),
    300,
  );
  const script = `${LIBPQ}
libpq.PQconnectStart.restype = c_void_p
libpq.PQpass.restype = c_char_p
def read(text):
    path = '${saved('', 'pgpass')}'
    with open(path, 'w') as passwords: passwords.write(text)
    connection = c_void_p(libpq.PQconnectStart(("host=${directory} port=5432 dbname=a:b user=ann passfile=" + path).encode()))
    password = libpq.PQpass(connection).decode()
    libpq.PQfinish(connection)
    return password`;
  const theirs = readByPython(script, texts);
  const ours = new Map();
  for (const text of texts)
    ours.set(text, await findPassword(wanted, saved(text)).catch((error) => (isPlainError(error) ? '' : error)));
  assertAgrees(texts, theirs, (text, expected) => assert.equal(ours.get(text), expected));
});
