import type { IncomingMessage } from 'node:http';

const LINGER_MS = 5000;

/** Reads and drops a refused upload for a while. Some clients only look at the reply once they have sent it all. */
export function dropUnreadBody(req: IncomingMessage): void {
  // A request without a body may be answered before Node has marked it as complete.
  const { 'content-length': length, 'transfer-encoding': coding } = req.headers;
  if (req.complete || (length === undefined && coding === undefined)) return;
  req.resume();
  const timer = setTimeout(() => req.socket.destroy(), LINGER_MS).unref();
  req.once('end', () => clearTimeout(timer));
}
