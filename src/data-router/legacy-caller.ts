import type { Operations } from '../../generated/dr-provisioning/bindings.js';
import type { Identity } from '../http/access.js';
import type { Handlers } from '../http/api.js';

/** Who a caller of the original's provisioning routes says it is. */
export interface Caller {
  name: string;
  groupAuthid: string | undefined;
  /** Who it is, with `--auth aaf`. */
  identity: Identity | undefined;
}

export type Callers = { 'named-caller': Caller; operator: undefined };

export type LegacyHandlers = Partial<Handlers<Operations, Callers>>;
