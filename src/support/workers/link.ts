// Calls between the primary process and one worker, over Node's IPC channel.
import { errorMessage } from '../errors.js';

declare const signature: unique symbol;

/** The name of a call, with the types of what it takes and gives. Both must survive a structured clone. */
export type Call<Input, Output = undefined> = string & { readonly [signature]: (input: Input) => Output };

export const defineCall = <Input, Output = undefined>(name: string) => name as Call<Input, Output>;

/** Without an id, a call wants no answer. */
type CallMessage = { name: string; input: unknown; id?: number };
type AnswerMessage = { answerTo: number; output?: unknown; error?: string };
export type Message = CallMessage | AnswerMessage;

type Handler = (input: unknown) => unknown;

const processEnded = (): Error => new Error('The other process has ended.');

/** Messages arrive in the order in which they were sent. Those of one turn of the event loop travel together. */
export class Link {
  readonly #handlers = new Map<string, Handler>();
  readonly #unanswered = new Map<number, { resolve: (output: unknown) => void; reject: (error: Error) => void }>();
  readonly #closeListeners: (() => void)[] = [];
  #unsent: Message[] = [];
  #lastId = 0;
  #isClosed = false;

  constructor(private readonly send: (messages: Message[]) => void) {}

  get isClosed(): boolean {
    return this.#isClosed;
  }

  /** Rejects if the other side's handler fails, or its process ends. */
  call<Input, Output>(name: Call<Input, Output>, input: Input): Promise<Output> {
    return new Promise((resolve, reject) => {
      if (this.#isClosed) throw processEnded();
      const id = ++this.#lastId;
      this.#unanswered.set(id, { resolve: resolve as (output: unknown) => void, reject });
      this.#queue({ name, input, id });
    });
  }

  /** Like `call`, without an answer. It is dropped if the other side has no handler for it yet. */
  tell<Input>(name: Call<Input, unknown>, input: Input): void {
    this.#queue({ name, input });
  }

  answer<Input, Output>(name: Call<Input, Output>, handler: (input: Input) => Output | Promise<Output>): void {
    this.#handlers.set(name, handler as Handler);
  }

  /** For a message that was told. */
  on<Input>(name: Call<Input>, listener: (input: Input) => void): void {
    this.#handlers.set(name, listener as Handler);
  }

  /** Sends now what would otherwise wait for the end of this turn of the event loop. */
  readonly flush = (): void => {
    const messages = this.#unsent;
    this.#unsent = [];
    if (messages.length > 0 && !this.#isClosed) this.send(messages);
  };

  receive(messages: readonly Message[]): void {
    if (this.#isClosed) return;
    for (const message of messages) {
      if ('answerTo' in message) this.#settle(message);
      else if (message.id === undefined) this.#handlers.get(message.name)?.(message.input);
      else void this.#answer(message, message.id);
    }
  }

  onClose(listener: () => void): void {
    this.#closeListeners.push(listener);
  }

  /** Call it once the other process has ended. */
  close(): void {
    this.#isClosed = true;
    for (const { reject } of this.#unanswered.values()) reject(processEnded());
    this.#unanswered.clear();
    for (const listener of this.#closeListeners.splice(0)) listener();
  }

  #queue(message: Message): void {
    if (this.#unsent.push(message) === 1) setImmediate(this.flush);
  }

  async #answer({ name, input }: CallMessage, id: number): Promise<void> {
    try {
      const handler = this.#handlers.get(name);
      if (!handler) throw new Error(`Nothing answers the call "${name}".`);
      this.#queue({ answerTo: id, output: await handler(input) });
    } catch (error) {
      this.#queue({ answerTo: id, error: errorMessage(error) });
    }
  }

  #settle({ answerTo: id, output, error }: AnswerMessage): void {
    const call = this.#unanswered.get(id);
    this.#unanswered.delete(id);
    if (error === undefined) call?.resolve(output);
    else call?.reject(new Error(error));
  }
}
