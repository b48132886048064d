// The calls behind `WorkerGroup`. src/workers/ has the primary's side of them.
import { defineCall } from './link.js';

/** A call that the primary passes on to workers. */
export interface Relayed {
  name: string;
  input: unknown;
}

/** Workers by their installation's start number, which differs for every process that ever opens the database. */
export interface Roster {
  /** Oldest first. */
  running: number[];
  /** The latest ones only. */
  ended: number[];
}

export interface HeldBefore {
  total: number;
  underKey: number;
}

export const JOIN = defineCall<number>('join');
export const ROSTER_CHANGED = defineCall<Roster>('roster changed');
export const TELL_OTHERS = defineCall<Relayed>('tell others');
export const ASK_ALL = defineCall<Relayed, unknown[]>('ask all');
export const AWAIT_OTHERS = defineCall<undefined>('await others');
export const ECHO = defineCall<undefined>('echo');

export const TAKE_PLACE = defineCall<{ pool: string; key: string }, HeldBefore>('take place');
export const LEAVE_PLACE = defineCall<{ pool: string; key: string }>('leave place');
export const COUNT_PLACES = defineCall<string, Map<string, number>>('count places');

export const TAKE_WRITE_TURN = defineCall<undefined>('take write turn');
export const END_WRITE_TURN = defineCall<undefined>('end write turn');
