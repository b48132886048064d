import type { ServerResponse } from 'node:http';
import type { Exchange } from '../../http/exchange.js';
import { noteStreamed } from '../../support/garbage.js';
import { declaredLength, isChunked, type AnswerHead } from '../../outbound/answers/answer-head.js';
import { headText, itemsOf, valuesOf } from '../../outbound/header-lists.js';
import { endToEndHeaders } from './headers.js';
import type { Receiver, RoundTrip } from './round-trip.js';

export const statusLine = ({ status, reason }: AnswerHead): string => `HTTP/1.1 ${status} ${reason}`;

/** The length to tell the client. With HEAD and 304 it is that of a body which is not sent. */
function lengthToPass(head: AnswerHead): number | undefined {
  if (head.status === 205) return 0;
  const length = isChunked(head) ? undefined : declaredLength(head);
  return head.status === 204 && length !== 0 ? undefined : length;
}

/** The service's headers, with at most one `Content-Length`, which is right. */
function headersToPass(head: AnswerHead): string[] {
  const length = lengthToPass(head);
  // Node decodes a Content-Disposition as UTF-8 if it follows a Content-Length, and then refuses or mangles it.
  const mustBeLast = valuesOf(head.headers, 'content-disposition').some((value) => /[\x80-\xff]/.test(value));
  let isInPlace = false;
  const headers = endToEndHeaders(head.headers, (key) => {
    if (key !== 'content-length') return false;
    if (length === undefined || mustBeLast || isInPlace) return true;
    isInPlace = true;
    return false;
  });
  if (length === undefined) return headers;
  const place = headers.findIndex((name, index) => index % 2 === 0 && name.toLowerCase() === 'content-length');
  if (place < 0) headers.push('Content-Length', String(length));
  else headers[place + 1] = String(length);
  return headers;
}

/** Streams the service's answer to the client, no faster than the client reads it. */
export class AnswerToClient implements Receiver {
  readonly #res: ServerResponse;
  #roundTrip: RoundTrip | undefined;
  #isSwitching = false;

  constructor(
    exchange: Exchange,
    private readonly wantsWebSocket: boolean,
  ) {
    this.#res = exchange.res;
    exchange.onReplyEnded((wasSent) => wasSent || this.#roundTrip?.cancel());
    this.#res.on('drain', () => this.#roundTrip?.resume());
  }

  onStart(roundTrip: RoundTrip): void {
    this.#roundTrip = roundTrip;
    if (this.#res.req.socket.destroyed) roundTrip.cancel();
  }

  /** The proxy has sent its own 100. A reply that is queued behind another has no socket yet, and loses its hints. */
  onInterim(head: AnswerHead): void {
    const { socket, req } = this.#res;
    if (head.status === 100 || req.httpVersion === '1.0') return;
    const headers = endToEndHeaders(head.headers, (key) => key === 'content-length');
    socket?.write(headText(statusLine(head), headers), 'latin1');
  }

  onHead(head: AnswerHead): void {
    if (head.status === 101) {
      // In another protocol, such as HTTP/2, the client could send requests that no rule would see.
      this.#isSwitching = this.wantsWebSocket && itemsOf(head.headers, 'upgrade').join() === 'websocket';
      if (!this.#isSwitching) throw new Error('the service switched to a protocol that was not asked for');
      return;
    }
    this.#res.writeHead(head.status, head.reason, headersToPass(head));
    // A stream of events may be quiet at first, and its client should not wait for the head.
    // `flushHeaders` is not used, because it would re-encode the headers' bytes as UTF-8.
    this.#res.write('', 'latin1');
  }

  onData(data: Buffer): void {
    noteStreamed(data.length);
    if (!this.#res.write(data)) this.#roundTrip?.pause();
  }

  onEnd(): void {
    if (!this.#isSwitching) this.#res.end();
  }
}
