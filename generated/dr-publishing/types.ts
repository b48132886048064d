// Generated from openapi/dr-publishing.yaml by `npm run generate`. Do not edit.

export interface paths {
  '/publish/{feedId}/{fileId}': {
    parameters: {
      query?: never;
      header?: {
        /**
         * @description One flat JSON object, passed to subscribers byte for byte.
         * @example {"cell":"7"}
         */
        'X-DMAAP-DR-META'?: string;
        /** @description Set on each delivery, to the feeds that the file has passed. Pass it on, so that a loop can be ended. */
        'X-Trunkline-Via'?: string;
        /**
         * @description Makes a retry safe. For 24 hours, the same key on the same feed returns the first publish id and delivers
         *     nothing again. The same key with another method, name or body is 422.
         */
        'Idempotency-Key'?: string;
      };
      path: {
        /**
         * @description The number at the end of the feed's `links.self`.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
        /**
         * @description The file's name, without a slash. It is not a key, so the same name twice is two files.
         * @example counters.csv
         */
        fileId: string;
      };
      cookie?: never;
    };
    get?: never;
    /**
     * Publish a file
     * @description The body is streamed and may have any type and size. The query string, `Content-Type`, `Content-Language`,
     *     `Content-MD5`, `Content-Range` and the caller's own `X-` headers are passed to subscribers, but for those that
     *     proxies set, such as `X-Forwarded-For`.
     */
    put: operations['publishFile'];
    post?: never;
    /**
     * Retract a file
     * @description Subscribers get a `DELETE`, after every earlier file of that name. The name need not be known.
     */
    delete: operations['retractFile'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/delete/{subId}/{publishId}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /**
     * Release a file
     * @description A privileged subscriber says that it is done with a file, which is then not sent again.
     */
    delete: operations['releaseFile'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/feedlog/{feedId}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The number at the end of the feed's `links.self`.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    /**
     * Read a feed's log
     * @description All `pub` records, then `del`, then `exp`, each oldest first. An empty result, also for an unknown feed, is
     *     exactly `[]`. With neither `start` nor `end` it covers the last 24 hours; with one, the 24 hours from or up to it.
     */
    get: operations['getFeedLog'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/sublog/{subId}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The number at the end of the subscription's `links.self`.
         * @example 1
         */
        subId: number;
      };
      cookie?: never;
    };
    /**
     * Read a subscription's log
     * @description The feed's `pub` records, then this subscription's `del` and `exp` records, as in the feed's log.
     */
    get: operations['getSubscriptionLog'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/statistics': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Count files and bytes for each subscription
     * @description Needs `feedid` or `groupid`. Counts the deliveries answered 204, over the whole log unless narrowed.
     */
    get: operations['getStatistics'];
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
    /**
     * @description Rising epoch milliseconds, a dot, and the name of the node.
     * @example 1797627600000.trunkline
     */
    PublishId: string;
    /** @description UTC as `2026-12-18T21:00:00Z`, the same with milliseconds, or epoch milliseconds. Inclusive. */
    Time: string;
    IdList: string;
    /** @enum {string} */
    ExpiryReason: 'notRetryable' | 'retriesExhausted' | 'diskFull' | 'other';
    /**
     * @description A publish (`pub`), an attempt to deliver (`del`) or a file given up (`exp`). `fields` may drop any key.
     * @example {
     *       "type": "pub",
     *       "date": "2026-12-18T21:00:00.000Z",
     *       "publishId": "1797627600000.trunkline",
     *       "requestURI": "http://127.0.0.1:3904/publish/1/counters.csv",
     *       "method": "PUT",
     *       "contentType": "text/csv",
     *       "contentLength": 15,
     *       "statusCode": 204,
     *       "sourceIP": "127.0.0.1",
     *       "endpointId": "collector",
     *       "fileName": "counters.csv"
     *     }
     */
    LogRecord: {
      /** @enum {string} */
      type?: 'pub' | 'del' | 'exp';
      /** Format: date-time */
      date?: string;
      publishId?: components['schemas']['PublishId'];
      /** @description The URL published or delivered to. */
      requestURI?: string;
      /** @enum {string} */
      method?: 'PUT' | 'DELETE';
      /** @description For a PUT that had one. */
      contentType?: string;
      /**
       * Format: int64
       * @description For a PUT: the stored size in bytes.
       */
      contentLength?: number;
      /** @description For `pub` and `del`. -1 means that there was no answer. */
      statusCode?: number;
      /** @description For `pub`. */
      sourceIP?: string;
      /** @description For `pub`: the login. */
      endpointId?: string;
      /** @description For `pub`. */
      fileName?: string;
      /** @description For `del`: the subscription's user. */
      deliveryId?: string;
      /** @description For `del` with no answer: the cause. */
      error?: string;
      expiryReason?: components['schemas']['ExpiryReason'];
      /** @description For `exp`. */
      attempts?: number;
    };
    StatisticsRow: {
      /** @example counters */
      feedname: string;
      /** @example 1 */
      feedid: string;
      /** @example 2 */
      files_published: string;
      /**
       * @description Bytes.
       * @example 30
       */
      publish_length: string;
      /** @example 2 */
      files_delivered: string;
      /**
       * @description Bytes.
       * @example 30
       */
      delivered_length: string;
      /**
       * @description Scheme, host and port.
       * @example http://127.0.0.1:7070
       */
      subscriber_url: string;
      /** @example 1 */
      subid: string;
      /** @description Epoch milliseconds of the newest delivered file, or 0. */
      publish_time: string;
      /** @description Epoch milliseconds of the latest delivery, or 0. */
      delivery_time: string;
      /**
       * @description Seconds from publish to delivery.
       * @example 0.003
       */
      averagedelay: string;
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
    /** @description Another refusal or a failure, such as 503 while the server stops or 507 for a full disk. */
    Problem: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/problem+json': components['schemas']['Problem'];
      };
    };
    /** @description A header or parameter is wrong. `detail` names it. */
    BadRequest: {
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
     * @description The number at the end of the feed's `links.self`.
     * @example 1
     */
    FeedId: number;
  };
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
  publishFile: {
    parameters: {
      query?: never;
      header?: {
        /**
         * @description One flat JSON object, passed to subscribers byte for byte.
         * @example {"cell":"7"}
         */
        'X-DMAAP-DR-META'?: string;
        /** @description Set on each delivery, to the feeds that the file has passed. Pass it on, so that a loop can be ended. */
        'X-Trunkline-Via'?: string;
        /**
         * @description Makes a retry safe. For 24 hours, the same key on the same feed returns the first publish id and delivers
         *     nothing again. The same key with another method, name or body is 422.
         */
        'Idempotency-Key'?: string;
        /** @description RFC 9530, such as `sha-256=:…:`. A body that does not match is refused with 400. */
        'Content-Digest'?: string;
      };
      path: {
        /**
         * @description The number at the end of the feed's `links.self`.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
        /**
         * @description The file's name, without a slash. It is not a key, so the same name twice is two files.
         * @example counters.csv
         */
        fileId: string;
      };
      cookie?: never;
    };
    requestBody?: {
      content: {
        'application/octet-stream': string;
        'text/plain': string;
        '*/*': string;
      };
    };
    responses: {
      /** @description Stored. */
      204: {
        headers: {
          /** @description Names this publish in deliveries and logs. */
          'X-DMAAP-DR-PUBLISH-ID': components['schemas']['PublishId'];
          /** @description The same, for older clients. */
          'X-ATT-DR-PUBLISH-ID': components['schemas']['PublishId'];
          [name: string]: unknown;
        };
        content?: never;
      };
      400: components['responses']['BadRequest'];
      /** @description The login or the address may not publish, or the feed is suspended or deleted. */
      403: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
      /** @description There is no such feed, or the name is not one path segment. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
      /** @description The file has passed this feed before, or too many others. */
      409: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
      /** @description The `Idempotency-Key` was used for another request. */
      422: {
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
  retractFile: {
    parameters: {
      query?: never;
      header?: {
        /**
         * @description One flat JSON object, passed to subscribers byte for byte.
         * @example {"cell":"7"}
         */
        'X-DMAAP-DR-META'?: string;
        /** @description Set on each delivery, to the feeds that the file has passed. Pass it on, so that a loop can be ended. */
        'X-Trunkline-Via'?: string;
        /**
         * @description Makes a retry safe. For 24 hours, the same key on the same feed returns the first publish id and delivers
         *     nothing again. The same key with another method, name or body is 422.
         */
        'Idempotency-Key'?: string;
      };
      path: {
        /**
         * @description The number at the end of the feed's `links.self`.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
        /**
         * @description The file's name, without a slash. It is not a key, so the same name twice is two files.
         * @example counters.csv
         */
        fileId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Stored. */
      204: {
        headers: {
          /** @description Names this publish in deliveries and logs. */
          'X-DMAAP-DR-PUBLISH-ID': components['schemas']['PublishId'];
          /** @description The same, for older clients. */
          'X-ATT-DR-PUBLISH-ID': components['schemas']['PublishId'];
          [name: string]: unknown;
        };
        content?: never;
      };
      400: components['responses']['BadRequest'];
      /** @description The login or the address may not publish, or the feed is suspended or deleted. */
      403: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
      /** @description There is no such feed, or the name is not one path segment. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
      /** @description The file has passed this feed before, or too many others. */
      409: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
      /** @description The `Idempotency-Key` was used for another request. */
      422: {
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
  releaseFile: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription's number. Anything else is 404.
         * @example 1
         */
        subId: string;
        /**
         * @description From the `X-DMAAP-DR-PUBLISH-ID` header of the delivery.
         * @example 1797627600000.trunkline
         */
        publishId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Released. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      /** @description The subscription is not privileged. */
      401: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
      /** @description There is no such subscription, or it does not hold that file. */
      404: {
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
  getFeedLog: {
    parameters: {
      query?: {
        /** @description One kind of record. */
        type?: 'pub' | 'del' | 'exp';
        /** @description One publish. */
        publishId?: string;
        /** @description The whole file name, in its exact case. Narrows `pub` records only. */
        filename?: string;
        /** @description A status, `-1` for no answer, `success`, `redirect` or `failure`. Leaves out `exp` records. */
        statusCode?: string;
        /** @description Implies `type=exp`. */
        expiryReason?: components['schemas']['ExpiryReason'];
        /** @description The earliest time. */
        start?: components['schemas']['Time'];
        /** @description The latest time. */
        end?: components['schemas']['Time'];
        /** @description The keys to keep, joined by `:`. */
        fields?: string;
      };
      header?: never;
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
      /** @description The records. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.log-list; version=1.0': components['schemas']['LogRecord'][];
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Problem'];
    };
  };
  getSubscriptionLog: {
    parameters: {
      query?: {
        /** @description One kind of record. */
        type?: 'pub' | 'del' | 'exp';
        /** @description One publish. */
        publishId?: string;
        /** @description The whole file name, in its exact case. Narrows `pub` records only. */
        filename?: string;
        /** @description A status, `-1` for no answer, `success`, `redirect` or `failure`. Leaves out `exp` records. */
        statusCode?: string;
        /** @description Implies `type=exp`. */
        expiryReason?: components['schemas']['ExpiryReason'];
        /** @description The earliest time. */
        start?: components['schemas']['Time'];
        /** @description The latest time. */
        end?: components['schemas']['Time'];
        /** @description The keys to keep, joined by `:`. */
        fields?: string;
      };
      header?: never;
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
      /** @description The records. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.log-list; version=1.0': components['schemas']['LogRecord'][];
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Problem'];
    };
  };
  getStatistics: {
    parameters: {
      query?: {
        /**
         * @description Feed numbers, joined by `|`.
         * @example 1
         */
        feedid?: components['schemas']['IdList'];
        /** @description The feeds of this group. */
        groupid?: number;
        /** @description Subscription numbers, joined by `|`. */
        subid?: components['schemas']['IdList'];
        /** @description Minutes back from now. */
        time?: number;
        /** @description The earliest time. */
        start_time?: components['schemas']['Time'];
        /** @description The latest time. */
        end_time?: components['schemas']['Time'];
        /** @description `csv` gives an attachment with the same columns in capitals. */
        output_type?: 'json' | 'csv';
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description A row for each subscription. */
      200: {
        headers: {
          /** @description Names the CSV file. */
          'Content-Disposition'?: string;
          [name: string]: unknown;
        };
        content: {
          'application/vnd.dmaap-dr.log-list; version=1.0': components['schemas']['StatisticsRow'][];
          'application/octet-stream': string;
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Problem'];
    };
  };
}
