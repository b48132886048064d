import type { Operations } from '../../generated/operations/bindings.js';
import type { Identity } from './access.js';
import type { Handlers } from './api.js';

/** Each access rule of the operations API is the name of an area, and gives its handler the caller. */
export type OperatorCallers = Record<Exclude<Operations[keyof Operations]['access'], 'public'>, Identity>;

/** The API has one document, and each feature has the handlers of its own part. */
export type OperatorHandlers = Handlers<Operations, OperatorCallers>;
