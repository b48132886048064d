import type { Operations } from '../../generated/session-keys/bindings.js';
import type { Handlers } from '../http/api.js';
import type { Token } from './store/tokens.js';

export type Callers = { 'token-storer': undefined; 'current-token': Token };

export type SomeHandlers = Partial<Handlers<Operations, Callers>>;

/** Replies are lines of text, so a line break in a user name would let the caller forge the lines after it. */
export const isOneLine = (text: string): boolean => !/[\p{Cc}\u2028\u2029]/u.test(text);

export const isUserName = (text: string): boolean => text !== '' && text.length <= 255 && isOneLine(text);

export const reply = (body: string) => ({ status: 200, body }) as const;
