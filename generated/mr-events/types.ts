// Generated from openapi/mr-events.yaml by `npm run generate`. Do not edit.

export interface paths {
  '/events/{topic}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    /**
     * An incomplete consumer URL
     * @deprecated
     */
    get: operations['consumeWithoutGroup'];
    put?: never;
    /**
     * Publish events
     * @description Stores all of the request's events or none, and creates the topic if it is new. The `Content-Type` says how
     *     the body is split. Its `charset`, a byte-order mark and `Content-Encoding: gzip` are honoured.
     *
     *     | Type | Events | Key |
     *     | --- | --- | --- |
     *     | `application/json` | one object, or each object of an array, without white space | its `cambria.partition` member, else `partitionKey` |
     *     | `text/plain` | each line | `partitionKey` |
     *     | `application/cambria` | each frame `<key bytes>.<message bytes>.<key><message>` | the frame's |
     *     | `application/cambria-zip` | the same, gzipped | the frame's |
     *     | any other | the whole body | `partitionKey` |
     *
     *     By default a body may have 16 MiB, also once unzipped, and an event 4 MiB. A key may have 1,024 bytes, and JSON
     *     256 levels.
     */
    post: operations['publishEvents'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/events/transaction/{topic}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Publish events, by an older path
     * @description The same as `POST /events/{topic}`.
     */
    post: operations['publishTransaction'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/events/{topic}/{group}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
      };
      cookie?: never;
    };
    /**
     * An incomplete consumer URL
     * @deprecated
     */
    get: operations['consumeWithoutMember'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/events/{topic}/{group}/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
      };
      cookie?: never;
    };
    /**
     * Consume events
     * @description Answers as soon as the group has one event, or with `[]` after `timeout`. The first call creates the group, at
     *     the end of the topic. A reply stops at 8 MiB of events.
     */
    get: operations['consumeEvents'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/tail': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    /**
     * Follow a topic as Server-Sent Events
     * @description Uses no group and consumes nothing. Each event's `id` is its offset and its `data` the message, with every line
     *     ending as a line feed. The stream goes at the reader's pace, and ends when the reader loses access.
     */
    get: operations['tailEvents'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/groups': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    /** List a topic's groups with their lag */
    get: operations['listConsumerGroups'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/groups/{group}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
      };
      cookie?: never;
    };
    /** Read a group's position and lag */
    get: operations['getConsumerGroup'];
    put?: never;
    post?: never;
    /**
     * Delete a group
     * @description A member that polls again starts a new group of that name.
     */
    delete: operations['deleteConsumerGroup'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/groups/{group}/position': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
      };
      cookie?: never;
    };
    get?: never;
    /**
     * Move a group, to replay or to skip
     * @description Creates the group if it is new. Its leases end, and it goes on from the new position.
     */
    put: operations['moveConsumerGroup'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/groups/{group}/leases/{leaseId}/ack': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
        /**
         * @description The `X-Lease-Id` of a poll with `ack=manual`.
         * @example q0XB1n5dTuKx3m2A
         */
        leaseId: string;
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Acknowledge a batch
     * @description Its events are done. Repeating one of the group's last 64 acknowledgements is harmless.
     */
    post: operations['ackLease'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/groups/{group}/leases/{leaseId}/release': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
        /**
         * @description The `X-Lease-Id` of a poll with `ack=manual`.
         * @example q0XB1n5dTuKx3m2A
         */
        leaseId: string;
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Give a batch back
     * @description Its events go to the group again at once.
     */
    post: operations['releaseLease'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/groups/{group}/leases/{leaseId}/extend': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
        /**
         * @description The `X-Lease-Id` of a poll with `ack=manual`.
         * @example q0XB1n5dTuKx3m2A
         */
        leaseId: string;
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Ask for more time */
    post: operations['extendLease'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List the names of the topics */
    get: operations['listTopicNames'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/listAll': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List the topics with their owners */
    get: operations['listTopics'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/create': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Create a topic
     * @description The API key that signs the request owns the topic. There may be 10,000 topics.
     */
    post: operations['createTopic'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    /** Read a topic */
    get: operations['getTopic'];
    put?: never;
    post?: never;
    /** Delete a topic with its events and groups */
    delete: operations['deleteTopic'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/retention': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    /** Read how much a topic keeps, and how much it holds */
    get: operations['getRetention'];
    /**
     * Set how much a topic keeps
     * @description The oldest events go, whether consumed or not. A limit that is left out follows the server's setting.
     */
    put: operations['setRetention'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/lost-events': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    /**
     * Find the events that JetStream has lost
     * @description Reads a part of the topic from JetStream, and lists the offsets whose events are missing there. A poll that meets
     *     them gets 503. Without `--nats` there are none. It takes an identity that may read the operators' area `topics`.
     */
    get: operations['findLostEvents'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/lost-events/skip': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Let readers go on without the events that JetStream has lost
     * @description Searches as `GET /topics/{topic}/lost-events` does, and gives up what it finds for good: groups and tails pass
     *     over those offsets. All other events stay, under their offsets. It takes an identity that may write the
     *     operators' area `topics`.
     */
    post: operations['skipLostEvents'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/producers': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    /** List the keys that may publish */
    get: operations['listProducers'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/consumers': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    /** List the keys that may consume */
    get: operations['listConsumers'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/producers/{key}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description An API key.
         * @example Wd3fK8aQp1ZxT5uB
         */
        key: components['parameters']['Key'];
      };
      cookie?: never;
    };
    get?: never;
    /**
     * Let a key publish
     * @description A list may hold 1,000 keys. A topic with no owner stays open.
     */
    put: operations['grantProducer'];
    post?: never;
    /** Stop a key from publishing */
    delete: operations['revokeProducer'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/topics/{topic}/consumers/{key}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description An API key.
         * @example Wd3fK8aQp1ZxT5uB
         */
        key: components['parameters']['Key'];
      };
      cookie?: never;
    };
    get?: never;
    /**
     * Let a key consume
     * @description A list may hold 1,000 keys. A topic with no owner stays open.
     */
    put: operations['grantConsumer'];
    post?: never;
    /**
     * Stop a key from consuming
     * @description Its waiting polls and its tails get nothing more.
     */
    delete: operations['revokeConsumer'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/apiKeys': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List the keys */
    get: operations['listApiKeys'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/apiKeys/create': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Create a key
     * @description This is the only reply that shows the secret. There may be 100,000 keys.
     */
    post: operations['createApiKey'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/apiKeys/{key}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An API key.
         * @example Wd3fK8aQp1ZxT5uB
         */
        key: components['parameters']['Key'];
      };
      cookie?: never;
    };
    /** Read a key */
    get: operations['getApiKey'];
    /**
     * Change a key's details
     * @description A member that is left out keeps its value.
     */
    put: operations['updateApiKey'];
    post?: never;
    /** Delete a key */
    delete: operations['deleteApiKey'];
    options?: never;
    head?: never;
    /** Change a key's details, as the Java clients do */
    patch: operations['patchApiKey'];
    trace?: never;
  };
  '/metrics': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Read the counters
     * @description JSON for a caller whose `Accept` names it, and Prometheus text for the rest. They count from the start.
     */
    get: operations['getMetrics'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/metrics/{name}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Read one counter */
    get: operations['getMetric'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/admin/consumerCache': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List the members that polled this process in the last 15 minutes */
    get: operations['listMembers'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/admin/dropConsumerCache': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Empty that list
     * @description Groups keep their positions.
     */
    post: operations['forgetMembers'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/admin/blacklist': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List the addresses that may neither publish nor consume */
    get: operations['listBlacklist'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/admin/blacklist/{ip}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An IPv4 or IPv6 address.
         * @example 192.0.2.7
         */
        ip: string;
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Shut an address out */
    post: operations['addToBlacklist'];
    /** Let an address in again */
    delete: operations['removeFromBlacklist'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/transaction': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * List transactions
     * @deprecated
     */
    get: operations['listTransactions'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/transaction/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Read a transaction
     * @deprecated
     */
    get: operations['getTransaction'];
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
     * @example {
     *       "mrstatus": 3001,
     *       "helpURL": "http://onap.readthedocs.io",
     *       "message": "No such topic exists.-[a]",
     *       "status": 404
     *     }
     */
    Error: {
      /** @description A stable number for the kind of error. */
      mrstatus: number;
      helpURL: string;
      message: string;
      /** @description The HTTP status. */
      status: number;
    };
    /**
     * @example {
     *       "count": 1,
     *       "serverTimeMs": 2
     *     }
     */
    Published: {
      /** @description The events in the request. */
      count: number;
      /** @description How long the server took. */
      serverTimeMs: number;
      /** @description On AAF topics and with `--transaction-ids`. */
      transactionId?: string;
    };
    /**
     * @example [
     *       "{\"cell\":7,\"state\":\"down\"}"
     *     ]
     */
    Batch: (
      | string
      | {
          /** Format: int64 */
          offset: number;
          message: string;
        }
    )[];
    /**
     * @example {
     *       "name": "dashboard",
     *       "position": 40,
     *       "lag": 2,
     *       "leased": 0,
     *       "lastUsed": "2026-12-18T21:00:00.000Z"
     *     }
     */
    ConsumerGroup: {
      name: string;
      /**
       * Format: int64
       * @description The lowest offset that the group is not done with.
       */
      position: number;
      /**
       * Format: int64
       * @description The events it is not done with, leased ones included.
       */
      lag: number;
      /** @description The events that members have and have not acknowledged. */
      leased: number;
      /**
       * Format: date-time
       * @description Empty polls move this only now and then.
       */
      lastUsed: string;
    };
    /**
     * @description Exactly one member.
     * @example {
     *       "to": "start"
     *     }
     */
    Position: {
      /** @enum {string} */
      to?: 'start' | 'end';
      /**
       * Format: int64
       * @description It must lie within what the topic holds.
       */
      offset?: number;
      /** @description The first event stored at or after this time, in RFC 3339 or as epoch milliseconds. */
      time?: string | number;
    };
    /**
     * @example {
     *       "maxAgeMs": 86400000,
     *       "maxBytes": 1073741824
     *     }
     */
    RetentionLimits: {
      /** Format: int64 */
      maxAgeMs?: number;
      /** Format: int64 */
      maxBytes?: number;
    };
    /**
     * @example {
     *       "maxAgeMs": 604800000,
     *       "startOffset": 0,
     *       "endOffset": 42,
     *       "bytes": 1176
     *     }
     */
    Retention: {
      /** Format: int64 */
      maxAgeMs: number;
      /**
       * Format: int64
       * @description Absent if there is no limit.
       */
      maxBytes?: number;
      /**
       * Format: int64
       * @description The offset of the oldest event.
       */
      startOffset: number;
      /**
       * Format: int64
       * @description The offset that the next event will get.
       */
      endOffset: number;
      /**
       * Format: int64
       * @description What the events take, with their keys.
       */
      bytes: number;
    };
    /**
     * @example {
     *       "lost": [
     *         {
     *           "startOffset": 0,
     *           "endOffset": 42
     *         }
     *       ]
     *     }
     */
    LostEvents: {
      /** @description Ranges of offsets, in order. */
      lost: {
        /**
         * Format: int64
         * @description The first lost offset.
         */
        startOffset: number;
        /**
         * Format: int64
         * @description The offset after the last lost one.
         */
        endOffset: number;
      }[];
      /**
       * Format: int64
       * @description The `from` with which to search the rest of the topic. Absent once the end is reached.
       */
      next?: number;
    };
    /**
     * @example {
     *       "topicName": "alarms",
     *       "topicDescription": "Cell alarms"
     *     }
     */
    NewTopic: {
      /** @description 1 to 249 of `A-Z a-z 0-9 . _ -`, but not `.` or `..`. */
      topicName: string;
      topicDescription?: string;
      /** @description Stands in for `topicDescription`. */
      description?: string;
      /** @description Accepted and ignored. A topic is one ordered log that any number of members can share. */
      partitionCount?: number | string;
      /** @description Accepted and ignored. A topic is one ordered log that any number of members can share. */
      replicationCount?: number | string;
      /** @description Shown as `txenabled`, with no other effect. */
      transactionEnabled?: boolean;
    };
    Acl: {
      /** @description False means open to all. */
      enabled: boolean;
      /** @description API keys. The owner is not listed. */
      users: string[];
    };
    Topic: {
      /** @example alarms */
      name: string;
      description: string;
      /** @description Empty for an open topic. */
      owner: string;
      readerAcl: components['schemas']['Acl'];
      writerAcl: components['schemas']['Acl'];
    };
    /**
     * @example {
     *       "email": "",
     *       "description": "Alarm collector"
     *     }
     */
    KeyDetails: {
      /** @description Only stored. No mail is sent. */
      email?: string;
      description?: string;
    };
    ApiKey: {
      /** @example Wd3fK8aQp1ZxT5uB */
      key: string;
      aux: components['schemas']['KeyDetails'];
    };
    NewApiKey: {
      /** @example Wd3fK8aQp1ZxT5uB */
      key: string;
      /** Format: password */
      secret: string;
      aux: components['schemas']['KeyDetails'];
    };
    /**
     * @example {
     *       "recvTotalEvents": {
     *         "summary": "42 events published",
     *         "raw": 42
     *       }
     *     }
     */
    Metrics: {
      [key: string]: {
        summary: string;
        raw: number | string;
      };
    };
  };
  responses: {
    /** @description Another refusal or a failure, such as 403 for a blacklisted address or 503 when storage is away or full. */
    Error: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description A parameter or the body is wrong. `message` names the cause. */
    BadRequest: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The caller's key or identity may not do this. */
    Refused: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description There is no such thing. */
    NotFound: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description Too many polls are waiting, or this member made too many empty ones. */
    TooMany: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The lease has ended, so its events go to the group again. */
    LeaseGone: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description Done. */
    Note: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'text/html': string;
      };
    };
  };
  parameters: {
    /**
     * @description The topic's name.
     * @example alarms
     */
    Topic: string;
    /**
     * @description The group's name. A topic may have 10,000 groups.
     * @example dashboard
     */
    Group: string;
    /**
     * @description An API key.
     * @example Wd3fK8aQp1ZxT5uB
     */
    Key: string;
    /**
     * @description A JSON filter such as `{"class":"Equals","field":"state","value":"down"}`. Events that do not match, and those
     *     that are not JSON objects, are passed over, and a group does not see them again.
     */
    Filter: string;
    /** @description Milliseconds that a lease lasts. The default is `--ack-timeout`. */
    AckTimeout: number;
  };
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
  consumeWithoutGroup: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Always. A consumer URL also names a group and a member. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['Error'];
    };
  };
  publishEvents: {
    parameters: {
      query?: {
        /** @description Events with one key stay in order across the members of a group that acknowledges. */
        partitionKey?: string;
      };
      header?: {
        /**
         * @description Makes a retry safe. For 24 hours, the same key on the same topic stores nothing again. The same key with
         *     other events is 422.
         */
        'Idempotency-Key'?: string;
      };
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: {
      content: {
        /**
         * @example [
         *       {
         *         "cell": 7,
         *         "state": "down"
         *       }
         *     ]
         */
        'application/json':
          | {
              [key: string]: unknown;
            }
          | {
              [key: string]: unknown;
            }[];
        'text/plain': string;
        'application/cambria': string;
        'application/cambria-zip': string;
        '*/*': string;
      };
    };
    responses: {
      /** @description Stored. */
      200: {
        headers: {
          /** @description On AAF topics and with `--transaction-ids`. */
          transactionId?: string;
          /** @description Sent for a repeat. */
          'Idempotent-Replayed'?: 'true';
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Published'];
        };
      };
      400: components['responses']['BadRequest'];
      401: components['responses']['Refused'];
      /** @description The body or an event is over its limit. */
      413: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Error'];
        };
      };
      /** @description The `Idempotency-Key` was used for other events. */
      422: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['Error'];
    };
  };
  publishTransaction: {
    parameters: {
      query?: {
        /** @description Events with one key stay in order across the members of a group that acknowledges. */
        partitionKey?: string;
      };
      header?: {
        /**
         * @description Makes a retry safe. For 24 hours, the same key on the same topic stores nothing again. The same key with
         *     other events is 422.
         */
        'Idempotency-Key'?: string;
      };
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: {
      content: {
        /**
         * @example [
         *       {
         *         "cell": 7,
         *         "state": "down"
         *       }
         *     ]
         */
        'application/json':
          | {
              [key: string]: unknown;
            }
          | {
              [key: string]: unknown;
            }[];
        'text/plain': string;
        'application/cambria': string;
        'application/cambria-zip': string;
        '*/*': string;
      };
    };
    responses: {
      /** @description Stored. */
      200: {
        headers: {
          /** @description On AAF topics and with `--transaction-ids`. */
          transactionId?: string;
          /** @description Sent for a repeat. */
          'Idempotent-Replayed'?: 'true';
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Published'];
        };
      };
      400: components['responses']['BadRequest'];
      401: components['responses']['Refused'];
      /** @description The body or an event is over its limit. */
      413: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Error'];
        };
      };
      /** @description The `Idempotency-Key` was used for other events. */
      422: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['Error'];
    };
  };
  consumeWithoutMember: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Always. A consumer URL also names a group and a member. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['Error'];
    };
  };
  consumeEvents: {
    parameters: {
      query?: {
        /**
         * @description Milliseconds to wait while there is nothing, up to `--max-poll-wait`. 0 or less is no wait.
         * @example 1000
         */
        timeout?: number;
        /** @description The most events in the reply. 0 or less is the default. */
        limit?: number;
        /**
         * @description A JSON filter such as `{"class":"Equals","field":"state","value":"down"}`. Events that do not match, and those
         *     that are not JSON objects, are passed over, and a group does not see them again.
         */
        filter?: components['parameters']['Filter'];
        /** @description `true`, `yes`, `on`, `1`, `y` or `checked` wraps each event with its offset. */
        meta?: string;
        /** @description The same words put a line feed after each event. */
        pretty?: string;
        /**
         * @description With `auto`, events are done once the reply is written. With `manual` they are leased, and go to the group
         *     again unless the lease is acknowledged in time.
         */
        ack?: 'auto' | 'manual';
        /** @description Milliseconds that a lease lasts. The default is `--ack-timeout`. */
        ackTimeout?: components['parameters']['AckTimeout'];
        /** @description Where the group starts, if this call creates it. */
        from?: 'start' | 'end';
      };
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
        /**
         * @description Names the member. A member holds nothing between polls, so the name may change freely.
         * @example worker-1
         */
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The events, each as a string, also if it was published as JSON. */
      200: {
        headers: {
          /** @description Forbids caching. */
          'Cache-Control': string;
          /** @description The same. */
          Pragma: string;
          /** @description The same. */
          Expires: string;
          /** @description With `ack=manual` and at least one event, what to acknowledge. */
          'X-Lease-Id'?: string;
          /** @description When that lease ends. */
          'X-Lease-Expires'?: string;
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Batch'];
        };
      };
      400: components['responses']['BadRequest'];
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      429: components['responses']['TooMany'];
      default: components['responses']['Error'];
    };
  };
  tailEvents: {
    parameters: {
      query?: {
        /** @description `start`, `end` or an offset. */
        from?: string;
        /**
         * @description A JSON filter such as `{"class":"Equals","field":"state","value":"down"}`. Events that do not match, and those
         *     that are not JSON objects, are passed over, and a group does not see them again.
         */
        filter?: components['parameters']['Filter'];
        /** @description Send `{"offset","key","message"}` as the data, which keeps the message exact. */
        meta?: boolean;
        /**
         * @description End the stream after this many events.
         * @example 1
         */
        limit?: number;
      };
      header?: {
        /** @description Resume after this offset. It overrides `from`. */
        'Last-Event-ID'?: number;
      };
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The stream. */
      200: {
        headers: {
          /** @description Forbids caching. */
          'Cache-Control': string;
          /** @description The `from` to come back with if the stream breaks before its first event. */
          'X-From-Offset': string;
          /** @description Asks a proxy not to buffer. */
          'X-Accel-Buffering': string;
          [name: string]: unknown;
        };
        content: {
          'text/event-stream': string;
        };
      };
      400: components['responses']['BadRequest'];
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      429: components['responses']['TooMany'];
      default: components['responses']['Error'];
    };
  };
  listConsumerGroups: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The groups, oldest first. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ConsumerGroup'][];
        };
      };
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getConsumerGroup: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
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
          'application/json': components['schemas']['ConsumerGroup'];
        };
      };
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  deleteConsumerGroup: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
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
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  moveConsumerGroup: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['Position'];
      };
    };
    responses: {
      /** @description The group as it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ConsumerGroup'];
        };
      };
      400: components['responses']['BadRequest'];
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  ackLease: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
        /**
         * @description The `X-Lease-Id` of a poll with `ack=manual`.
         * @example q0XB1n5dTuKx3m2A
         */
        leaseId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description On disk. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      409: components['responses']['LeaseGone'];
      default: components['responses']['Error'];
    };
  };
  releaseLease: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
        /**
         * @description The `X-Lease-Id` of a poll with `ack=manual`.
         * @example q0XB1n5dTuKx3m2A
         */
        leaseId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Given back. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      409: components['responses']['LeaseGone'];
      default: components['responses']['Error'];
    };
  };
  extendLease: {
    parameters: {
      query?: {
        /** @description Milliseconds that a lease lasts. The default is `--ack-timeout`. */
        ackTimeout?: components['parameters']['AckTimeout'];
      };
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
        /**
         * @description The `X-Lease-Id` of a poll with `ack=manual`.
         * @example q0XB1n5dTuKx3m2A
         */
        leaseId: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The lease now lasts `ackTimeout` from now. */
      204: {
        headers: {
          /** @description When it ends. */
          'X-Lease-Expires': string;
          [name: string]: unknown;
        };
        content?: never;
      };
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      409: components['responses']['LeaseGone'];
      default: components['responses']['Error'];
    };
  };
  listTopicNames: {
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
          'application/json': {
            topics: string[];
          };
        };
      };
      default: components['responses']['Error'];
    };
  };
  listTopics: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The topics. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            topics: {
              /** @example alarms */
              topicName: string;
              owner: string;
              txenabled: boolean;
            }[];
          };
        };
      };
      default: components['responses']['Error'];
    };
  };
  createTopic: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['NewTopic'];
      };
    };
    responses: {
      /** @description The new topic. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Topic'];
        };
      };
      /** @description It exists already, and nothing changed. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Error'];
    };
  };
  getTopic: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The topic. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Topic'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  deleteTopic: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Note'];
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getRetention: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The limits in force. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Retention'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  setRetention: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['RetentionLimits'];
      };
    };
    responses: {
      /** @description The limits now in force. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Retention'];
        };
      };
      400: components['responses']['BadRequest'];
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  findLostEvents: {
    parameters: {
      query?: {
        /** @description The offset to search from, such as the `next` of the reply before. The default is the oldest event. */
        from?: number;
      };
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The lost events in the part that was searched. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['LostEvents'];
        };
      };
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  skipLostEvents: {
    parameters: {
      query?: {
        /** @description The offset to search from, such as the `next` of the reply before. The default is the oldest event. */
        from?: number;
      };
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The events that this call has skipped. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['LostEvents'];
        };
      };
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  listProducers: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The list. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Acl'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  listConsumers: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The list. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Acl'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  grantProducer: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description An API key.
         * @example Wd3fK8aQp1ZxT5uB
         */
        key: components['parameters']['Key'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Note'];
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  revokeProducer: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description An API key.
         * @example Wd3fK8aQp1ZxT5uB
         */
        key: components['parameters']['Key'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Note'];
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  grantConsumer: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description An API key.
         * @example Wd3fK8aQp1ZxT5uB
         */
        key: components['parameters']['Key'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Note'];
      403: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  revokeConsumer: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description An API key.
         * @example Wd3fK8aQp1ZxT5uB
         */
        key: components['parameters']['Key'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Note'];
      401: components['responses']['Refused'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  listApiKeys: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The keys, without their secrets. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            apiKeys: string[];
          };
        };
      };
      default: components['responses']['Error'];
    };
  };
  createApiKey: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: {
      content: {
        'application/json': components['schemas']['KeyDetails'];
      };
    };
    responses: {
      /** @description The new key. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['NewApiKey'];
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Error'];
    };
  };
  getApiKey: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An API key.
         * @example Wd3fK8aQp1ZxT5uB
         */
        key: components['parameters']['Key'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The key. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ApiKey'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  updateApiKey: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An API key.
         * @example Wd3fK8aQp1ZxT5uB
         */
        key: components['parameters']['Key'];
      };
      cookie?: never;
    };
    requestBody?: {
      content: {
        'application/json': components['schemas']['KeyDetails'];
      };
    };
    responses: {
      /** @description The key as it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ApiKey'];
        };
      };
      400: components['responses']['BadRequest'];
      401: components['responses']['Refused'];
      default: components['responses']['Error'];
    };
  };
  deleteApiKey: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An API key.
         * @example Wd3fK8aQp1ZxT5uB
         */
        key: components['parameters']['Key'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Note'];
      401: components['responses']['Refused'];
      default: components['responses']['Error'];
    };
  };
  patchApiKey: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An API key.
         * @example Wd3fK8aQp1ZxT5uB
         */
        key: components['parameters']['Key'];
      };
      cookie?: never;
    };
    requestBody?: {
      content: {
        'application/json': components['schemas']['KeyDetails'];
      };
    };
    responses: {
      /** @description The key as it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['ApiKey'];
        };
      };
      400: components['responses']['BadRequest'];
      401: components['responses']['Refused'];
      default: components['responses']['Error'];
    };
  };
  getMetrics: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The counters of this process. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Metrics'];
          'text/plain; version=0.0.4; charset=utf-8': string;
        };
      };
      default: components['responses']['Error'];
    };
  };
  getMetric: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A member of the JSON counters.
         * @example recvTotalEvents
         */
        name: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description That one member, with `raw` as text. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Metrics'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  listMembers: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Up to 20,000 members. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            consumers: {
              /** @example alarms : dashboard : worker-1 */
              name: string;
              /**
               * Format: int64
               * @description Epoch milliseconds.
               */
              created: number;
              /**
               * Format: int64
               * @description Epoch milliseconds.
               */
              accessed: number;
            }[];
          };
        };
      };
      401: components['responses']['Refused'];
      default: components['responses']['Error'];
    };
  };
  forgetMembers: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Note'];
      401: components['responses']['Refused'];
      default: components['responses']['Error'];
    };
  };
  listBlacklist: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The addresses. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            blacklist: string[];
          };
        };
      };
      401: components['responses']['Refused'];
      default: components['responses']['Error'];
    };
  };
  addToBlacklist: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An IPv4 or IPv6 address.
         * @example 192.0.2.7
         */
        ip: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      400: components['responses']['BadRequest'];
      401: components['responses']['Refused'];
      default: components['responses']['Error'];
    };
  };
  removeFromBlacklist: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An IPv4 or IPv6 address.
         * @example 192.0.2.7
         */
        ip: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Done. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      400: components['responses']['BadRequest'];
      401: components['responses']['Refused'];
      default: components['responses']['Error'];
    };
  };
  listTransactions: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Always. Transactions are not recorded, as in the original. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      default: components['responses']['Error'];
    };
  };
  getTransaction: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Any text.
         * @example 1
         */
        id: string;
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Always. Transactions are not recorded, as in the original. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      default: components['responses']['Error'];
    };
  };
}
