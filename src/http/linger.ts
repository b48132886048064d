import type { IncomingMessage } from 'node:http';

const LINGER_MS = 5000;

/** Reads and drops a refused upload for a while. Some clients only look at the reply once they have sent it all. */
export function dropUnreadBody(req: IncomingMessage): void {
  if (req.complete) return;
  // A request without a body may be answered before Node has marked it as complete.
  if (req.headers['content-length'] === undefined && req.headers['transfer-encoding'] === undefined) return;
  req.resume();
  const timer = setTimeout(() => req.socket.destroy(), LINGER_MS).unref();
  req.once('end', () => clearTimeout(timer));
}
