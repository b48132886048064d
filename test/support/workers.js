// Requests that reach one chosen worker of a server.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { Agent } from 'node:http';
import { connect } from 'node:net';
import { onEnd } from './cleanup.js';
import { startServer } from './server.js';
import { eventually } from './waiting.js';

/** At this level the log tells which worker has answered each request. */
export const startWorkers = (owner, options, env) =>
  startServer(owner, { workers: 2, 'log-level': 'debug', ...options }, env);

/** A path that nothing else asks for, and a function that resolves to the number of the worker that answered it. */
export function newProbe(server) {
  const path = `/probe-${randomUUID()}`;
  const line = new RegExp(`"worker":(\\d+),"method":"\\w+","path":"${path}"`);
  return { path, answeredBy: async () => Number((await eventually(() => line.exec(server.process.stderr)))[1]) };
}

/** Opens connections until the log shows that one has reached the worker. */
function connectTo(server, number) {
  return eventually(async () => {
    const { hostname, port, host } = new URL(server.url);
    const { path, answeredBy } = newProbe(server);
    const socket = connect(Number(port), hostname).on('error', () => undefined);
    socket.write(`HEAD ${path} HTTP/1.1\r\nHost: ${host}\r\n\r\n`);
    await Promise.race([once(socket, 'data'), once(socket, 'close')]);
    if (!socket.destroyed && (await answeredBy()) === number) return socket;
    socket.destroy();
    return undefined;
  }, 60_000);
}

/** A view of the server, or of a caller's view of it, all of whose requests go to that worker. */
export function onWorker(owner, server, number) {
  const agent = new Agent({ keepAlive: true });
  agent.createConnection = (_options, done) =>
    void connectTo(server, number).then((socket) => done(null, socket), done);
  onEnd(owner, () => agent.destroy());
  return server.as({ agent });
}

export const onBothWorkers = (owner, server) => [1, 2].map((number) => onWorker(owner, server, number));

/** The value of a series in `/metrics`, which is named with its labels. */
export async function metricOf(caller, series) {
  const { text } = await caller.expect(200, 'GET', '/metrics');
  const lines = text.split('\n').filter((line) => line.startsWith(`${series} `));
  if (lines.length > 1) throw new Error(`${series} is there ${lines.length} times.`);
  return Number(lines[0]?.slice(series.length) ?? 0);
}
