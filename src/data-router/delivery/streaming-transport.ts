import http, { type ClientRequest, type IncomingMessage } from 'node:http';
import https from 'node:https';
import type { LentBody } from '../../storage/body-store.js';
import { Alarm } from '../../support/alarm.js';
import { hostOfUrl } from '../../support/networks.js';
import { lendContent, type Payload } from './payload.js';
import { isSuccess } from './policy.js';
import {
  answerOf,
  KEEP_ALIVE_MS,
  MAX_ANSWER_BODY_MS,
  MAX_ANSWER_BYTES,
  type Answer,
  type ConnectionOptions,
  type OutgoingRequest,
} from './transport.js';

/** Servers that ignore `Expect` never send the 100, so the body goes anyway after this long. */
const CONTINUE_WAIT_MS = 1000;

/** One request in flight, as facts that can be waited for. */
class Upload {
  response: IncomingMessage | undefined;
  error: Error | undefined;
  mayContinue = false;
  closed = false;
  readonly #changed = new Alarm();

  constructor(readonly request: ClientRequest) {
    const note = (change: () => void): void => {
      change();
      this.#changed.ring();
    };
    request.on('continue', () => note(() => (this.mayContinue = true)));
    request.on('response', (response) => note(() => (this.response = response.on('error', () => undefined))));
    request.on('error', (error) => note(() => (this.error ??= error)));
    request.on('close', () => note(() => (this.closed = true)));
    request.on('timeout', () => request.destroy(new Error('timed out')));
  }

  /** An early 2xx does not stop the body: some subscribers answer first and read afterwards. */
  get wantsBody(): boolean {
    return !this.closed && (!this.response || isSuccess(this.response.statusCode ?? 0));
  }

  async until(condition: () => boolean, timeoutMs = Infinity): Promise<void> {
    const deadline = Date.now() + timeoutMs;
    while (!condition() && !this.closed && Date.now() < deadline) await this.#changed.sleep(deadline - Date.now());
  }

  /** Resolves to whether all of it was written. It waits on callbacks because `drain` stops once an answer has come. */
  async write(body: LentBody, timeoutMs: number): Promise<boolean> {
    for await (const chunk of body) {
      if (!this.wantsBody) return false;
      let written = false;
      this.request.write(chunk, () => {
        written = true;
        this.#changed.ring();
      });
      // The socket's own time-out would be put off for ever by a subscriber that trickles an answer and reads nothing.
      await this.until(() => written || !this.wantsBody, timeoutMs);
      if (!written && this.wantsBody) this.request.destroy(new Error('timed out'));
      if (!written) return false;
    }
    this.request.end();
    return true;
  }

  async discardAnswerBody(response: IncomingMessage): Promise<void> {
    let bytes = 0;
    response.on('data', (chunk: Buffer) => {
      if ((bytes += chunk.length) > MAX_ANSWER_BYTES) this.request.destroy();
    });
    await this.until(() => false, MAX_ANSWER_BODY_MS);
  }
}

/** Sends streamed bodies, and those that need `Expect: 100-continue`, which `undici` cannot do. */
export class StreamingTransport {
  readonly #plain: http.Agent;
  readonly #secure: https.Agent;

  constructor(private readonly options: ConnectionOptions) {
    const { lookup, secureContext } = options;
    this.#plain = new http.Agent({ keepAlive: true, timeout: KEEP_ALIVE_MS, lookup });
    this.#secure = new https.Agent({ keepAlive: true, timeout: KEEP_ALIVE_MS, lookup, secureContext });
  }

  async send(outgoing: OutgoingRequest, content: Payload['content'], expectContinue: boolean): Promise<Answer> {
    const body = await lendContent(content);
    let upload: Upload | undefined;
    try {
      upload = new Upload(this.#start(outgoing, content.length, expectContinue));
      return await this.#complete(upload, body, expectContinue);
    } finally {
      body.destroy();
      if (upload && !upload.closed) upload.request.destroy();
    }
  }

  close(): void {
    this.#plain.destroy();
    this.#secure.destroy();
  }

  #start({ target: { url, path }, method, headers, signal }: OutgoingRequest, length: number, expectContinue: boolean) {
    const isSecure = url.protocol === 'https:';
    const framing = ['Content-Length', String(length), ...(expectContinue ? ['Expect', '100-continue'] : [])];
    return (isSecure ? https : http).request({
      agent: isSecure ? this.#secure : this.#plain,
      host: hostOfUrl(url),
      port: url.port,
      path,
      method,
      headers: ['Host', url.host, ...headers, ...framing],
      timeout: this.options.timeoutMs,
      signal,
    });
  }

  async #complete(upload: Upload, body: LentBody, expectContinue: boolean): Promise<Answer> {
    if (expectContinue) await upload.until(() => upload.mayContinue || !!upload.response, CONTINUE_WAIT_MS);
    const sentWhole = await upload.write(body, this.options.timeoutMs);
    await upload.until(() => !!upload.response, this.options.timeoutMs);
    const { response } = upload;
    if (!response) throw upload.error ?? new Error('timed out');
    if (sentWhole) await upload.discardAnswerBody(response);
    return answerOf(response.statusCode ?? 0, response.headers);
  }
}
