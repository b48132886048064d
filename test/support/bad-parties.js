// Subscribers, publishers and consumers that misbehave.
import { PUBLISHER } from './data-router.js';
import { basic, rawConnection, serve } from './http.js';

function every(intervalMs, socket, work) {
  const timer = setInterval(work, intervalMs);
  socket.on('close', () => clearInterval(timer));
}

const BAD_SUBSCRIBERS = {
  hangs: () => undefined,
  resets: (req) => req.socket.resetAndDestroy(),
  'trickles its head': ({ socket }) => {
    socket.resume().write('HTTP/1.1 200 OK\r\nX-Slow: ');
    every(100, socket, () => socket.write('a'));
  },
  'sends 100 without end': (req, res) => every(100, req.resume().socket, () => res.writeContinue()),
  'answers without end': (req, res) => {
    req.resume().on('end', () => every(5, req.socket, () => res.write(Buffer.alloc(16_384))));
    res.statusCode = 500;
  },
  'trickles its answer': (req, res) => {
    req.resume().on('end', () => every(100, req.socket, () => res.write('a')));
    res.statusCode = 500;
  },
};

/** Resolves to the URL of each, by name. */
export async function startBadSubscribers(owner) {
  const started = Object.entries(BAD_SUBSCRIBERS).map(async ([name, handle]) => [
    name,
    (await serve(owner, handle)).url,
  ]);
  return new Map(await Promise.all(started));
}

/** Sends the start of a large file, and then nothing. */
export async function stallUpload(owner, server, feed) {
  const connection = await rawConnection(owner, server.url);
  const head = [
    `PUT /publish/${feed.id}/stalled HTTP/1.1`,
    'Host: test',
    `Authorization: ${basic(...PUBLISHER)}`,
    'Content-Length: 9000000',
  ];
  connection.socket.write(`${head.join('\r\n')}\r\n\r\n${'x'.repeat(200_000)}`);
  return connection;
}

/** Asks, and never reads the reply. */
export async function neverRead(owner, server, path) {
  const connection = await rawConnection(owner, server.url);
  connection.socket.pause().write(`GET ${path} HTTP/1.1\r\nHost: test\r\n\r\n`);
  return connection;
}
