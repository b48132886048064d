import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { onEnd } from './cleanup.js';

/**
 * Passes connections on to a loopback port. While `holdsRequests` or `holdsReplies` is set, that direction is silent as
 * on a broken network: nothing arrives, not even the end of a connection.
 */
export async function startRelay(owner, { port: targetPort }) {
  const sockets = new Set();
  const held = [];
  const relay = {
    holdsRequests: false,
    holdsReplies: false,
    silence: () => Object.assign(relay, { holdsRequests: true, holdsReplies: true }),
    resume() {
      Object.assign(relay, { holdsRequests: false, holdsReplies: false });
      for (const pass of held.splice(0)) pass();
    },
  };

  function forward(from, to, isHeld) {
    const passOn = (pass) => (isHeld() ? held.push(pass) : pass());
    sockets.add(from);
    from.setNoDelay().on('error', () => undefined);
    from.on('data', (chunk) => passOn(() => to.write(chunk)));
    from.on('close', () => {
      sockets.delete(from);
      passOn(() => to.end());
    });
  }

  const server = createServer((near) => {
    const far = connect(targetPort, '127.0.0.1');
    forward(near, far, () => relay.holdsRequests);
    forward(far, near, () => relay.holdsReplies);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onEnd(owner, () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  });
  return Object.assign(relay, { port: server.address().port });
}
