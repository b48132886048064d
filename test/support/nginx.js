import { chmodSync, existsSync, writeFileSync } from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import { once } from 'node:events';
import { temporaryDirectory } from './cleanup.js';
import { freePort } from './ports.js';
import { start } from './processes.js';
import { needs } from './requirements.js';
import { eventually } from './waiting.js';

export const needsNginx = () => needs("Debian's nginx", existsSync('/usr/sbin/nginx'));

export const portIsOpen = (port) =>
  eventually(async () => {
    const socket = connect(port, '127.0.0.1');
    await once(socket, 'connect');
    return socket.destroy();
  });

/** `serverBlock` gets a directory that nginx may write to, and returns what goes inside `server { }`. */
export async function startNginx(owner, serverBlock) {
  const [directory, port] = [temporaryDirectory(owner), await freePort()];
  chmodSync(directory, 0o777);
  const temporaryPaths = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${directory}/${kind};`,
  );
  writeFileSync(
    join(directory, 'nginx.conf'),
    `daemon off; master_process off; pid ${directory}/pid; error_log stderr;
    events {}
    http {
      ${temporaryPaths.join('\n')}
      log_format plain '$request $http_host $status';
      access_log ${directory}/access.log plain;
      server { listen 127.0.0.1:${port}; client_max_body_size 0; ${serverBlock(directory)} }
    }`,
  );
  const process = start(owner, '/usr/sbin/nginx', ['-e', 'stderr', '-c', join(directory, 'nginx.conf')]);
  await portIsOpen(port).catch((cause) => Promise.reject(new Error(process.stderr, { cause })));
  return { url: `http://127.0.0.1:${port}`, directory, process };
}
