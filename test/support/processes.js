import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import { onEnd } from './cleanup.js';
import { eventually } from './waiting.js';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const BIN = `${ROOT}bin/trunkline.cjs`;

export const inheritedEnv = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^(TRUNKLINE_|NODE_TEST_)|_proxy$/i.test(name)),
);

export class Process {
  stdout = '';
  stderr = '';

  constructor(command, args, { env, input, ...options } = {}) {
    this.child = spawn(command, args, { ...options, env: { ...inheritedEnv, ...env } });
    this.child.stdout.setEncoding('utf8').on('data', (text) => (this.stdout += text));
    this.child.stderr.setEncoding('utf8').on('data', (text) => (this.stderr += text));
    this.child.stdin.on('error', () => undefined).end(input);
    this.ended = once(this.child, 'close').then(([code, signal]) => code ?? signal);
  }

  get isRunning() {
    return this.child.exitCode === null && this.child.signalCode === null;
  }

  /** Resolves to the exit code, or to the signal that ended it. */
  stop(signal = 'SIGTERM') {
    if (this.isRunning) this.child.kill(signal);
    return this.ended;
  }

  /** The URLs of the first `count` "listening on" lines. */
  async listening(count = 1) {
    const urls = () => [...this.stdout.matchAll(/^listening on (\S+)\n/gm)].map(([, url]) => url);
    await eventually(() => urls().length >= count || !this.isRunning, 60_000);
    if (urls().length < count) throw new Error(`It ended with ${await this.ended}: ${this.stderr}`);
    return urls();
  }
}

export function start(owner, command, args, options) {
  const started = new Process(command, args, options);
  onEnd(owner, () => started.stop());
  return started;
}

export const startTrunkline = (owner, args, options) => start(owner, process.execPath, [BIN, ...args], options);

export async function run(command, args, options) {
  const running = new Process(command, args, { timeout: 120_000, ...options });
  return { code: await running.ended, stdout: running.stdout, stderr: running.stderr };
}

export const runTrunkline = (args, options) => run(process.execPath, [BIN, ...args], options);

/** `{ port: [1, 2], quiet: true }` is `--port 1 --port 2 --quiet`. */
export const toFlags = (options) =>
  Object.entries(options).flatMap(([name, values]) =>
    [values ?? []].flat().flatMap((value) => (value === true ? [`--${name}`] : [`--${name}`, String(value)])),
  );
