import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import fc from 'fast-check';
import { identityInCertificate } from '../../dist/src/aaf/rules/certificate.js';
import { actionMatches, instanceMatches } from '../../dist/src/aaf/rules/matching.js';
import { ensurePermission, parsePermission } from '../../dist/src/aaf/rules/names.js';
import { PermissionIndex } from '../../dist/src/aaf/rules/permission-index.js';
import { chainedIdentity } from '../../dist/src/aaf/rules/user-chain.js';
import { FairQueue } from '../../dist/src/support/fair-queue.js';
import { holds } from '../support/properties.js';

// The answers are those of ONAP's CADI library. Where it over-grants or throws, the row is marked as a defect.
const CASES = JSON.parse(readFileSync(new URL('perm-match-cases.json', import.meta.url)));

test("matching gives the original's answers, and no for its defects", () => {
  assert.equal(CASES.length, 150);
  for (const { granted, wanted, kind, matches, defect } of CASES) {
    assert.equal(
      (kind === 'action' ? actionMatches : instanceMatches)(granted, wanted),
      matches && !defect,
      `${granted} for ${wanted}`,
    );
  }
});

test('the index finds a grant exactly when looking at each would', () => {
  const text = (characters) => fc.string({ unit: fc.constantFrom(...characters), maxLength: 5 });
  const instance = (characters) =>
    fc.tuple(fc.constantFrom('', ':', '/'), text(characters)).map((parts) => parts.join(''));
  holds(
    fc.property(fc.array(instance('aab:/*,!.'), { maxLength: 8 }), instance('aab:/*,'), (grants, wanted) => {
      const index = new PermissionIndex(grants.map((granted) => ({ type: 't', instance: granted, action: 'a' })));
      assert.equal(
        index.covers({ type: 't', instance: wanted, action: 'a' }),
        grants.some((granted) => instanceMatches(granted, wanted)),
      );
    }),
    50_000,
  );
});

test('text that looks like a pattern is held by nobody', () => {
  const index = new PermissionIndex([{ type: 't', instance: 'mine', action: 'read' }]);
  assert.equal(index.covers({ type: 't', instance: '!.*', action: 'read' }), false);
  assert.equal(index.covers({ type: 't', instance: 'mine', action: '!.*' }), false);
});

test('instances and actions follow their grammar', () => {
  const check =
    (instance, action = 'read') =>
    () =>
      ensurePermission({ type: 't', instance, action });
  for (const instance of ['*', '/', 'a,b', 'ord**', ':topic.a.*', ':role:*', '/api/v*', ':!ord.*', ':a::b'])
    assert.doesNotThrow(check(instance));
  for (const instance of ['', 'a:b', 'a/b', 'a*b', 'a b', 'a|b', '!a', ':']) assert.throws(check(instance), /instance/);
  assert.throws(check('a', 're*'), /action/);
  assert.deepEqual(parsePermission('a.b|t|i|x'), parsePermission('a.b.t|i|x'));
  assert.equal(parsePermission('a|b'), undefined);
});

test('only a first USER_CHAIN entry that ends in AS and names another switches the identity', () => {
  const headers = [
    ' a@b : svc : BAth : AS ,c@d:s:x509:AS',
    'a@b:svc:BAth',
    'a@b:svc:BAth:as',
    'c@d:s:x,a@b:s:x:AS',
    'me@b:s:x:AS',
    undefined,
  ];
  assert.deepEqual(
    headers.map((header) => chainedIdentity(header, 'me@b')),
    ['a@b', ...Array(5).fill(undefined)],
  );
});

test("a certificate's identity depends on its environment and its issuer", () => {
  const [subject, issuer] = ['C=US\nOU=OSAAF\nOU=bc@bc.example.org:DEV\nCN=host', 'C=US\nO=Example\nCN=ca'];
  const identity = (rules, name = subject) =>
    identityInCertificate(name, issuer, { issuers: [], environment: 'DEV', ...rules });
  assert.equal(identity({ issuers: ['CN=other', 'CN=ca, O=Example, C=US'] }), 'bc@bc.example.org');
  assert.equal(identity({ issuers: ['CN=ca, O=Example'] }), undefined);
  assert.equal(identity({ environment: 'PROD' }), undefined);
  assert.equal(identity({ environment: undefined }, 'CN=bot@example.org'), 'bot@example.org');
  assert.equal(identity({}, 'CN=host\nemailAddress=bot@example.org'), undefined);
});

test('in a fair queue a newcomer passes a flood, and a low rank goes first', async () => {
  const order = [];
  const queue = new FairQueue(1, (key) => Number(key === 'suspect'));
  await Promise.all(
    ['flood', 'suspect', 'flood', 'flood', 'flood', 'user'].map((key) => queue.run(key, async () => order.push(key))),
  );
  assert.deepEqual(order, ['flood', 'flood', 'user', 'flood', 'flood', 'suspect']);
});
