import { fork, type ChildProcess } from 'node:child_process';
import type { Socket } from 'node:net';
import { present } from '../support/collections.js';
import { errorMessage, UsageError } from '../support/errors.js';
import { Link, type Message } from '../support/workers/link.js';
import { START, STOPPING, type Handover, type Started, type StartFailure, type StartOrder } from './calls.js';
import { WORKER_VARIABLE } from './role.js';

const errorOf = ({ isUsageError, message, stack, code }: StartFailure): Error =>
  isUsageError ? new UsageError(message) : Object.assign(new Error(message), { stack, code });

/** The primary has read the settings, so a worker needs none of their variables, some of which hold secrets. */
function workerEnvironment(): NodeJS.ProcessEnv {
  const inherited = Object.entries(process.env).filter(([name]) => !name.startsWith('TRUNKLINE_'));
  return { ...Object.fromEntries(inherited), [WORKER_VARIABLE]: '1' };
}

/** One worker, as the primary sees it. */
export class WorkerProcess {
  readonly link: Link;
  /** Resolves to the exit code, the signal, or why there never was a process. */
  readonly ended: Promise<number | string>;
  state: 'starting' | 'serving' | 'stopping' = 'starting';
  readonly #child: ChildProcess;

  constructor(readonly number: number) {
    const child = fork(present(process.argv[1]), ['serve'], {
      env: workerEnvironment(),
      serialization: 'advanced',
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    });
    this.#child = child;
    this.link = new Link((messages) => child.connected && child.send(messages));
    this.link.answer(STOPPING, () => void (this.state = 'stopping'));
    child.on('message', (messages) => this.link.receive(messages as Message[]));
    this.ended = new Promise((resolve) => {
      const end = (cause: number | string): void => {
        resolve(cause);
        this.link.close();
      };
      child.on('exit', (code, signal) => end(code ?? present(signal)));
      // Any other error is a message to a process that has just died, and its exit follows.
      child.on('error', (error) => child.pid === undefined && end(errorMessage(error)));
    });
  }

  get pid(): number | undefined {
    return this.#child.pid;
  }

  /** Resolves once the worker can take connections. If it rejects, the process has ended. */
  async start(order: Omit<StartOrder, 'number'>): Promise<Started> {
    const outcome = await this.link.call(START, { ...order, number: this.number }).catch(() => undefined);
    if (outcome && 'started' in outcome) {
      if (this.state === 'starting') this.state = 'serving';
      return outcome.started;
    }
    this.kill();
    const cause = await this.ended;
    throw outcome ? errorOf(outcome.failure) : new UsageError(`Worker ${this.number} ended as it started (${cause}).`);
  }

  /** The socket stays open here too, until the caller closes it. */
  handOver(socket: Socket, handover: Handover): void {
    // What the worker was told before must reach it before this connection's requests.
    this.link.flush();
    this.#child.send(handover, socket, { keepOpen: true });
  }

  kill(): void {
    this.#child.kill('SIGKILL');
  }
}
