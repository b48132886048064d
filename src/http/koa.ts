import { Readable } from 'node:stream';
import Koa from 'koa';
import { settle } from '../support/awaitable.js';
import { contentOf, headOf, isStreamed, sendReply, type Reply } from './reply.js';

type RunSteps = (ctx: Koa.Context) => unknown;

const stockKoa = Koa.prototype as unknown as { handleRequest(ctx: Koa.Context, steps: RunSteps): Promise<void> };

/** Koa's own way makes a promise for each step. This relies on no step calling `next` twice. */
function compose(steps: readonly ((ctx: Koa.Context, next: () => unknown) => unknown)[]): RunSteps {
  return (ctx) => {
    let index = 0;
    const next = (): unknown => steps[index++]?.(ctx, next);
    return next();
  };
}

/**
 * Koa without its own way of replying, which watches every response and sets each header apart. Our steps write every
 * reply and catch every error, so they need neither. `handleRequest` is not a documented method of Koa: its version is
 * pinned, and test/http/middleware.test.js fails if the method is no longer called.
 */
export class DirectKoa<State> extends Koa<State> {
  constructor() {
    // Koa documents this option, but its types lack it.
    super({ compose } as object);
  }

  handleRequest(ctx: Koa.Context, steps: RunSteps): unknown {
    ctx.respond = false;
    return settle(
      () => steps(ctx),
      () => (ctx.res.headersSent ? undefined : this.#replyAsKoaDoes(ctx)),
      (error) => ctx.res.destroy(error as Error),
    );
  }

  /** For a step that has set `ctx.body` and written nothing. */
  #replyAsKoaDoes(ctx: Koa.Context): Promise<void> {
    const { status } = ctx;
    ctx.respond = true;
    // Koa resets the status before it runs the steps.
    return stockKoa.handleRequest.call(this, ctx, () => Promise.resolve(void (ctx.status = status)));
  }
}

/** Reads the first chunk at once, so that a failure to start is still an error reply. */
async function startStream(content: AsyncIterable<string | Buffer>): Promise<Readable> {
  const chunks = content[Symbol.asyncIterator]();
  const first = await chunks.next();
  async function* all(): AsyncGenerator<string | Buffer> {
    if (first.done) return;
    yield first.value;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  const stream = Readable.from(all(), { objectMode: false });
  return stream.once('close', () => void chunks.return?.().catch(() => undefined));
}

async function leaveToKoa(ctx: Koa.ParameterizedContext<unknown>, reply: Reply): Promise<void> {
  const content = contentOf(reply.body);
  ctx.status = reply.status;
  if (!isStreamed(content)) ctx.body = content;
  else ctx.body = ctx.method === 'HEAD' ? Readable.from([]) : await startStream(content);
  // Koa has guessed a type from the body.
  ctx.remove('Content-Type');
  const head = headOf(reply);
  for (let index = 0; index < head.length; index += 2) ctx.res.setHeader(String(head[index]), head[index + 1] ?? '');
}

/** Under `DirectKoa` this writes the reply. Otherwise it sets `ctx.body`, which middleware can read and change. */
export function answer(ctx: Koa.ParameterizedContext<unknown>, reply: Reply): Promise<void> | undefined {
  return ctx.respond === false ? sendReply(ctx.res, reply) : leaveToKoa(ctx, reply);
}
