import { Agent, type Dispatcher } from 'undici';
import { Pacer } from '../../support/pacer.js';
import {
  answerOf,
  KEEP_ALIVE_MS,
  MAX_ANSWER_BODY_MS,
  MAX_ANSWER_BYTES,
  type Answer,
  type ConnectionOptions,
  type OutgoingRequest,
} from './transport.js';

/** Sends the bodies that are in memory. Most files are, and `undici` costs far less per request than `node:http`. */
export class BufferedTransport {
  readonly #agent: Agent;
  /** Each statement of a commit needs a turn of the event loop. In short turns the next commit runs while these are sent. */
  readonly #pacer = new Pacer(8);

  constructor({ timeoutMs, lookup, secureContext }: ConnectionOptions) {
    this.#agent = new Agent({
      connect: { timeout: timeoutMs, lookup, secureContext },
      headersTimeout: timeoutMs,
      keepAliveTimeout: KEEP_ALIVE_MS,
    });
  }

  send({ target, method, headers, signal }: OutgoingRequest, body: Buffer | undefined): Promise<Answer> {
    return new Promise((resolve, reject) => {
      let answer: Answer | undefined;
      let answerBytes = 0;
      let bodyTimer: NodeJS.Timeout | undefined;
      const finish = (error?: Error): void => {
        clearTimeout(bodyTimer);
        if (answer) resolve(answer);
        else reject(error ?? new Error('the connection closed without an answer'));
      };
      const handler: Dispatcher.DispatchHandler = {
        onRequestStart(controller) {
          if (signal.aborted) controller.abort(new Error('cancelled'));
        },
        onResponseStart(controller, status, answerHeaders) {
          if (status < 200) return;
          answer = answerOf(status, answerHeaders);
          if (status === 204 || answerHeaders['content-length'] === '0') return;
          bodyTimer = setTimeout(() => controller.abort(new Error('slow answer')), MAX_ANSWER_BODY_MS);
        },
        onResponseData(controller, chunk) {
          if ((answerBytes += chunk.length) > MAX_ANSWER_BYTES) controller.abort(new Error('long answer'));
        },
        onResponseEnd: () => finish(),
        onResponseError: (_controller, error) => finish(error),
      };
      this.#pacer.run(
        () => void this.#agent.dispatch({ origin: target.origin, path: target.path, method, headers, body }, handler),
      );
    });
  }

  /** Fails whatever is still in flight. */
  close(): Promise<void> {
    return this.#agent.destroy();
  }
}
