// Generated from openapi/operations.yaml by `npm run generate`. Do not edit.

export interface paths {
  '/healthz': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Is the process alive? */
    get: operations['getLiveness'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/readyz': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Can it take work? */
    get: operations['getReadiness'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/components': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List the names of the components */
    get: operations['listComponents'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/components/{name}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example collector
         */
        name: components['schemas']['Name'];
      };
      cookie?: never;
    };
    /** Read what is stored for a component, unbound */
    get: operations['getComponent'];
    /** Store a component's configuration */
    put: operations['putComponent'];
    post?: never;
    /** Delete a component's configuration */
    delete: operations['deleteComponent'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/deployments': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List the names of the deployments */
    get: operations['listDeployments'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/deployments/{name}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example collector
         */
        name: components['schemas']['Name'];
      };
      cookie?: never;
    };
    get?: never;
    /**
     * Make feeds, topics and components match a description
     * @description All or nothing. What an earlier call made under this name, and this one no longer asks for, is removed.
     */
    put: operations['applyDeployment'];
    post?: never;
    /** Remove what a deployment made */
    delete: operations['destroyDeployment'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/backup': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Take a consistent copy of a single-machine server */
    get: operations['getBackup'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}
export type webhooks = Record<string, never>;
export interface components {
  schemas: {
    Healthy: {
      /** @enum {string} */
      status: 'ok';
    };
    Name: string;
    /**
     * @example {
     *       "config": {
     *         "out": "<<alarms>>"
     *       },
     *       "dmaap": {
     *         "alarms": {
     *           "topic_url": "http://127.0.0.1:3904/events/alarms"
     *         }
     *       }
     *     }
     */
    Component: {
      config: {
        [key: string]: unknown;
      };
      /** @description What `<<key>>` stands for. */
      dmaap?: {
        [key: string]: unknown;
      };
      /** @description Further keys, such as `policies`. */
      extras?: {
        [key: string]: unknown;
      };
      /** @description `<host>:<port>`, for the components that call this one. */
      address?: string;
      /** @description Other names by which `{{ }}` finds it. */
      offers?: string[];
    };
    /** @description Text, or `{"concat":[…]}` or `{"get_attribute":[node, key…]}`, which are worked out as nodes are made. */
    Text:
      | string
      | {
          [key: string]: unknown;
        };
    FeedNode: {
      node: string;
      /**
       * @description `either` makes it if it is missing. `shared` does too, and never removes it.
       * @enum {string}
       */
      use: 'new' | 'either' | 'existing' | 'shared';
      id?: components['schemas']['Text'];
      name?: components['schemas']['Text'];
      version?: components['schemas']['Text'];
      description?: components['schemas']['Text'];
      classification?: components['schemas']['Text'];
    };
    TopicNode: {
      node: string;
      /**
       * @description `either` makes it if it is missing. `shared` does too, and never removes it.
       * @enum {string}
       */
      use: 'new' | 'either' | 'existing' | 'shared';
      fqtn?: components['schemas']['Text'];
      name?: components['schemas']['Text'];
      description?: components['schemas']['Text'];
      transactional?: boolean;
      replicationCase?: components['schemas']['Text'];
      globalMrUrl?: components['schemas']['Text'];
    };
    /** @description A side that is no feed of the deployment is outside it. An outside target needs the three other fields. */
    Bridge: {
      source: string;
      target: string;
      url?: components['schemas']['Text'];
      username?: components['schemas']['Text'];
      password?: components['schemas']['Text'];
    };
    Stream: {
      /** @enum {string} */
      kind: 'publish_files' | 'subscribe_to_files' | 'publish_events' | 'subscribe_to_events';
      target: string;
      location?: components['schemas']['Text'];
      clientRole?: components['schemas']['Text'];
      username?: components['schemas']['Text'];
      password?: components['schemas']['Text'];
      scheme?: components['schemas']['Text'];
      host?: components['schemas']['Text'];
      port?: components['schemas']['Text'];
      route?: components['schemas']['Text'];
      decompress?: boolean;
      privileged?: boolean;
    };
    ComponentNode: {
      node: string;
      name?: components['schemas']['Text'];
      /** @description The end of a generated name. */
      type: string;
      /** @description It may hold the same functions as a text. */
      config: {
        [key: string]: unknown;
      };
      streams: components['schemas']['Stream'][];
      extras?: {
        [key: string]: unknown;
      };
      address?: string;
      offers?: string[];
    };
    /**
     * @example {
     *       "topics": [
     *         {
     *           "node": "alarms",
     *           "use": "either",
     *           "name": "cells.alarms"
     *         }
     *       ],
     *       "components": [
     *         {
     *           "node": "main",
     *           "name": "collector",
     *           "type": "collector",
     *           "config": {
     *             "out": "<<alarms>>"
     *           },
     *           "streams": [
     *             {
     *               "kind": "publish_events",
     *               "target": "alarms"
     *             }
     *           ]
     *         }
     *       ]
     *     }
     */
    Deployment: {
      /** @description Where it came from. An unrelated source may not take the name over. */
      source?: string;
      feeds?: components['schemas']['FeedNode'][];
      topics?: components['schemas']['TopicNode'][];
      bridges?: components['schemas']['Bridge'][];
      components?: components['schemas']['ComponentNode'][];
      outputs?: {
        [key: string]: unknown;
      };
    };
    Deployed: {
      components: {
        [key: string]: {
          dmaap: {
            [key: string]: unknown;
          };
          config: {
            [key: string]: unknown;
          };
        };
      };
      outputs: {
        [key: string]: unknown;
      };
      changes: {
        /** @enum {string} */
        action: 'create' | 'update' | 'delete';
        /** @enum {string} */
        kind: 'feed' | 'topic' | 'publisher' | 'subscriber' | 'client' | 'identity' | 'component';
        name: string;
      }[];
      warnings: string[];
    };
    /**
     * @description An error, in the form of RFC 9457.
     * @example {
     *       "title": "Bad Request",
     *       "status": 400,
     *       "code": "invalid_input",
     *       "detail": "Field authorization.endpoint_ids is required."
     *     }
     */
    Problem: {
      /** @description The phrase of the HTTP status. */
      title: string;
      status: number;
      /** @description A stable name for the kind of error. */
      code: string;
      /** @description What went wrong. The wording may change. */
      detail: string;
      /** @description Where a request has several things wrong with it, each of them. */
      problems?: {
        where: string;
        detail: string;
      }[];
    };
  };
  responses: {
    /** @description A parameter or field is wrong. `detail` names it. */
    BadRequest: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/problem+json': components['schemas']['Problem'];
      };
    };
    /** @description There is no such thing. */
    NotFound: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/problem+json': components['schemas']['Problem'];
      };
    };
    /** @description Another refusal or a failure. */
    Problem: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/problem+json': components['schemas']['Problem'];
      };
    };
  };
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
  getLiveness: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description It answers requests. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Healthy'];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  getReadiness: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Storage and every background worker are running. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Healthy'];
        };
      };
      /** @description Storage or a worker has stopped, the disk is full, or the server is stopping. `detail` says which. */
      503: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  listComponents: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The names. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': string[];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  getComponent: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example collector
         */
        name: components['schemas']['Name'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The component. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Component'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  putComponent: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example collector
         */
        name: components['schemas']['Name'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['Component'];
      };
    };
    responses: {
      /** @description Stored. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Problem'];
    };
  };
  deleteComponent: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example collector
         */
        name: components['schemas']['Name'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Deleted. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  listDeployments: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The names. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': string[];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  applyDeployment: {
    parameters: {
      query?: {
        /** @description Change nothing. */
        dryRun?: boolean;
      };
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example collector
         */
        name: components['schemas']['Name'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['Deployment'];
      };
    };
    responses: {
      /** @description The result. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Deployed'];
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Problem'];
    };
  };
  destroyDeployment: {
    parameters: {
      query?: {
        /** @description Change nothing. */
        dryRun?: boolean;
      };
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example collector
         */
        name: components['schemas']['Name'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The result. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Deployed'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  getBackup: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description A tar archive for `trunkline restore`. It holds every password. */
      200: {
        headers: {
          /** @description The size of the database and the bodies in it, for showing progress. */
          'X-Content-Bytes': string;
          [name: string]: unknown;
        };
        content: {
          'application/x-tar': string;
        };
      };
      /** @description This is a cluster, or another backup is being taken. */
      409: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
      default: components['responses']['Problem'];
    };
  };
}
