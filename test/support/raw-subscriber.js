import { once } from 'node:events';
import { createServer } from 'node:net';
import { onEnd } from './cleanup.js';

/**
 * A subscriber on bare sockets, for answers that no HTTP server would give. Text has one character for each byte.
 * `onHead`, `onBytes` and `onBody` are called with a request and its socket: after the head, after each piece of the body,
 * and after its last byte.
 */
export async function startRawSubscriber(owner, handlers) {
  const subscriber = { ...handlers, requests: [], connections: 0 };
  const sockets = new Set();

  function serve(socket) {
    const connection = ++subscriber.connections;
    let text = '';
    let request;
    sockets.add(socket.on('error', () => undefined).on('close', () => sockets.delete(socket)));
    socket.setDefaultEncoding('latin1').on('end', () => socket.end());
    socket.on('data', (bytes) => {
      let bodyBytes = bytes.length;
      if (!request) {
        text += bytes.toString('latin1');
        const end = text.indexOf('\r\n\r\n');
        if (end < 0) return;
        const head = text.slice(0, end + 2);
        const length = Number(/\ncontent-length: (\d+)/i.exec(head)?.[1] ?? 0);
        request = { head, name: /^\S+ \S*\/(\S*)/.exec(head)[1], length, bytesRead: 0, connection };
        bodyBytes = text.length - end - 4;
        text = '';
        subscriber.requests.push(request);
        subscriber.onHead?.(request, socket);
      }
      const current = request;
      current.bytesRead += bodyBytes;
      if (current.bytesRead >= current.length) request = undefined;
      subscriber.onBytes?.(current, socket);
      if (!request) subscriber.onBody?.(current, socket);
    });
  }

  const server = createServer({ allowHalfOpen: true }, serve);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onEnd(owner, () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return Object.assign(subscriber, { url: `http://127.0.0.1:${server.address().port}` });
}

export const OK = 'HTTP/1.1 200 OK\r\nContent-Length: 0\r\n\r\n';
