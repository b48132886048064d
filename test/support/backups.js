import assert from 'node:assert/strict';
import { join } from 'node:path';
import { temporaryDirectory } from './cleanup.js';
import { runTrunkline, toFlags } from './processes.js';
import { ADMIN } from './server.js';
import { newStorage } from './tiers.js';

/** The options of `restore` and `serve` for new storage: on these engines, or else of the tier under test. */
export const newTarget = async (owner, engines) => ({
  ...(await newStorage(owner, engines)),
  data: join(temporaryDirectory(owner), 'data'),
});

export const restore = (archive, target) => runTrunkline(['restore', archive, ...toFlags(target)]);

/** Resolves to what the command said. */
export async function mustRestore(archive, target) {
  const { code, stderr } = await restore(archive, target);
  assert.equal(code, 0, stderr);
  return stderr;
}

/** Runs `trunkline backup`, which must succeed. Resolves to the archive's path and what the command said. */
export async function takeBackup(owner, server) {
  const archive = join(temporaryDirectory(owner), 'backup.tar');
  const { code, stderr } = await server.command(['backup', archive]);
  assert.equal(code, 0, stderr);
  return { archive, said: stderr };
}

/** Resolves to the reply once it begins. The backup stands still while nobody reads it, if it is large enough. */
export async function beginBackup(server) {
  const { request, response } = server.open('GET', '/api/v1/backup', { auth: ADMIN });
  request.end();
  const reply = await response;
  assert.equal(reply.statusCode, 200);
  return reply.on('error', () => undefined);
}
