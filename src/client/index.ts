import type { Api } from '../../generated/sdk.js';
import { createApi, type ClientOptions } from './api.js';

export type * from '../../generated/sdk.js';
export type { ClientOptions };
export { ConnectionError, TrunklineError } from './errors.js';

export type Client = Api;

/** A method for every operation of every API. */
export const createClient = (options: ClientOptions = {}): Client => createApi(options);
