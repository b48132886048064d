import type { Socket } from 'node:net';
import type { Exchange } from '../../http/exchange.js';
import { LoginThrottle, throttleKey } from '../../http/login-throttle.js';
import { isSignedWith, type Signature } from './signature.js';

const throttle = new LoginThrottle('signatures');

/** Whose signature each connection last got right. Its next ones skip the throttle, so others' guessing cannot slow it. */
const proven = new WeakMap<Socket, string>();

/** Whether the signature is right. It is told slowly to an address that has been guessing at this key's secret. */
export async function checkSignature(exchange: Exchange, signature: Signature, secret: string): Promise<boolean> {
  const { socket } = exchange.req;
  const key = throttleKey(exchange.clientAddress, signature.key);
  const isRight = isSignedWith(signature, secret);
  if (isRight && proven.get(socket) === key) return true;
  proven.delete(socket);
  if (!(await throttle.tell(key, `${signature.digest} ${signature.signedText}`, isRight))) return false;
  proven.set(socket, key);
  return true;
}
