// Real PostgreSQL and NATS servers from Debian's packages, on loopback and in temporary directories.
import { execFileSync } from 'node:child_process';
import { chownSync, existsSync, readdirSync } from 'node:fs';
import { onEnd, temporaryDirectory } from './cleanup.js';
import { freePort } from './ports.js';
import { Process } from './processes.js';
import { eventually, together } from './waiting.js';

function postgresProgram(name) {
  const [newest] = existsSync('/usr/lib/postgresql') ? readdirSync('/usr/lib/postgresql').sort((a, b) => b - a) : [];
  return newest ? `/usr/lib/postgresql/${newest}/bin/${name}` : name;
}

/** A server that can be stopped and started again on the same port and data. */
function restartable(owner, launch, isReady, stopSignal) {
  const engine = {
    async start() {
      this.process = launch();
      await eventually(() => isReady(this.process.stderr) || !this.process.isRunning, 60_000);
      if (!this.process.isRunning) throw new Error(this.process.stderr);
      return this;
    },
    stop(signal = stopSignal) {
      return this.process.stop(signal);
    },
  };
  onEnd(owner, () => engine.stop());
  return engine.start();
}

export async function startPostgres(owner) {
  const [directory, port] = [temporaryDirectory(owner), await freePort()];
  // It refuses to run as root.
  const [uid, gid] =
    process.getuid() === 0 ? ['-u', '-g'].map((flag) => Number(execFileSync('id', [flag, 'postgres']))) : [];
  if (uid) chownSync(directory, uid, gid);
  const options = { uid, gid, cwd: directory };
  execFileSync(
    postgresProgram('initdb'),
    ['-D', directory, '-U', 'test', '-A', 'trust', '-E', 'UTF8', '--locale=C', '--no-sync'],
    options,
  );
  const settings = [
    'listen_addresses=127.0.0.1',
    `port=${port}`,
    'unix_socket_directories=',
    'max_connections=200',
  ].flatMap((setting) => ['-c', setting]);
  const launch = () => new Process(postgresProgram('postgres'), ['-D', directory, ...settings], options);
  // SIGQUIT stops it without a checkpoint, as a crash would.
  const server = await restartable(owner, launch, (log) => log.includes('ready to accept connections'), 'SIGQUIT');
  return Object.assign(server, { url: `postgres://test@127.0.0.1:${port}` });
}

export async function startNats(owner) {
  const ports = new Set();
  while (ports.size < 6) ports.add(await freePort());
  const urls = [...ports].map((port) => `nats://127.0.0.1:${port}`);
  const program = existsSync('/usr/sbin/nats-server') ? '/usr/sbin/nats-server' : 'nats-server';
  const servers = await together(3, async (index) => {
    const [name, store] = [`nats-${index}`, temporaryDirectory(owner)];
    const cluster = ['--cluster_name', 'test', '--cluster', urls[3 + index], '--routes', urls.slice(3).join(',')];
    const launch = () =>
      new Process(program, [
        '-n',
        name,
        '-a',
        '127.0.0.1',
        '-p',
        new URL(urls[index]).port,
        '-js',
        '-sd',
        store,
        ...cluster,
      ]);
    return Object.assign(await restartable(owner, launch, (log) => log.includes('Server is ready'), 'SIGKILL'), {
      name,
    });
  });
  await eventually(() => servers.some(({ process }) => process.stderr.includes('metadata leader')), 60_000);
  return { servers, url: urls.slice(0, 3).join(',') };
}
