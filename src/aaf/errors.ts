import { ApiError } from '../http/errors.js';

export type Thing = 'namespace' | 'role' | 'permission' | 'credential' | 'membership';

export const noSuch = (thing: Thing, name: string): ApiError =>
  new ApiError(404, `no_such_${thing}`, `There is no ${thing} ${name}.`);

export const denied = (id: string, what: string): ApiError => new ApiError(403, 'denied', `${id} may not ${what}.`);

export const againstPolicy = (message: string): ApiError => new ApiError(403, 'policy', message);

export const exists = (what: string): ApiError => new ApiError(409, 'exists', `${what} exists already.`);

export const inUse = (message: string): ApiError =>
  new ApiError(424, 'in_use', `${message} Add ?force to delete it anyway.`);

export class ChoiceNeeded extends ApiError {
  constructor(readonly choices: string[]) {
    super(300, 'choose', 'The identity has several credentials. Send the number of one as entry.');
  }
}
