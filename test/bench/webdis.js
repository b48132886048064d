import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { temporaryDirectory } from '../support/cleanup.js';
import { send } from '../support/http.js';
import { freePort } from '../support/ports.js';
import { start } from '../support/processes.js';
import { eventually } from '../support/waiting.js';

/** Webdis in front of a Redis that syncs before every reply. Resolves to its URL. */
export async function startWebdis(owner) {
  const directory = temporaryDirectory(owner);
  const [redisPort, port] = [await freePort(), await freePort()];
  const durable = [
    '--appendonly',
    'yes',
    '--appendfsync',
    'always',
    '--save',
    '',
    '--auto-aof-rewrite-percentage',
    '0',
  ];
  const redis = start(owner, 'redis-server', [
    '--bind',
    '127.0.0.1',
    '--port',
    redisPort,
    '--dir',
    directory,
    ...durable,
  ]);
  await eventually(() => redis.stdout.includes('Ready to accept connections'));

  const configuration = join(directory, 'webdis.json');
  const addresses = { redis_host: '127.0.0.1', redis_port: redisPort, http_host: '127.0.0.1', http_port: port };
  writeFileSync(
    configuration,
    JSON.stringify({ ...addresses, threads: 2, logfile: join(directory, 'log'), verbosity: 0 }),
  );
  start(owner, 'webdis', [configuration]);
  const url = `http://127.0.0.1:${port}`;
  await eventually(async () => (await send(url, 'GET', '/PING')).status === 200);
  return url;
}
