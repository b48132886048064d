// Generated from openapi/dr-provisioning.yaml by `npm run generate`. Do not edit.

export interface paths {
  '/': {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
      };
      path?: never;
      cookie?: never;
    };
    /**
     * List feeds, or look one up
     * @description With both `name` and `version`, the reply is that feed, with passwords only for its owner, or 400 if there is
     *     none. Otherwise it is a list of feed URLs, narrowed by the first of `name`, `publisher` and `subscriber` given.
     */
    get: operations['findFeeds'];
    put?: never;
    /**
     * Create a feed
     * @description The name and version must differ from those of every live feed, whatever the letter case.
     */
    post: operations['createFeed'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/feed/{feedId}': {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
        /** @description The `authid` of the resource's group. Membership of that group then counts in place of ownership. */
        'X-DMAAP-DR-ON-BEHALF-OF-GROUP'?: components['parameters']['OnBehalfOfGroup'];
      };
      path: {
        /**
         * @description The number at the end of the feed's `links.self`.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    /** Read a feed */
    get: operations['getFeed'];
    /**
     * Replace a feed
     * @description Optional fields that are left out return to their defaults. The name and version cannot change. A caller who is
     *     not the owner gets 400, or 403 with the group header.
     */
    put: operations['updateFeed'];
    post?: never;
    /**
     * Delete a feed
     * @description Its subscriptions stay readable but get nothing more. Files still waiting become dead letters.
     */
    delete: operations['deleteFeed'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/subscribe/{feedId}': {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
      };
      path: {
        /**
         * @description The number at the end of the feed's `links.self`.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    /** List a feed's subscriptions */
    get: operations['listSubscriptions'];
    put?: never;
    /**
     * Subscribe to a feed
     * @description The subscription gets the files published from now on. One made with the older header or media type gets
     *     `X-ATT-DR-*` headers on delivery.
     */
    post: operations['createSubscription'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/subs/{subId}': {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
        /** @description The `authid` of the resource's group. Membership of that group then counts in place of ownership. */
        'X-DMAAP-DR-ON-BEHALF-OF-GROUP'?: components['parameters']['OnBehalfOfGroup'];
      };
      path: {
        /**
         * @description The number at the end of the subscription's `links.self`.
         * @example 1
         */
        subId: number;
      };
      cookie?: never;
    };
    /** Read a subscription */
    get: operations['getSubscription'];
    /**
     * Replace a subscription
     * @description Waiting files are tried again at once with the new settings. A caller who is not the owner gets 400, or 403
     *     with the group header.
     */
    put: operations['updateSubscription'];
    /**
     * End a subscription's back-off
     * @description An unknown subscription is 400 on this route.
     */
    post: operations['controlSubscription'];
    /**
     * Delete a subscription
     * @description Nothing more is delivered. Its waiting files and dead letters are removed.
     */
    delete: operations['deleteSubscription'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/group': {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
      };
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Create a group */
    post: operations['createGroup'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/group/{groupId}': {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
      };
      path: {
        /**
         * @description The group's `groupid`.
         * @example 1
         */
        groupId: number;
      };
      cookie?: never;
    };
    /** Read a group */
    get: operations['getGroup'];
    /** Replace a group */
    put: operations['updateGroup'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/internal/prov': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Read every feed, subscription, group and parameter
     * @description Deleted feeds are listed too. No password is shown.
     */
    get: operations['dumpProvisioning'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/internal/fetchProv': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Ask for a reload of the provisioning data
     * @description Changes are in force at once, so there is nothing to reload. Set-up scripts call it all the same.
     */
    get: operations['fetchProvisioning'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/internal/api/{name}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The parameter's name.
         * @example NODES
         */
        name: string;
      };
      cookie?: never;
    };
    /** Read a parameter */
    get: operations['getParameter'];
    /** Change a parameter that exists */
    put: operations['updateParameter'];
    /**
     * Add a parameter
     * @description A name that is taken is 404. There may be 1,000 parameters.
     */
    post: operations['createParameter'];
    /** Remove a parameter */
    delete: operations['deleteParameter'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}
export type webhooks = Record<string, never>;
export interface components {
  schemas: {
    /**
     * @example [
     *       "http://127.0.0.1:3904/feed/1"
     *     ]
     */
    UrlList: string[];
    FeedAuthorization: {
      /** @description A label with no effect. */
      classification: string;
      /** @description The logins that may publish. */
      endpoint_ids: {
        id: string;
        /** Format: password */
        password: string;
      }[];
      /** @description The IPv4 or IPv6 addresses and CIDR blocks that may publish. Empty means any. */
      endpoint_addrs: string[];
    };
    /**
     * @example {
     *       "name": "counters",
     *       "version": "v1",
     *       "description": "Cell counters, every 15 minutes",
     *       "authorization": {
     *         "classification": "unclassified",
     *         "endpoint_ids": [
     *           {
     *             "id": "collector",
     *             "password": "change-me"
     *           }
     *         ],
     *         "endpoint_addrs": []
     *       }
     *     }
     */
    FeedUpdate: {
      name: string;
      version?: string;
      /** @default  */
      description?: string;
      /** @default  */
      business_description?: string;
      authorization: components['schemas']['FeedAuthorization'];
      /**
       * @description While true, publishing is refused and waiting files are held.
       * @default false
       */
      suspend?: boolean;
      /**
       * Format: int32
       * @description The group whose members may manage this. It need not exist.
       * @default 0
       */
      groupid?: number;
      /** @description With the group header on an update, makes the caller the owner. */
      changeowner?: boolean;
    };
    /**
     * @example {
     *       "name": "counters",
     *       "version": "v1",
     *       "description": "Cell counters, every 15 minutes",
     *       "authorization": {
     *         "classification": "unclassified",
     *         "endpoint_ids": [
     *           {
     *             "id": "collector",
     *             "password": "change-me"
     *           }
     *         ],
     *         "endpoint_addrs": []
     *       }
     *     }
     */
    NewFeed: {
      name: string;
      version: string;
      /** @default  */
      description?: string;
      /** @default  */
      business_description?: string;
      authorization: components['schemas']['FeedAuthorization'];
      /**
       * @description While true, publishing is refused and waiting files are held.
       * @default false
       */
      suspend?: boolean;
      /**
       * Format: int32
       * @description The group whose members may manage this. It need not exist.
       * @default 0
       */
      groupid?: number;
      /**
       * @description With `--auth aaf`, the instance of the permissions that guard this. It is fixed at creation.
       * @default legacy
       */
      aaf_instance?: string;
    };
    Feed: {
      /** @example counters */
      name: string;
      /** @example v1 */
      version: string;
      description: string;
      business_description: string;
      authorization: {
        /** @example unclassified */
        classification: string;
        endpoint_ids: {
          /** @example collector */
          id: string;
          /**
           * Format: password
           * @description Shown to the owner only.
           */
          password?: string;
        }[];
        endpoint_addrs: string[];
      };
      /** @example false */
      suspend: boolean;
      /** Format: int32 */
      groupid: number;
      /** @example legacy */
      aaf_instance?: string;
      /**
       * @description The start of the owner's name.
       * @example demo
       */
      publisher: string;
      links: {
        /**
         * Format: uri
         * @example http://127.0.0.1:3904/feed/1
         */
        self: string;
        /**
         * Format: uri
         * @example http://127.0.0.1:3904/publish/1
         */
        publish: string;
        /**
         * Format: uri
         * @example http://127.0.0.1:3904/subscribe/1
         */
        subscribe: string;
        /**
         * Format: uri
         * @example http://127.0.0.1:3904/feedlog/1
         */
        log: string;
      };
    };
    /**
     * @example {
     *       "delivery": {
     *         "url": "http://127.0.0.1:7070/",
     *         "user": "",
     *         "password": "",
     *         "use100": false
     *       },
     *       "metadataOnly": false
     *     }
     */
    SubscriptionRequest: {
      delivery: {
        /** @description An `http` or `https` URL. Each file is PUT to it with a slash and its name appended. */
        url: string;
        /** @description Sent with `password` as Basic credentials. */
        user: string;
        /** Format: password */
        password: string;
        /** @description Send `Expect: 100-continue` and wait up to a second for the answer. */
        use100: boolean;
      };
      /** @description Deliver the headers without the body. */
      metadataOnly: boolean;
      /**
       * @description While true, waiting files are held and new files pass this subscription by.
       * @default false
       */
      suspend?: boolean;
      /**
       * @description Unzip gzip content, and cut `.gz` from its name.
       * @default false
       */
      decompress?: boolean;
      /**
       * @description Keep each delivered file, and send it again from time to time, until it is released.
       * @default false
       */
      privilegedSubscriber?: boolean;
      /**
       * @description Follow redirects that keep the file's name.
       * @default false
       */
      follow_redirect?: boolean;
      /**
       * Format: int32
       * @description The group whose members may manage this. It need not exist.
       * @default 0
       */
      groupid?: number;
      /** @description With the group header on an update, makes the caller the owner. */
      changeowner?: boolean;
      /**
       * @description With `--auth aaf`, the instance of the permissions that guard this. It is fixed at creation.
       * @default legacy
       */
      aaf_instance?: string;
    };
    Subscription: {
      delivery: {
        /** @example false */
        use100: boolean;
        /**
         * Format: password
         * @description Shown to the owner only.
         */
        password?: string;
        user: string;
        /** @example http://127.0.0.1:7070/ */
        url: string;
      };
      /** @example false */
      metadataOnly: boolean;
      /** @example false */
      suspend: boolean;
      /** @example false */
      decompress: boolean;
      /** @example false */
      privilegedSubscriber: boolean;
      /** @example false */
      follow_redirect: boolean;
      /** Format: int32 */
      groupid: number;
      /** @example legacy */
      aaf_instance?: string;
      /**
       * @description The start of the owner's name.
       * @example demo
       */
      subscriber: string;
      links: {
        /**
         * Format: uri
         * @example http://127.0.0.1:3904/subs/1
         */
        self: string;
        /**
         * Format: uri
         * @example http://127.0.0.1:3904/sublog/1
         */
        log: string;
        /**
         * Format: uri
         * @example http://127.0.0.1:3904/feed/1
         */
        feed: string;
      };
      /**
       * Format: int64
       * @description Epoch milliseconds. Absent from a GET.
       */
      created_date?: number;
    };
    /**
     * @example {
     *       "failed": false
     *     }
     */
    SubscriptionControl: {
      /** @description `false` resumes delivery now; `true` does nothing. */
      failed: boolean;
    };
    /**
     * @example {
     *       "authid": "operations-group",
     *       "name": "Operations",
     *       "description": "Runs the collectors",
     *       "classification": "publisher",
     *       "members": "[{\"id\":\"demo\"}]"
     *     }
     */
    GroupRequest: {
      /** @description What members send in the group header. */
      authid: string;
      /** @description Unique, whatever the letter case. */
      name: string;
      description: string;
      classification: string;
      /** @description A string of up to 255 bytes that holds a JSON array of objects with `id`. Other text names nobody. */
      members: string;
    };
    Group: {
      /**
       * Format: int64
       * @example 1
       */
      groupid: number;
      /** @example operations-group */
      authid: string;
      /** @example Operations */
      name: string;
      description: string;
      classification: string;
      /** @example [{"id":"demo"}] */
      members: string;
      /**
       * Format: int64
       * @description Epoch milliseconds.
       */
      last_mod: number;
    };
    DumpedFeed: components['schemas']['Feed'] & {
      /** Format: int64 */
      feedid: number;
      /** @example false */
      deleted: boolean;
      /**
       * Format: int64
       * @description Epoch milliseconds.
       */
      created_date: number;
      /**
       * Format: int64
       * @description Epoch milliseconds.
       */
      last_mod: number;
    };
    DumpedSubscription: components['schemas']['Subscription'] & {
      /** Format: int64 */
      subid: number;
      /** Format: int64 */
      feedid: number;
      /**
       * Format: int64
       * @description Epoch milliseconds.
       */
      last_mod: number;
    };
    ProvisioningDump: {
      feeds: components['schemas']['DumpedFeed'][];
      groups: components['schemas']['Group'][];
      subscriptions: components['schemas']['DumpedSubscription'][];
      /** @description Counts and intervals are numbers, other names that end in `S` are lists, the rest are strings. */
      parameters: {
        [key: string]: string | number | string[];
      };
      /** @description Always empty. */
      ingress: Record<string, never>[];
      /** @description Always empty. */
      egress: Record<string, never>;
      /** @description Always empty. */
      routing: Record<string, never>[];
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
      /** @description The HTTP status of the reply. */
      status: number;
      /**
       * @description A stable name for the kind of error, for programs to act on. `docs/errors.md` explains each. A later release
       *     may add codes, so treat one that you do not know by its `status`.
       * @enum {string}
       */
      code:
        | 'aaf_mismatch'
        | 'backup_running'
        | 'bad_file_name'
        | 'blacklisted'
        | 'broken_upload'
        | 'busy'
        | 'conflict'
        | 'cross_site'
        | 'delivery_loop'
        | 'denied'
        | 'digest_mismatch'
        | 'disk_full'
        | 'duplicate'
        | 'events_lost'
        | 'exists'
        | 'idempotency_key_reused'
        | 'in_use'
        | 'internal_error'
        | 'invalid_input'
        | 'is_setting'
        | 'keeps_nothing'
        | 'lease_gone'
        | 'limit_reached'
        | 'may_not_publish'
        | 'no_identity'
        | 'no_permission'
        | 'no_such_credential'
        | 'no_such_membership'
        | 'no_such_namespace'
        | 'no_such_permission'
        | 'no_such_role'
        | 'no_such_route'
        | 'not_found'
        | 'not_in_group'
        | 'not_owner'
        | 'not_privileged'
        | 'not_ready'
        | 'not_trusted'
        | 'policy'
        | 'range_outside'
        | 'refused'
        | 'refused_by_middleware'
        | 'replay_under_way'
        | 'stopping'
        | 'storage_unavailable'
        | 'too_large'
        | 'too_many_polls'
        | 'unknown_host'
        | 'unsupported_type'
        | 'wrong_login'
        | 'wrong_method';
      /** @description What went wrong, for people to read. The wording may change. */
      detail: string;
      /** @description Where a request has several things wrong with it, each of them. */
      problems?: {
        /** @description The place in the request that is wrong. */
        where: string;
        /** @description What is wrong at that place. */
        detail: string;
      }[];
    };
  };
  responses: {
    /** @description Another refusal or a failure, such as 413 for a body over the limit or 507 for a full disk. */
    Problem: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/problem+json': components['schemas']['Problem'];
      };
    };
    /** @description A header, parameter or field is wrong. `detail` names it. */
    BadRequest: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/problem+json': components['schemas']['Problem'];
      };
    };
    /** @description The caller is not the owner or not in the group. */
    NotOwner: {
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
    /** @description There are 10,000 feeds or 100,000 subscriptions already. */
    LimitReached: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/problem+json': components['schemas']['Problem'];
      };
    };
    /** @description The parameter mirrors a setting of the server. */
    Setting: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/problem+json': components['schemas']['Problem'];
      };
    };
    /** @description The `Content-Type` or its `version` is not one of this route's. */
    UnsupportedType: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/problem+json': components['schemas']['Problem'];
      };
    };
  };
  parameters: {
    /**
     * @description With `--auth aaf`, required to create a feed and to subscribe to one that has an `aaf_instance`. `true` asks for
     *     a `legacy` resource, and `false` for one with an instance.
     */
    ExcludeAaf: string;
    /**
     * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
     * @example demo
     */
    OnBehalfOf: string;
    /** @description The `authid` of the resource's group. Membership of that group then counts in place of ownership. */
    OnBehalfOfGroup: string;
    /**
     * @description The number at the end of the feed's `links.self`.
     * @example 1
     */
    FeedId: number;
    /**
     * @description The value. Give a list as `a|b`, or repeat `val`.
     * @example [
     *       "trunkline"
     *     ]
     */
    ParameterValue: string[];
  };
  requestBodies: never;
  headers: {
    /** @description The same as `links.self`. */
    Location: string;
  };
  pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
  findFeeds: {
    parameters: {
      query?: {
        /** @description The feed's name. */
        name?: string;
        /** @description The feed's version. Needs `name`. */
        version?: string;
        /** @description The feed's owner. */
        publisher?: string;
        /** @description The owner of a subscription to it. */
        subscriber?: string;
      };
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
      };
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The URLs of the feeds, or the one feed. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.feed-list; version=1.0': components['schemas']['UrlList'];
          'application/vnd.att-dr.feed-list; version=1.0': components['schemas']['UrlList'];
          'application/vnd.dmaap-dr.feed-full; version=2.0': components['schemas']['Feed'];
          'application/vnd.att-dr.feed-full; version=2.0': components['schemas']['Feed'];
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Problem'];
    };
  };
  createFeed: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
        /**
         * @description With `--auth aaf`, required to create a feed and to subscribe to one that has an `aaf_instance`. `true` asks for
         *     a `legacy` resource, and `false` for one with an instance.
         */
        'X-EXCLUDE-AAF'?: components['parameters']['ExcludeAaf'];
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/vnd.dmaap-dr.feed': components['schemas']['NewFeed'];
        'application/vnd.att-dr.feed': components['schemas']['NewFeed'];
      };
    };
    responses: {
      /** @description The new feed. */
      201: {
        headers: {
          Location: components['headers']['Location'];
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.feed-full; version=2.0': components['schemas']['Feed'];
          'application/vnd.att-dr.feed-full; version=2.0': components['schemas']['Feed'];
        };
      };
      400: components['responses']['BadRequest'];
      409: components['responses']['LimitReached'];
      415: components['responses']['UnsupportedType'];
      default: components['responses']['Problem'];
    };
  };
  getFeed: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
        /** @description The `authid` of the resource's group. Membership of that group then counts in place of ownership. */
        'X-DMAAP-DR-ON-BEHALF-OF-GROUP'?: components['parameters']['OnBehalfOfGroup'];
      };
      path: {
        /**
         * @description The number at the end of the feed's `links.self`.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The feed. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.feed-full; version=2.0': components['schemas']['Feed'];
          'application/vnd.att-dr.feed-full; version=2.0': components['schemas']['Feed'];
        };
      };
      400: components['responses']['BadRequest'];
      403: components['responses']['NotOwner'];
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  updateFeed: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
        /** @description The `authid` of the resource's group. Membership of that group then counts in place of ownership. */
        'X-DMAAP-DR-ON-BEHALF-OF-GROUP'?: components['parameters']['OnBehalfOfGroup'];
      };
      path: {
        /**
         * @description The number at the end of the feed's `links.self`.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/vnd.dmaap-dr.feed': components['schemas']['FeedUpdate'];
        'application/vnd.att-dr.feed': components['schemas']['FeedUpdate'];
      };
    };
    responses: {
      /** @description The feed as it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.feed-full; version=2.0': components['schemas']['Feed'];
          'application/vnd.att-dr.feed-full; version=2.0': components['schemas']['Feed'];
        };
      };
      400: components['responses']['BadRequest'];
      403: components['responses']['NotOwner'];
      404: components['responses']['NotFound'];
      415: components['responses']['UnsupportedType'];
      default: components['responses']['Problem'];
    };
  };
  deleteFeed: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
        /** @description The `authid` of the resource's group. Membership of that group then counts in place of ownership. */
        'X-DMAAP-DR-ON-BEHALF-OF-GROUP'?: components['parameters']['OnBehalfOfGroup'];
      };
      path: {
        /**
         * @description The number at the end of the feed's `links.self`.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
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
      400: components['responses']['BadRequest'];
      403: components['responses']['NotOwner'];
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  listSubscriptions: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
      };
      path: {
        /**
         * @description The number at the end of the feed's `links.self`.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The URLs of the subscriptions. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.subscription-list; version=1.0': components['schemas']['UrlList'];
          'application/vnd.att-dr.subscription-list; version=1.0': components['schemas']['UrlList'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  createSubscription: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
        /**
         * @description With `--auth aaf`, required to create a feed and to subscribe to one that has an `aaf_instance`. `true` asks for
         *     a `legacy` resource, and `false` for one with an instance.
         */
        'X-EXCLUDE-AAF'?: components['parameters']['ExcludeAaf'];
      };
      path: {
        /**
         * @description The number at the end of the feed's `links.self`.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/vnd.dmaap-dr.subscription': components['schemas']['SubscriptionRequest'];
        'application/vnd.att-dr.subscription': components['schemas']['SubscriptionRequest'];
      };
    };
    responses: {
      /** @description The new subscription. */
      201: {
        headers: {
          Location: components['headers']['Location'];
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.subscription-full; version=2.0': components['schemas']['Subscription'];
          'application/vnd.att-dr.subscription-full; version=2.0': components['schemas']['Subscription'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      409: components['responses']['LimitReached'];
      415: components['responses']['UnsupportedType'];
      default: components['responses']['Problem'];
    };
  };
  getSubscription: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
        /** @description The `authid` of the resource's group. Membership of that group then counts in place of ownership. */
        'X-DMAAP-DR-ON-BEHALF-OF-GROUP'?: components['parameters']['OnBehalfOfGroup'];
      };
      path: {
        /**
         * @description The number at the end of the subscription's `links.self`.
         * @example 1
         */
        subId: number;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The subscription. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.subscription-full; version=2.0': components['schemas']['Subscription'];
          'application/vnd.att-dr.subscription-full; version=2.0': components['schemas']['Subscription'];
        };
      };
      400: components['responses']['BadRequest'];
      403: components['responses']['NotOwner'];
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  updateSubscription: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
        /** @description The `authid` of the resource's group. Membership of that group then counts in place of ownership. */
        'X-DMAAP-DR-ON-BEHALF-OF-GROUP'?: components['parameters']['OnBehalfOfGroup'];
      };
      path: {
        /**
         * @description The number at the end of the subscription's `links.self`.
         * @example 1
         */
        subId: number;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/vnd.dmaap-dr.subscription': components['schemas']['SubscriptionRequest'];
        'application/vnd.att-dr.subscription': components['schemas']['SubscriptionRequest'];
      };
    };
    responses: {
      /** @description The subscription as it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.subscription-full; version=2.0': components['schemas']['Subscription'];
          'application/vnd.att-dr.subscription-full; version=2.0': components['schemas']['Subscription'];
        };
      };
      400: components['responses']['BadRequest'];
      403: components['responses']['NotOwner'];
      404: components['responses']['NotFound'];
      415: components['responses']['UnsupportedType'];
      default: components['responses']['Problem'];
    };
  };
  controlSubscription: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
        /** @description The `authid` of the resource's group. Membership of that group then counts in place of ownership. */
        'X-DMAAP-DR-ON-BEHALF-OF-GROUP'?: components['parameters']['OnBehalfOfGroup'];
      };
      path: {
        /**
         * @description The number at the end of the subscription's `links.self`.
         * @example 1
         */
        subId: number;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/vnd.dmaap-dr.subscription-control': components['schemas']['SubscriptionControl'];
        'application/vnd.att-dr.subscription-control': components['schemas']['SubscriptionControl'];
      };
    };
    responses: {
      /** @description Accepted. */
      202: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      400: components['responses']['BadRequest'];
      403: components['responses']['NotOwner'];
      415: components['responses']['UnsupportedType'];
      default: components['responses']['Problem'];
    };
  };
  deleteSubscription: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
        /** @description The `authid` of the resource's group. Membership of that group then counts in place of ownership. */
        'X-DMAAP-DR-ON-BEHALF-OF-GROUP'?: components['parameters']['OnBehalfOfGroup'];
      };
      path: {
        /**
         * @description The number at the end of the subscription's `links.self`.
         * @example 1
         */
        subId: number;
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
      400: components['responses']['BadRequest'];
      403: components['responses']['NotOwner'];
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  createGroup: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
      };
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/vnd.dmaap-dr.group': components['schemas']['GroupRequest'];
        'application/vnd.att-dr.group': components['schemas']['GroupRequest'];
      };
    };
    responses: {
      /** @description The new group. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.group-full; version=2.0': components['schemas']['Group'];
          'application/vnd.att-dr.group-full; version=2.0': components['schemas']['Group'];
        };
      };
      400: components['responses']['BadRequest'];
      415: components['responses']['UnsupportedType'];
      default: components['responses']['Problem'];
    };
  };
  getGroup: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
      };
      path: {
        /**
         * @description The group's `groupid`.
         * @example 1
         */
        groupId: number;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The group. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.group-full; version=2.0': components['schemas']['Group'];
          'application/vnd.att-dr.group-full; version=2.0': components['schemas']['Group'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  updateGroup: {
    parameters: {
      query?: never;
      header: {
        /**
         * @description The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
         * @example demo
         */
        'X-DMAAP-DR-ON-BEHALF-OF': components['parameters']['OnBehalfOf'];
      };
      path: {
        /**
         * @description The group's `groupid`.
         * @example 1
         */
        groupId: number;
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/vnd.dmaap-dr.group': components['schemas']['GroupRequest'];
        'application/vnd.att-dr.group': components['schemas']['GroupRequest'];
      };
    };
    responses: {
      /** @description The group as it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.group-full; version=2.0': components['schemas']['Group'];
          'application/vnd.att-dr.group-full; version=2.0': components['schemas']['Group'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      415: components['responses']['UnsupportedType'];
      default: components['responses']['Problem'];
    };
  };
  dumpProvisioning: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Everything that is provisioned. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.provfeed-full; version=2.0': components['schemas']['ProvisioningDump'];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  fetchProvisioning: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Up to date. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      default: components['responses']['Problem'];
    };
  };
  getParameter: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The parameter's name.
         * @example NODES
         */
        name: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The value and a line feed. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'text/plain; charset=utf-8': string;
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  updateParameter: {
    parameters: {
      query: {
        /**
         * @description The value. Give a list as `a|b`, or repeat `val`.
         * @example [
         *       "trunkline"
         *     ]
         */
        val: components['parameters']['ParameterValue'];
      };
      header?: never;
      path: {
        /**
         * @description The parameter's name.
         * @example NODES
         */
        name: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Changed. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      409: components['responses']['Setting'];
      default: components['responses']['Problem'];
    };
  };
  createParameter: {
    parameters: {
      query: {
        /**
         * @description The value. Give a list as `a|b`, or repeat `val`.
         * @example [
         *       "trunkline"
         *     ]
         */
        val: components['parameters']['ParameterValue'];
      };
      header?: never;
      path: {
        /**
         * @description The parameter's name.
         * @example NODES
         */
        name: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Added. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      409: components['responses']['Setting'];
      default: components['responses']['Problem'];
    };
  };
  deleteParameter: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The parameter's name.
         * @example NODES
         */
        name: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Removed. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      409: components['responses']['Setting'];
      default: components['responses']['Problem'];
    };
  };
}
