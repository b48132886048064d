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
  /** GET /api/v1/components */
  listComponents: {
    access: 'components';
    path: {};
    query: {};
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'application/json';
      body: operations['listComponents']['responses'][200]['content']['application/json'];
    };
  };
  /** GET /api/v1/components/{name} */
  getComponent: {
    access: 'components';
    path: { name: NonNullable<operations['getComponent']['parameters']['path']>['name'] };
    query: {};
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'application/json';
      body: operations['getComponent']['responses'][200]['content']['application/json'];
    };
  };
  /** PUT /api/v1/components/{name} */
  putComponent: {
    access: 'components';
    path: { name: NonNullable<operations['putComponent']['parameters']['path']>['name'] };
    query: {};
    headers: {};
    json: NonNullable<operations['putComponent']['requestBody']>['content']['application/json'];
    reply: { status: 204; headers?: never; body?: never };
  };
  /** DELETE /api/v1/components/{name} */
  deleteComponent: {
    access: 'components';
    path: { name: NonNullable<operations['deleteComponent']['parameters']['path']>['name'] };
    query: {};
    headers: {};
    json: never;
    reply: { status: 204; headers?: never; body?: never };
  };
  /** GET /api/v1/deployments */
  listDeployments: {
    access: 'components';
    path: {};
    query: {};
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'application/json';
      body: operations['listDeployments']['responses'][200]['content']['application/json'];
    };
  };
  /** PUT /api/v1/deployments/{name} */
  applyDeployment: {
    access: 'components';
    path: { name: NonNullable<operations['applyDeployment']['parameters']['path']>['name'] };
    query: { dryRun?: NonNullable<operations['applyDeployment']['parameters']['query']>['dryRun'] };
    headers: {};
    json: NonNullable<operations['applyDeployment']['requestBody']>['content']['application/json'];
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'application/json';
      body: operations['applyDeployment']['responses'][200]['content']['application/json'];
    };
  };
  /** DELETE /api/v1/deployments/{name} */
  destroyDeployment: {
    access: 'components';
    path: { name: NonNullable<operations['destroyDeployment']['parameters']['path']>['name'] };
    query: { dryRun?: NonNullable<operations['destroyDeployment']['parameters']['query']>['dryRun'] };
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers?: never;
      mediaType?: 'application/json';
      body: operations['destroyDeployment']['responses'][200]['content']['application/json'];
    };
  };
  /** GET /api/v1/backup */
  getBackup: {
    access: 'backup';
    path: {};
    query: {};
    headers: {};
    json: never;
    reply: {
      status: 200;
      headers: { 'X-Content-Bytes': operations['getBackup']['responses'][200]['headers']['X-Content-Bytes'] };
      mediaType?: 'application/x-tar';
      body: operations['getBackup']['responses'][200]['content']['application/x-tar'];
    };
  };
};
