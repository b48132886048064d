import { once } from 'node:events';
import http from 'node:http';
import https from 'node:https';
import { connect } from 'node:net';
import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { onEnd } from './cleanup.js';

export const basic = (user, password) => `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`;

/** Starts a request whose path goes on the wire exactly as given. The caller writes and ends the body. */
export function open(baseUrl, method, path, { headers, json, auth, ...options } = {}) {
  const given = { 'Content-Type': json && 'application/json', Authorization: auth && basic(...auth), ...headers };
  const defined = Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined));
  const client = baseUrl.startsWith('https') ? https : http;
  const request = client.request(baseUrl, { ...options, method, path, headers: defined });
  const response = once(request, 'response').then(([incoming]) => incoming);
  // A refusal may come, and the connection close, while the body is still being written.
  request.on('error', () => undefined);
  response.catch(() => undefined);
  return { request, response };
}

export async function readReply(response) {
  const body = await buffer(response);
  return {
    status: response.statusCode,
    headers: response.headers,
    body,
    text: body.toString(),
    get json() {
      return JSON.parse(this.text);
    },
  };
}

/** `body` is text, bytes, or an iterable of them, which is sent chunked. */
export async function send(baseUrl, method, path, { body, ...options } = {}) {
  const content = options.json === undefined ? body : JSON.stringify(options.json);
  const isWhole = typeof content === 'string' || Buffer.isBuffer(content);
  const length = isWhole ? { 'Content-Length': Buffer.byteLength(content) } : {};
  const { request, response } = open(baseUrl, method, path, { ...options, headers: { ...length, ...options.headers } });
  // As bytes, because Node writes the headers in the encoding of a text body.
  if (isWhole || content === undefined) request.end(content && Buffer.from(content));
  else
    Readable.from(content)
      .on('error', (error) => request.destroy(error))
      .pipe(request);
  return readReply(await response);
}

/** A bare connection, for what no HTTP client would send. */
export async function rawConnection(owner, baseUrl) {
  const { hostname, port } = new URL(baseUrl);
  const socket = connect(Number(port), hostname).on('error', () => undefined);
  onEnd(owner, () => socket.destroy());
  await once(socket, 'connect');
  const connection = { socket, received: '', closed: new Promise((resolve) => socket.on('close', resolve)) };
  socket.on('data', (chunk) => (connection.received += chunk.toString('latin1')));
  return connection;
}

/** Serves `handle` on a free loopback port until `owner` ends. */
export async function serve(owner, handle, { tls, host = '127.0.0.1' } = {}) {
  const server = tls ? https.createServer(tls, handle) : http.createServer({ maxHeaderSize: 65_536 }, handle);
  // An idle connection that closes just as it is reused would show as a failed attempt.
  server.keepAliveTimeout = 600_000;
  await once(server.listen(0, host), 'listening');
  onEnd(owner, () => server.close().closeAllConnections());
  return { server, url: `${tls ? 'https' : 'http'}://${host}:${server.address().port}` };
}

/** Nothing listens on port 1, and unlike a port that was just closed, no other test can be given it. */
export const CLOSED_URL = 'http://127.0.0.1:1';
