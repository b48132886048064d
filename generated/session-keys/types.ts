// Generated from openapi/session-keys.yaml by `npm run generate`. Do not edit.

export interface paths {
  '/version': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Read the protocol's version */
    get: operations['getVersion'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/stored_token': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Store a token of the caller's choice
     * @description It asks for no proof of the user. With `--auth aaf` it needs a source in `--trusted-net`, or the permission
     *     `local.trunkline.api|stored-tokens|write`.
     */
    get: operations['storeToken'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/auth_token': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Log in */
    get: operations['logIn'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/pam_token': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Log in with the module `pam`, for the source `pam`
     * @deprecated
     */
    get: operations['logInWithPam'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/valid': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Check a token */
    get: operations['checkToken'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/replace': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Swap a current token for a new one */
    get: operations['replaceToken'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/revoke': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Revoke a token */
    get: operations['revokeToken'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/get_key': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Read the user's key */
    get: operations['getUserKey'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/gen_key': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Make a new key, which replaces the old one for good */
    get: operations['generateUserKey'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/create_group': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Create a group, with the caller as its admin */
    get: operations['createKeyGroup'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/mod_group': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Change who is in a group
     * @description For its admins. Each list has commas between users, and they apply in this order. A user has one rank.
     */
    get: operations['changeKeyGroup'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/group_hash': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Derive a key from the group's secret */
    get: operations['getGroupHash'];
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
  responses: {
    /** @description The token, the user and the source. After a PAM login, `uid=` and `gid=` lines follow. */
    Issued: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'text/plain; charset=utf-8': string;
      };
    };
    /** @description `ERR: missing realm`. `/stored_token` names other causes too; elsewhere they have an empty body. */
    BadRequest: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'text/plain; charset=utf-8': string;
      };
    };
    /** @description A refusal or a failure. */
    Refused: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'text/plain; charset=utf-8': string;
      };
    };
  };
  parameters: {
    /**
     * @description Any text, the empty one too. Realms are never declared.
     * @example rcloud
     */
    Realm: string;
    /** @description A token of that realm. */
    Token: string;
    /** @description Up to 255 characters. */
    User: string;
    /** @description The user's password. */
    Password: string;
    /**
     * @description The group's name, which is unique across realms.
     * @example notebook-7
     */
    Group: string;
  };
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
  getVersion: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description `1.5`. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      default: components['responses']['Refused'];
    };
  };
  storeToken: {
    parameters: {
      query: {
        /**
         * @description Any text, the empty one too. Realms are never declared.
         * @example rcloud
         */
        realm: components['parameters']['Realm'];
        /**
         * @description Without control characters.
         * @example demo
         */
        user: string;
        /**
         * @description Without control characters.
         * @example any-text
         */
        token: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Issued'];
      400: components['responses']['BadRequest'];
      default: components['responses']['Refused'];
    };
  };
  logIn: {
    parameters: {
      query: {
        /**
         * @description Any text, the empty one too. Realms are never declared.
         * @example rcloud
         */
        realm: components['parameters']['Realm'];
        /** @description Up to 255 characters. */
        user?: components['parameters']['User'];
        /** @description The user's password. */
        pwd?: components['parameters']['Password'];
        /** @description `aaf`, `pam`, `ldap` or an alias. The default is `--login-module`. */
        module?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Issued'];
      400: components['responses']['BadRequest'];
      403: components['responses']['Refused'];
      default: components['responses']['Refused'];
    };
  };
  logInWithPam: {
    parameters: {
      query: {
        /**
         * @description Any text, the empty one too. Realms are never declared.
         * @example rcloud
         */
        realm: components['parameters']['Realm'];
        /** @description Up to 255 characters. */
        user?: components['parameters']['User'];
        /** @description The user's password. */
        pwd?: components['parameters']['Password'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Issued'];
      400: components['responses']['BadRequest'];
      403: components['responses']['Refused'];
      default: components['responses']['Refused'];
    };
  };
  checkToken: {
    parameters: {
      query: {
        /**
         * @description Any text, the empty one too. Realms are never declared.
         * @example rcloud
         */
        realm: components['parameters']['Realm'];
        /** @description A token of that realm. */
        token?: components['parameters']['Token'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description `NO`; or `YES` or `SUPERCEDED`, the user, the source and a blank line. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Refused'];
    };
  };
  replaceToken: {
    parameters: {
      query: {
        /**
         * @description Any text, the empty one too. Realms are never declared.
         * @example rcloud
         */
        realm: components['parameters']['Realm'];
        /** @description A token of that realm. */
        token?: components['parameters']['Token'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The new token, the user, the source and a blank line. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      400: components['responses']['BadRequest'];
      403: components['responses']['Refused'];
      default: components['responses']['Refused'];
    };
  };
  revokeToken: {
    parameters: {
      query: {
        /**
         * @description Any text, the empty one too. Realms are never declared.
         * @example rcloud
         */
        realm: components['parameters']['Realm'];
        /** @description A token of that realm. */
        token?: components['parameters']['Token'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description `OK`, or `INVALID` for a token that is not known. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Refused'];
    };
  };
  getUserKey: {
    parameters: {
      query: {
        /**
         * @description Any text, the empty one too. Realms are never declared.
         * @example rcloud
         */
        realm: components['parameters']['Realm'];
        /** @description A token of that realm. */
        token?: components['parameters']['Token'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description 128 hex digits with no line feed, or nothing if there is no key yet. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      400: components['responses']['BadRequest'];
      403: components['responses']['Refused'];
      default: components['responses']['Refused'];
    };
  };
  generateUserKey: {
    parameters: {
      query: {
        /**
         * @description Any text, the empty one too. Realms are never declared.
         * @example rcloud
         */
        realm: components['parameters']['Realm'];
        /** @description A token of that realm. */
        token?: components['parameters']['Token'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description 128 hex digits with no line feed, or nothing if there is no key yet. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      400: components['responses']['BadRequest'];
      403: components['responses']['Refused'];
      default: components['responses']['Refused'];
    };
  };
  createKeyGroup: {
    parameters: {
      query: {
        /**
         * @description Any text, the empty one too. Realms are never declared.
         * @example rcloud
         */
        realm: components['parameters']['Realm'];
        /** @description A token of that realm. */
        token?: components['parameters']['Token'];
        /**
         * @description The group's name, which is unique across realms.
         * @example notebook-7
         */
        group?: components['parameters']['Group'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description `OK`, or a warning if an admin tried to remove or demote themself. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      400: components['responses']['BadRequest'];
      /** @description Empty, unless the name of a new group is taken. */
      403: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      default: components['responses']['Refused'];
    };
  };
  changeKeyGroup: {
    parameters: {
      query: {
        /**
         * @description Any text, the empty one too. Realms are never declared.
         * @example rcloud
         */
        realm: components['parameters']['Realm'];
        /** @description A token of that realm. */
        token?: components['parameters']['Token'];
        /**
         * @description The group's name, which is unique across realms.
         * @example notebook-7
         */
        group?: components['parameters']['Group'];
        /** @description Users who become members. */
        add_members?: string;
        /** @description Users who become admins. */
        add_admins?: string;
        /** @description Users who leave. */
        remove?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description `OK`, or a warning if an admin tried to remove or demote themself. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      400: components['responses']['BadRequest'];
      /** @description Empty, unless the name of a new group is taken. */
      403: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      default: components['responses']['Refused'];
    };
  };
  getGroupHash: {
    parameters: {
      query: {
        /**
         * @description Any text, the empty one too. Realms are never declared.
         * @example rcloud
         */
        realm: components['parameters']['Realm'];
        /** @description A token of that realm. */
        token?: components['parameters']['Token'];
        /**
         * @description The group's name, which is unique across realms.
         * @example notebook-7
         */
        group?: components['parameters']['Group'];
        /** @description The same salt gives the same key. */
        salt?: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description 64 hex digits. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      400: components['responses']['BadRequest'];
      403: components['responses']['Refused'];
      default: components['responses']['Refused'];
    };
  };
}
