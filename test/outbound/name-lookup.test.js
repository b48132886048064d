import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { join } from 'node:path';
import { test } from 'node:test';
import { directoryWith } from '../support/cleanup.js';
import { createFeed } from '../support/data-router.js';
import { ROOT, start } from '../support/processes.js';
import { needs } from '../support/requirements.js';
import { TestServer } from '../support/server.js';
import { startSubscriber } from '../support/subscriber.js';
import { eventually, times } from '../support/waiting.js';

const hasNamespaces = needs('unshare, with user namespaces', spawnSync('unshare', ['-rm', 'true']).status === 0);
const skip = hasNamespaces.skip || (process.getuid() !== 0 && 'a name server on port 53 needs root');

test("subscribers whose name server is silent do not keep another's name from being looked up", { skip }, async (t) => {
  const address = `127.53.${randomInt(256)}.${randomInt(1, 255)}`;
  const nameServer = start(t, process.execPath, [join(ROOT, 'test/outbound/silent-name-server.cjs'), address]);
  await eventually(() => nameServer.stdout.includes('ready'));
  // In a mount namespace of its own, the server's resolver asks only that address, and waits longer than the test does.
  const resolver = join(
    directoryWith(t, { resolver: `nameserver ${address}\noptions timeout:30 attempts:5\n` }),
    'resolver',
  );
  const server = new TestServer(t, { 'delivery-timeout': '1h', 'drain-timeout': '100ms' });
  server.launcher = ['unshare', '-rm', 'sh', '-c', 'mount --bind "$0" /etc/resolv.conf && exec "$@"', resolver];
  await server.start();

  const [stuck, healthy, subscriber] = [await createFeed(server), await createFeed(server), await startSubscriber(t)];
  for (const host of times(8, (index) => `silent-${index}.test`)) await stuck.subscribe(`http://${host}/`);
  await healthy.subscribe(subscriber.url.replace('127.0.0.1', 'localhost'));
  for (const name of times(5, String)) await stuck.publish(name);
  await eventually(() => new Set(nameServer.stdout.match(/silent-\d+/g)).size >= 3 || nameServer.stdout.length > 100);
  await healthy.publish('a');
  assert.equal((await subscriber.waitForFile('a')).name, 'a');
  // A look-up cannot be cancelled, and an orderly exit would wait for it.
  await server.kill();
});
