import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parseTarget } from '../../dist/src/storage/postgres/target.js';

const hostsOf = (url, env = {}) => parseTarget(url, env).hosts.map(({ name, port }) => `${name} ${port}`);

test('each host has its own port, or the usual one', () => {
  assert.deepEqual(hostsOf('postgres://a:1,[::1]:2,b/db'), ['a 1', '::1 2', 'b 5432']);
  assert.deepEqual(hostsOf('postgres:///db?host=a,b&port=7'), ['a 7', 'b 7']);
});

test('the environment fills in what the URL leaves out, and no more', () => {
  const env = { PGHOST: 'other', PGPORT: '7', PGSSLMODE: 'verify-full' };
  assert.deepEqual(hostsOf('postgres://given/db', env), ['given 7']);
  assert.equal(parseTarget('postgres://given/db', env).sslMode, 'verify-full');
  assert.equal(parseTarget('postgres://given/db?sslmode=disable', env).sslMode, 'disable');
});

test('a password may hold an @ or a ? as it is, and a parameter may hold an @', () => {
  assert.equal(parseTarget('postgres://me:a@b?c@host/db', {}).parameters.password, 'a@b?c');
  assert.equal(parseTarget('postgres://host?user=me@realm', {}).parameters.user, 'me@realm');
});

test('what cannot be honoured is refused by name, without a piece of the password', () => {
  const causes = {
    'mysql://me:hunter2@host/db': /start with postgres:/,
    'postgres://me:hunter2/x@host/db': /an @ after its host/,
    'postgres://me:hunter2%@host/db': /no valid escape/,
    'postgres://me:hunter2/db': /port is malformed/,
    'postgres://me:hunter2@host:70000/db': /from 1 to 65535/,
    'postgres://a,b,c/db?port=1,2': /one for each host/,
    'postgres://host/db?hostaddr=name': /IP addresses/,
    'postgres://host/db?hunter2': /name=value/,
    'postgres://host/db?sslmod=require': /sslmod is not supported/,
    'postgres://host/db?service=mine': /service is not supported/,
    'postgres://host/db?target_session_attrs=standby': /one of: any, read-write, primary/,
    'postgres://host/db?gssencmode=require': /gssencmode must be/,
    'postgres://host/db?connect_timeout=soon': /whole number/,
    'postgres://host/db?sslrootcert=system&sslmode=require': /needs sslmode=verify-full/,
  };
  for (const [url, cause] of Object.entries(causes))
    assert.throws(
      () => parseTarget(url, {}),
      ({ message }) => cause.test(message) && !message.includes('hunter2'),
      url,
    );
});
