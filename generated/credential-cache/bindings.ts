// Generated from openapi/credential-cache.yaml by `npm run generate`. Do not edit.

import { document } from './document.js';
import type { components, operations } from './types.js';

export const contract = { name: 'credential-cache', document };

export type Schemas = components['schemas'];

export type Operations = {
  /** POST /credential-cache/{transactionId} */
  cacheCredential: {
    access: 'public';
    path: { transactionId: NonNullable<operations['cacheCredential']['parameters']['path']>['transactionId'] };
    query: {};
    headers: {};
    json: NonNullable<operations['cacheCredential']['requestBody']>['content']['application/json'];
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['cacheCredential']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
};
