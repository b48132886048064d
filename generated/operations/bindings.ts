// Generated from openapi/operations.yaml by `npm run generate`. Do not edit.

import { document } from './document.js';
import type { components, operations } from './types.js';

export const contract = { name: 'operations', document };

export type Schemas = components['schemas'];

export type Operations = {
  /** GET /healthz */
  getLiveness: {
    access: 'public';
    path: {};
    query: {};
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'application/json';
      body: operations['getLiveness']['responses'][200]['content']['application/json'];
    };
  };
  /** GET /readyz */
  getReadiness: {
    access: 'public';
    path: {};
    query: {};
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'application/json';
      body: operations['getReadiness']['responses'][200]['content']['application/json'];
    };
  };
};
