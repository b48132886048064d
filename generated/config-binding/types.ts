// Generated from openapi/config-binding.yaml by `npm run generate`. Do not edit.

export interface paths {
  '/service_component/{name}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The component's name.
         * @example collector
         */
        name: string;
      };
      cookie?: never;
    };
    /** Read a component's configuration */
    get: operations['getBoundConfiguration'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/service_component_all/{name}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The component's name.
         * @example collector
         */
        name: string;
      };
      cookie?: never;
    };
    /** Read it as `config`, beside the component's further keys */
    get: operations['getWholeConfiguration'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/dmaap/{name}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The component's name.
         * @example collector
         */
        name: string;
      };
      cookie?: never;
    };
    /** Read a component's feeds and topics */
    get: operations['getConnections'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/healthcheck': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Can configurations be read? */
    get: operations['getBindingHealth'];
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
  schemas: never;
  responses: never;
  parameters: never;
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
  getBoundConfiguration: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The component's name.
         * @example collector
         */
        name: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description An object. */
      200: {
        headers: {
          /** @description The request's, or its `x-ecomp-requestid`, or a new one. */
          'x-onap-requestid': string;
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            [key: string]: unknown;
          };
        };
      };
      /** @description There is no such component. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      /** @description Another refusal or a failure. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
    };
  };
  getWholeConfiguration: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The component's name.
         * @example collector
         */
        name: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description An object. */
      200: {
        headers: {
          /** @description The request's, or its `x-ecomp-requestid`, or a new one. */
          'x-onap-requestid': string;
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            [key: string]: unknown;
          };
        };
      };
      /** @description There is no such component. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      /** @description Another refusal or a failure. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
    };
  };
  getConnections: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The component's name.
         * @example collector
         */
        name: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description An object. */
      200: {
        headers: {
          /** @description The request's, or its `x-ecomp-requestid`, or a new one. */
          'x-onap-requestid': string;
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            [key: string]: unknown;
          };
        };
      };
      /** @description There is no such component. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      /** @description Another refusal or a failure. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
    };
  };
  getBindingHealth: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description They can. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      /** @description Another refusal or a failure. */
      default: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
    };
  };
}
