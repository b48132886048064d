// Generated from openapi/session-keys.yaml by `npm run generate`. Do not edit.

import { document } from './document.js';
import type { components, operations } from './types.js';

export const contract = { name: 'session-keys', document };

export type Schemas = components['schemas'];

export type Operations = {
  /** GET /version */
  getVersion: {
    access: 'public';
    path: {};
    query: {};
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['getVersion']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
  /** GET /stored_token */
  storeToken: {
    access: 'token-storer';
    path: {};
    query: {
      realm: NonNullable<operations['storeToken']['parameters']['query']>['realm'];
      user: NonNullable<operations['storeToken']['parameters']['query']>['user'];
      token: NonNullable<operations['storeToken']['parameters']['query']>['token'];
    };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['storeToken']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
  /** GET /auth_token */
  logIn: {
    access: 'public';
    path: {};
    query: {
      realm: NonNullable<operations['logIn']['parameters']['query']>['realm'];
      user?: NonNullable<operations['logIn']['parameters']['query']>['user'];
      pwd?: NonNullable<operations['logIn']['parameters']['query']>['pwd'];
      module?: NonNullable<operations['logIn']['parameters']['query']>['module'];
    };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['logIn']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
  /** GET /pam_token */
  logInWithPam: {
    access: 'public';
    path: {};
    query: {
      realm: NonNullable<operations['logInWithPam']['parameters']['query']>['realm'];
      user?: NonNullable<operations['logInWithPam']['parameters']['query']>['user'];
      pwd?: NonNullable<operations['logInWithPam']['parameters']['query']>['pwd'];
    };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['logInWithPam']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
  /** GET /valid */
  checkToken: {
    access: 'public';
    path: {};
    query: {
      realm: NonNullable<operations['checkToken']['parameters']['query']>['realm'];
      token?: NonNullable<operations['checkToken']['parameters']['query']>['token'];
    };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['checkToken']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
  /** GET /replace */
  replaceToken: {
    access: 'current-token';
    path: {};
    query: {
      realm: NonNullable<operations['replaceToken']['parameters']['query']>['realm'];
      token?: NonNullable<operations['replaceToken']['parameters']['query']>['token'];
    };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['replaceToken']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
  /** GET /revoke */
  revokeToken: {
    access: 'public';
    path: {};
    query: {
      realm: NonNullable<operations['revokeToken']['parameters']['query']>['realm'];
      token?: NonNullable<operations['revokeToken']['parameters']['query']>['token'];
    };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['revokeToken']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
  /** GET /get_key */
  getUserKey: {
    access: 'current-token';
    path: {};
    query: {
      realm: NonNullable<operations['getUserKey']['parameters']['query']>['realm'];
      token?: NonNullable<operations['getUserKey']['parameters']['query']>['token'];
    };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['getUserKey']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
  /** GET /gen_key */
  generateUserKey: {
    access: 'current-token';
    path: {};
    query: {
      realm: NonNullable<operations['generateUserKey']['parameters']['query']>['realm'];
      token?: NonNullable<operations['generateUserKey']['parameters']['query']>['token'];
    };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['generateUserKey']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
  /** GET /create_group */
  createKeyGroup: {
    access: 'current-token';
    path: {};
    query: {
      realm: NonNullable<operations['createKeyGroup']['parameters']['query']>['realm'];
      token?: NonNullable<operations['createKeyGroup']['parameters']['query']>['token'];
      group?: NonNullable<operations['createKeyGroup']['parameters']['query']>['group'];
    };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['createKeyGroup']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
  /** GET /mod_group */
  changeKeyGroup: {
    access: 'current-token';
    path: {};
    query: {
      realm: NonNullable<operations['changeKeyGroup']['parameters']['query']>['realm'];
      token?: NonNullable<operations['changeKeyGroup']['parameters']['query']>['token'];
      group?: NonNullable<operations['changeKeyGroup']['parameters']['query']>['group'];
      add_members?: NonNullable<operations['changeKeyGroup']['parameters']['query']>['add_members'];
      add_admins?: NonNullable<operations['changeKeyGroup']['parameters']['query']>['add_admins'];
      remove?: NonNullable<operations['changeKeyGroup']['parameters']['query']>['remove'];
    };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['changeKeyGroup']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
  /** GET /group_hash */
  getGroupHash: {
    access: 'current-token';
    path: {};
    query: {
      realm: NonNullable<operations['getGroupHash']['parameters']['query']>['realm'];
      token?: NonNullable<operations['getGroupHash']['parameters']['query']>['token'];
      group?: NonNullable<operations['getGroupHash']['parameters']['query']>['group'];
      salt?: NonNullable<operations['getGroupHash']['parameters']['query']>['salt'];
    };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'text/plain; charset=utf-8';
      body: operations['getGroupHash']['responses'][200]['content']['text/plain; charset=utf-8'];
    };
  };
};
