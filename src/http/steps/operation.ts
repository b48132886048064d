import { andThen } from '../../support/awaitable.js';
import { present } from '../../support/collections.js';
import { requireIdentity, type Access } from '../access.js';
import { answer } from '../koa.js';
import type { Step } from './step.js';

/** Validates the path, query and headers. The body is left unread until the guard or the handler asks for it. */
export const parameters: Step = ({ state }, next) => {
  const { exchange } = state;
  const { operation, rawParameters } = present(state.match);
  const { readParameters, readJson } = operation.readers();
  const { path, query, header } = readParameters(exchange, rawParameters);
  let body: Promise<unknown> | undefined;
  state.request = { path, query, headers: header, json: () => (body ??= present(readJson)(exchange)), exchange };
  return next();
};

/**
 * Refuses a caller without an identity, where the document's `security` requires one. Elsewhere only the guard can
 * tell whether one is needed: the same Basic credentials may be a feed's own login.
 */
export function identityStep(access: Access | undefined): Step {
  return function identity({ state }, next) {
    if (!present(state.match).operation.requiresIdentity) return next();
    return requireIdentity(present(access), state.exchange).then(next);
  };
}

/** Applies the operation's `x-access` rule. A public operation has none. */
export const guard: Step = ({ state }, next) => {
  const { operation } = present(state.match);
  if (!operation.guard) return next();
  return andThen(operation.guard(present(state.request)), (caller) => {
    state.caller = caller;
    return next();
  });
};

export const handler: Step = ({ state }, next) => {
  const { operation } = present(state.match);
  return andThen(operation.handler(present(state.request), state.caller), (result) => {
    state.reply = result;
    return next();
  });
};

/** Gives the handler's reply the media type that the document declares or the caller asked for, and sends it. */
export const reply: Step = (ctx) => {
  const { state } = ctx;
  const result = present(state.reply);
  present(state.match).operation.completeReply(result, state.exchange);
  return answer(ctx, result);
};
