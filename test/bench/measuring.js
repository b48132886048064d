import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { Agent, request } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onEnd, temporaryDirectory } from '../support/cleanup.js';
import { run, start } from '../support/processes.js';
import { together } from '../support/waiting.js';

const TICKS_PER_SECOND = 100;

/** `VmRSS` is what is resident now, and `VmHWM` the most that ever was. In MB. */
export function memoryOf({ child }, field = 'VmHWM') {
  const [, kibibytes] = new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'));
  return (kibibytes * 1024) / 1e6;
}

/** The most that any one of a server's processes has ever had resident. */
export const peakMemoryOf = ({ pids }) => Math.max(...pids.map((pid) => memoryOf({ child: { pid } })));

/** With its children's, since PostgreSQL has a process for each connection. */
export function cpuSecondsOf({ child }) {
  const ticksOf = (pid) => {
    try {
      const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1].split(' ').map(Number);
      return [Number(pid), fields[1]].includes(child.pid) ? fields[11] + fields[12] + fields[13] + fields[14] : 0;
    } catch {
      // It has just ended, and is in its parent's count.
      return 0;
    }
  };
  const pids = readdirSync('/proc').filter((name) => /^\d+$/.test(name));
  return pids.reduce((sum, pid) => sum + ticksOf(pid), 0) / TICKS_PER_SECOND;
}

export async function secondsOf(work) {
  const startedAt = performance.now();
  await work();
  return (performance.now() - startedAt) / 1000;
}

/** One of the small servers in peers/, as a process of its own. */
export async function startPeer(owner, name, ...args) {
  const peer = start(owner, process.execPath, [fileURLToPath(new URL(`peers/${name}.js`, import.meta.url)), ...args]);
  return (await peer.listening())[0];
}

/** A lean `node:http` client that keeps its connections. It rejects anything but a 2xx, and resolves to the body. */
export function createClient(owner) {
  const agent = new Agent({ keepAlive: true, maxFreeSockets: 1024 });
  onEnd(owner, () => agent.destroy());
  return (method, url, headers, body) =>
    new Promise((resolve, reject) => {
      const onResponse = (response) => {
        const chunks = [];
        response.on('data', (chunk) => chunks.push(chunk)).on('error', reject);
        response.on('end', () => {
          if (response.statusCode < 300) resolve(Buffer.concat(chunks));
          else reject(new Error(`${method} ${url}: ${response.statusCode} ${Buffer.concat(chunks)}`));
        });
      };
      request(url, { method, headers, agent }, onResponse).on('error', reject).end(body);
    });
}

/** Calls `work` with 0, 1, 2… from `concurrency` loops, until `isOver` says so. Resolves to the number of calls. */
export async function repeat(concurrency, isOver, work) {
  let count = 0;
  await together(concurrency, async () => {
    while (!isOver(count)) await work(count++);
  });
  return count;
}

export function afterSeconds(seconds) {
  const deadline = performance.now() + seconds * 1000;
  return () => performance.now() >= deadline;
}

/** Requests a second under `wrk` with 64 connections. Any error, or any status of 400 or more, fails the run. `numbered` ends each URL in 1, 2, 3… */
export async function wrk(owner, seconds, url, { method = 'POST', headers = {}, body, numbered } = {}) {
  const script = join(temporaryDirectory(owner), 'request.lua');
  const lines = Object.entries(headers).map(([name, value]) => `wrk.headers["${name}"] = [==[${value}]==]`);
  if (numbered) lines.push(`n = 0; request = function() n = n + 1; return wrk.format(nil, wrk.path .. n) end`);
  writeFileSync(script, [`wrk.method = "${method}"`, body ? `wrk.body = [==[${body}]==]` : '', ...lines].join('\n'));
  const { code, stdout, stderr } = await run('wrk', [
    '-t1',
    '-c64',
    `-d${seconds}s`,
    '--timeout=20s',
    '-s',
    script,
    url,
  ]);
  if (code !== 0 || /Non-2xx|Socket errors/.test(stdout)) throw new Error(`wrk failed on ${url}: ${stdout}${stderr}`);
  return Number(/Requests\/sec:\s+([\d.]+)/.exec(stdout)[1]);
}
