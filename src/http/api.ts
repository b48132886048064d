import type { Awaitable } from '../support/awaitable.js';
import type { ApiError, ErrorReply } from './errors.js';
import type { Exchange } from './exchange.js';
import type { Content, Schema } from './openapi.js';
import type { Encoded, Reply } from './reply.js';

/** One entry of a generated `Operations` type. */
export interface OperationTypes {
  access: string;
  path: object;
  query: object;
  headers: object;
  json: unknown;
  reply: { status: number };
}

type OperationTable = Record<string, OperationTypes>;

/** A request whose parameters have passed the document's schemas. */
export interface ApiRequest<Operation extends OperationTypes> {
  path: Operation['path'];
  query: Operation['query'];
  headers: Operation['headers'];
  /** Reads and validates the body. Until then a client that sent `Expect: 100-continue` has sent none of it. */
  json(): Promise<Operation['json']>;
  exchange: Exchange;
}

type ReplyOf<Declared> = Declared extends { body: infer Body }
  ? Omit<Declared, 'body'> & { body: Body | Encoded<Body> }
  : Declared;

/** An access rule: it throws to refuse, and what it returns is the handler's second argument. */
export type Guard<Operation extends OperationTypes, Caller> = (request: ApiRequest<Operation>) => Awaitable<Caller>;

type GuardedBy<Operations extends OperationTable, Rule> = Extract<Operations[keyof Operations], { access: Rule }>;

/** The rules that the document names in `x-access`. `public` is built in. */
type RuleOf<Operations extends OperationTable> = Exclude<Operations[keyof Operations]['access'], 'public'>;

export type Guards<Operations extends OperationTable, Callers extends Record<RuleOf<Operations>, unknown>> = {
  [Rule in RuleOf<Operations>]: Guard<GuardedBy<Operations, Rule>, Callers[Rule]>;
};

export type Handlers<Operations extends OperationTable, Callers = object> = {
  [Id in keyof Operations]: (
    request: ApiRequest<Operations[Id]>,
    caller: Operations[Id]['access'] extends keyof Callers ? Callers[Operations[Id]['access']] : undefined,
  ) => Awaitable<ReplyOf<Operations[Id]['reply']>>;
};

export interface Contract {
  name: string;
  document: object;
}

/** Where an API departs from plain HTTP, or from the other APIs on the port. */
export interface Conventions {
  renderError(error: ApiError, exchange: Exchange): ErrorReply;
  /** Reads a body in place of the plain JSON reader. What it returns is validated as usual. */
  decodeBody?: (body: Buffer, exchange: Exchange, schema: Schema) => unknown;
  /** Whether bodies may have the syntax that Java's org.json accepts, such as trailing commas. */
  hasLenientJson?: boolean;
  /** Whether a reply lists the undeclared fields and query parameters of its request in `Ignored-Input`. */
  listsIgnoredInput?: boolean;
  /** Puts a successful reply into the form that this caller wants, which is one of `content`. */
  adaptReply?(reply: Reply, exchange: Exchange, content: Content): void;
}

/** An API with its types erased, as the pipeline sees it. */
export interface Api extends Conventions {
  contract: Contract;
  guards: Record<string, Guard<OperationTypes, unknown> | undefined>;
  handlers: Record<string, ((request: ApiRequest<OperationTypes>, caller: unknown) => Awaitable<Reply>) | undefined>;
}

/** Compiles only if every operation has a handler that returns a declared reply, and every access rule a guard. */
export function defineApi<Operations extends OperationTable, Callers extends Record<RuleOf<Operations>, unknown>>(
  definition: Conventions & {
    contract: Contract;
    guards: Guards<Operations, Callers>;
    handlers: Handlers<Operations, Callers>;
  },
): Api {
  // Safe because the pipeline validates each request against the document that these types came from.
  return definition as unknown as Api;
}

/** What a feature gives to the server. */
export interface Feature {
  apis: Api[];
  /** Starts its background work. */
  start?(): void;
  /** Ends waiting requests at once, and gives work in progress `graceMs` to finish. */
  stop?(graceMs: number): Promise<void> | void;
}
