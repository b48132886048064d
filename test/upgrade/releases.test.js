// What earlier releases stored on one machine. test/cluster/upgrade.test.js has what they stored in clusters.
import assert from 'node:assert/strict';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { mustRestore, newTarget, restore } from '../support/backups.js';
import { temporaryDirectory } from '../support/cleanup.js';
import { assertOpensWhole, keyOf, recorded, recordedBackup, VERSIONS } from './checks.js';

for (const version of VERSIONS) {
  test(`the data of release ${version} opens whole, and a restore refuses it without changing it`, async (t) => {
    const data = join(temporaryDirectory(t), 'data');
    cpSync(recorded(version, 'data'), data, { recursive: true });
    assert.match(
      (await restore(recordedBackup(t, version), { data, ...keyOf(version) })).stderr,
      /A server has used this storage/,
    );
    assert.ok(readFileSync(join(data, 'trunkline.db')).equals(readFileSync(recorded(version, 'data/trunkline.db'))));
    const logs = await assertOpensWhole(t, { data, ...keyOf(version) }, recorded(version));
    if (version === '0.1.0') assert.equal(logs.find(({ migrations }) => migrations)?.migrations[0], '007-delivery');
  });

  test(`a backup of release ${version} restores whole`, async (t) => {
    const target = { ...(await newTarget(t)), ...keyOf(version) };
    await mustRestore(recordedBackup(t, version), target);
    await assertOpensWhole(t, target, recorded(version, 'backup'));
  });
}
