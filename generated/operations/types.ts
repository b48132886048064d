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
  '/api/v1/me': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * Who am I, and what may I do here?
     * @description Any identity may ask.
     */
    get: operations['getCaller'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/overview': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Totals, and what is broken */
    get: operations['getOverview'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/feeds': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List feeds with their health */
    get: operations['pageFeeds'];
    put?: never;
    /** Create a feed */
    post: operations['addFeed'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/feeds/{feedId}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The feed.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    /** Read a feed with its health */
    get: operations['inspectFeed'];
    put?: never;
    post?: never;
    /** Delete a feed */
    delete: operations['removeFeed'];
    options?: never;
    head?: never;
    /** Change some fields of a feed */
    patch: operations['editFeed'];
    trace?: never;
  };
  '/api/v1/feeds/{feedId}/files': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The feed.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    /** List what was published to a feed */
    get: operations['pageFiles'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/feeds/{feedId}/files/{fileId}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The feed.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
        /**
         * @description The file's name.
         * @example test.txt
         */
        fileId: string;
      };
      cookie?: never;
    };
    get?: never;
    /**
     * Publish a file without one of the feed's logins
     * @description In all else it is `PUT /publish/{feedId}/{fileId}`. The log names the identity as the publisher.
     */
    put: operations['publishAsOperator'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/files/{publishId}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description What the publish was answered with.
         * @example 1797627600000.trunkline
         */
        publishId: components['parameters']['PublishId'];
      };
      cookie?: never;
    };
    /** Follow one file from its publish to every attempt */
    get: operations['traceFile'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/files/{publishId}/content': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description What the publish was answered with.
         * @example 1797627600000.trunkline
         */
        publishId: components['parameters']['PublishId'];
      };
      cookie?: never;
    };
    /**
     * Download a file that is still held
     * @description A file is held while it waits for a subscription, while it is a dead letter, and while its feed keeps it. It comes
     *     as it was published, and always as an attachment of no particular type, so that no browser runs it.
     */
    get: operations['getFileContent'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/subscriptions': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List subscriptions with their health */
    get: operations['pageSubscriptions'];
    put?: never;
    /** Subscribe to a feed */
    post: operations['addSubscription'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/subscriptions/{subId}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    /** Read a subscription with its health */
    get: operations['inspectSubscription'];
    put?: never;
    post?: never;
    /** Delete a subscription */
    delete: operations['removeSubscription'];
    options?: never;
    head?: never;
    /**
     * Change some fields of a subscription
     * @description Any change, even an empty one, ends its back-off. What is left out stays as it is.
     */
    patch: operations['editSubscription'];
    trace?: never;
  };
  '/api/v1/subscriptions/{subId}/replay': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Send a range of the feed's kept files again
     * @description The files and retractions are queued in the background, also after a restart, under their first publish ids and
     *     in publish order within a name. They take turns with new files.
     */
    post: operations['replaySubscription'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/subscriptions/{subId}/waiting': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    /** List the files that a subscription has yet to get */
    get: operations['pageWaitingFiles'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/subscriptions/{subId}/dead-letters': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    /** List the files that were given up */
    get: operations['pageDeadLetters'];
    put?: never;
    post?: never;
    /** Discard them all */
    delete: operations['discardDeadLetters'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/subscriptions/{subId}/dead-letters/redeliver': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Redeliver them all
     * @description They join the end of the queue in publish order, with their publish ids, and the back-off ends.
     */
    post: operations['redeliverDeadLetters'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/subscriptions/{subId}/dead-letters/{publishId}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
        /**
         * @description What the publish was answered with.
         * @example 1797627600000.trunkline
         */
        publishId: components['parameters']['PublishId'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /** Discard one */
    delete: operations['discardDeadLetter'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/subscriptions/{subId}/dead-letters/{publishId}/redeliver': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
        /**
         * @description What the publish was answered with.
         * @example 1797627600000.trunkline
         */
        publishId: components['parameters']['PublishId'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Redeliver one */
    post: operations['redeliverDeadLetter'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/import': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Take over the feeds, subscriptions and groups of an ONAP Data Router
     * @description All or nothing, with their ids and passwords. The body is its `/internal/prov`, of up to 64 MiB.
     */
    post: operations['importProvisioning'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/topics': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List topics with their health */
    get: operations['pageTopics'];
    put?: never;
    /**
     * Create a topic
     * @description Creates an empty topic. A server may have 10,000 topics.
     */
    post: operations['addTopic'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/topics/{topic}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    /** Read a topic with its health */
    get: operations['inspectTopic'];
    put?: never;
    post?: never;
    /**
     * Delete a topic
     * @description Deletes the topic with its events and its consumer groups. The name is free at once.
     */
    delete: operations['removeTopic'];
    options?: never;
    head?: never;
    /**
     * Change a topic's description or retention
     * @description What is left out stays as it is. Events beyond a new limit are removed, whether they have been consumed or not.
     */
    patch: operations['editTopic'];
    trace?: never;
  };
  '/api/v1/topics/{topic}/events': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Publish events to a topic
     * @description Stores all of the events in their order, or none of them. The topic must exist. By default the body may have 16 MiB and one event 4 MiB. The body may be sent with `Content-Encoding: gzip`.
     */
    post: operations['publishToTopic'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/topics/{topic}/groups/{group}/poll': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Take the next batch of events for a consumer group
     * @description Answers as soon as the group has an event, or with no events after `waitMs`. The first poll creates the group. Every group gets every event, and the programs that poll as one group share them. The batch is leased to the caller: unless the lease is acknowledged in time, its events go to the group again. A batch stops at 8 MiB of events.
     */
    post: operations['pollEvents'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/topics/{topic}/groups/{group}/leases/{leaseId}/extend': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
        /**
         * @description The `lease.id` of the batch, from the reply to the poll.
         * @example 5f1c0de2a7b94c3d8e6f0a12
         */
        leaseId: components['parameters']['LeaseId'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Ask for more time for a batch
     * @description The lease then lasts `ackTimeoutMs` from now.
     */
    post: operations['extendBatch'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/topics/{topic}/groups/{group}/leases/{leaseId}/ack': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
        /**
         * @description The `lease.id` of the batch, from the reply to the poll.
         * @example 5f1c0de2a7b94c3d8e6f0a12
         */
        leaseId: components['parameters']['LeaseId'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Acknowledge a batch
     * @description The group is done with the batch's events, and does not get them again. Repeating one of the group's last 64 acknowledgements is harmless.
     */
    post: operations['acknowledgeBatch'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/topics/{topic}/groups/{group}/leases/{leaseId}/release': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
        /**
         * @description The `lease.id` of the batch, from the reply to the poll.
         * @example 5f1c0de2a7b94c3d8e6f0a12
         */
        leaseId: components['parameters']['LeaseId'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Give a batch back to its group
     * @description Ends the lease early. The batch's events go to the group again at once.
     */
    post: operations['releaseBatch'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/topics/{topic}/tail': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    /**
     * Follow a topic as Server-Sent Events
     * @description Uses no group and consumes nothing. Each message's `id` is the event's offset, and its `data` is the event as JSON, in the form that a poll gives. The stream goes at the reader's pace, and ends when the reader loses access.
     */
    get: operations['tailTopic'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/topics/{topic}/groups/{group}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
      };
      cookie?: never;
    };
    /**
     * Read a consumer group's position and lag
     * @description Tells how far the group has come, and how many events it has yet to acknowledge.
     */
    get: operations['inspectGroup'];
    put?: never;
    post?: never;
    /**
     * Delete a consumer group
     * @description Forgets the group's position and ends its leases. A later poll under its name starts a new group.
     */
    delete: operations['removeGroup'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/topics/{topic}/groups/{group}/position': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
      };
      cookie?: never;
    };
    get?: never;
    /**
     * Move a consumer group, to replay or to skip events
     * @description Creates the group if it is new. Its leases end, and it goes on from the new position.
     */
    put: operations['moveGroup'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/groups': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List consumer groups with their lag */
    get: operations['pageGroups'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/namespaces': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * List the namespaces that the caller may read
     * @description Any identity may ask.
     */
    get: operations['pageNamespaces'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/api/v1/access-check': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /**
     * May this identity do this, and through which role?
     * @description Any identity may ask about itself. Asking about another needs the area.
     */
    get: operations['checkAccess'];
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
    /**
     * Take a consistent copy of a server or a cluster
     * @description The reply begins within seconds, however long the copy takes. A body or events that storage has lost are left out, and listed in the archive's `left-out.jsonl`. A reply that is broken off is no backup.
     */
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
    Count: {
      /** Format: int64 */
      count: number;
    };
    Caller: {
      id: string;
      /**
       * @description The server's `--auth`.
       * @enum {string}
       */
      auth: 'open' | 'aaf';
      /** @description The server's. */
      version: string;
      /** @description Areas of this API. */
      reads: string[];
      /** @description Areas of this API. */
      writes: string[];
    };
    /**
     * @example {
     *       "time": "2026-12-18T21:00:00.000Z",
     *       "problems": [],
     *       "files": {
     *         "feeds": 1,
     *         "subscriptions": 1,
     *         "published": 96,
     *         "waiting": 0,
     *         "deadLetters": 0,
     *         "troubledCount": 0,
     *         "troubled": []
     *       },
     *       "events": {
     *         "topics": 1,
     *         "groups": 1,
     *         "published": 42,
     *         "lag": 2,
     *         "troubledCount": 0,
     *         "troubled": []
     *       }
     *     }
     */
    Overview: {
      /** Format: date-time */
      time: string;
      /** @description What is wrong with the node that answers. */
      problems: string[];
      /**
       * Format: int64
       * @description Absent if the node stores nothing itself.
       */
      freeDiskBytes?: number;
      files: {
        /** Format: int64 */
        feeds: number;
        /** Format: int64 */
        subscriptions: number;
        /**
         * Format: int64
         * @description Two readings give a rate. One alone means nothing.
         */
        published: number;
        /** Format: int64 */
        waiting: number;
        /** Format: date-time */
        oldestWaitingSince?: string;
        /** Format: int64 */
        deadLetters: number;
        /** Format: int64 */
        troubledCount: number;
        /** @description The worst 20 of the subscriptions that are failing or have dead letters. */
        troubled: components['schemas']['Subscription'][];
      };
      events: {
        /** Format: int64 */
        topics: number;
        /** Format: int64 */
        groups: number;
        /**
         * Format: int64
         * @description Two readings give a rate. One alone means nothing.
         */
        published: number;
        /** Format: int64 */
        lag: number;
        /** Format: int64 */
        troubledCount: number;
        /** @description The worst 20 of the stalled groups. */
        troubled: components['schemas']['Group'][];
      };
    };
    /**
     * @description `failing`: files wait, and the last attempt failed. A feed has the worst of its subscriptions' troubles.
     * @enum {string}
     */
    DeliveryHealth: 'failing' | 'deadLetters' | 'suspended' | 'paused' | 'ok';
    /**
     * @example {
     *       "id": 1,
     *       "name": "counters",
     *       "version": "v1",
     *       "description": "",
     *       "owner": "demo",
     *       "aafInstance": "legacy",
     *       "logins": [
     *         "collector"
     *       ],
     *       "addresses": [],
     *       "suspended": false,
     *       "checkMd5": false,
     *       "createdAt": "2026-12-18T21:00:00.000Z",
     *       "health": "ok",
     *       "subscriptions": 1,
     *       "waiting": 0,
     *       "deadLetters": 0
     *     }
     */
    Feed: {
      /** Format: int64 */
      id: number;
      name: string;
      version: string;
      description: string;
      /** @description It ends in `…` if it was imported, and only its start is known. */
      owner: string;
      aafInstance: string;
      /** @description Their names. This API never shows a password. */
      logins: string[];
      addresses: string[];
      suspended: boolean;
      /** @description Refuse a publish whose `Content-MD5` does not match its body. Otherwise that header is only passed on. */
      checkMd5: boolean;
      keep?: components['schemas']['Keep'];
      /** @description What the feed keeps now. Absent, like `keep`, if it keeps nothing. */
      kept?: {
        /**
         * Format: int64
         * @description The number of files and retractions.
         */
        files: number;
        /**
         * Format: int64
         * @description The size of their bodies together.
         */
        bytes: number;
        /**
         * Format: date-time
         * @description When the oldest was published.
         */
        since?: string;
      };
      /** Format: date-time */
      createdAt: string;
      /** Format: date-time */
      lastPublishedAt?: string;
      health: components['schemas']['DeliveryHealth'];
      /** Format: int64 */
      subscriptions: number;
      /** Format: int64 */
      waiting: number;
      /** Format: int64 */
      deadLetters: number;
    };
    /**
     * @description Which published files a feed keeps for replays and downloads, whether they have been delivered or not. With neither
     *     limit it keeps none. In a change, a limit that is left out stays as it is, and 0 removes it.
     */
    Keep: {
      /**
       * Format: int64
       * @description How long after its publish a file is kept.
       */
      maxAgeMs?: number;
      /**
       * Format: int64
       * @description The most to keep. Beyond it, the oldest files go.
       */
      maxBytes?: number;
    };
    /**
     * @example {
     *       "suspended": true
     *     }
     */
    FeedChange: {
      description?: string;
      /** @description The `X-DMAAP-DR-ON-BEHALF-OF` that may manage it. At creation the default is the caller. */
      owner?: string;
      /** @description All who may publish. One without a password keeps the password that it has. */
      logins?: {
        id: string;
        /** Format: password */
        password?: string;
      }[];
      /** @description The IP addresses and CIDR blocks that may publish. Empty means any. */
      addresses?: string[];
      suspended?: boolean;
      /** @description Refuse a publish whose `Content-MD5` does not match its body. Otherwise that header is only passed on. */
      checkMd5?: boolean;
      keep?: components['schemas']['Keep'];
    };
    /**
     * @example {
     *       "name": "counters",
     *       "logins": [
     *         {
     *           "id": "collector",
     *           "password": "change-me"
     *         }
     *       ]
     *     }
     */
    NewFeed: {
      name: string;
      /** @default v1 */
      version?: string;
      description?: string;
      /** @description The `X-DMAAP-DR-ON-BEHALF-OF` that may manage it. At creation the default is the caller. */
      owner?: string;
      /** @description All who may publish. One without a password keeps the password that it has. */
      logins: {
        id: string;
        /** Format: password */
        password?: string;
      }[];
      /** @description The IP addresses and CIDR blocks that may publish. Empty means any. */
      addresses?: string[];
      /** @description Refuse a publish whose `Content-MD5` does not match its body. Otherwise that header is only passed on. */
      checkMd5?: boolean;
      keep?: components['schemas']['Keep'];
      /** @description With `--auth aaf`, the instance of the permissions that guard it. The default is `legacy`. */
      aafInstance?: string;
    };
    /**
     * @example {
     *       "items": [
     *         {
     *           "id": 1,
     *           "name": "counters",
     *           "version": "v1",
     *           "description": "",
     *           "owner": "demo",
     *           "aafInstance": "legacy",
     *           "logins": [
     *             "collector"
     *           ],
     *           "addresses": [],
     *           "suspended": false,
     *           "checkMd5": false,
     *           "createdAt": "2026-12-18T21:00:00.000Z",
     *           "health": "ok",
     *           "subscriptions": 1,
     *           "waiting": 0,
     *           "deadLetters": 0
     *         }
     *       ]
     *     }
     */
    FeedPage: {
      items: components['schemas']['Feed'][];
      /** @description The `after` of the next page. Absent on the last. */
      next?: string;
    };
    /**
     * @example {
     *       "id": 1,
     *       "feedId": 1,
     *       "feedName": "counters",
     *       "url": "http://127.0.0.1:7070/",
     *       "user": "",
     *       "owner": "demo",
     *       "use100": false,
     *       "metadataOnly": false,
     *       "decompress": false,
     *       "privileged": false,
     *       "followRedirect": false,
     *       "suspended": false,
     *       "paused": false,
     *       "only": [],
     *       "headerNames": [],
     *       "authentication": "basic",
     *       "digest": false,
     *       "signed": false,
     *       "replaying": false,
     *       "createdAt": "2026-12-18T21:00:00.000Z",
     *       "health": "ok",
     *       "waiting": 0,
     *       "deadLetters": 0
     *     }
     */
    Subscription: {
      /** Format: int64 */
      id: number;
      /** Format: int64 */
      feedId: number;
      feedName: string;
      url: string;
      user: string;
      owner: string;
      use100: boolean;
      metadataOnly: boolean;
      decompress: boolean;
      privileged: boolean;
      followRedirect: boolean;
      /** @description Waiting files are held, and files that are published meanwhile are never delivered to it. */
      suspended: boolean;
      /** @description Nothing is sent and nothing is given up. Files that are published meanwhile wait too. */
      paused: boolean;
      /**
       * @description It gets only the files whose whole name matches one of these patterns, or all if there is none. A pattern may
       *     have `*`, `?`, `[a-z]`, `[!a-z]` and `{a,b}`. Letter case counts.
       */
      only: string[];
      /** @description The most files in flight. Absent, or 0 in a change, means the server's `--delivery-concurrency`. */
      concurrency?: number;
      /** @description The most files to send in a second, such as 50 or 0.1. Absent, or 0 in a change, means no limit. */
      rateLimit?: number;
      /** @description The headers that are added. Their values are never shown. */
      headerNames: string[];
      /**
       * @description What goes into `Authorization`. `basic` is `user` with its password.
       * @enum {string}
       */
      authentication: 'basic' | 'bearer' | 'oauth';
      /** @description The OAuth client, without its secret. */
      oauth?: {
        /** @description The token endpoint. */
        tokenUrl: string;
        /** @description The client's id there. */
        clientId: string;
        /** @description The scopes to ask for, with spaces between. */
        scope?: string;
        /** @description For token servers that want one. */
        audience?: string;
      };
      /** @description The certificate that is shown to an HTTPS subscriber. */
      clientCertificate?: {
        /** @description Its distinguished name. */
        subject: string;
        /**
         * Format: date-time
         * @description The end of its validity.
         */
        expiresAt: string;
      };
      /** @description Each delivery has a `Content-Digest` of the bytes that are sent. */
      digest: boolean;
      /** @description Each delivery has a digest and an RFC 9421 signature. */
      signed: boolean;
      /** @description A replay is still being queued, so `waiting` is not complete yet. */
      replaying: boolean;
      /** Format: date-time */
      createdAt: string;
      health: components['schemas']['DeliveryHealth'];
      /** Format: int64 */
      waiting: number;
      /** Format: date-time */
      oldestWaitingSince?: string;
      /**
       * Format: date-time
       * @description Absent if none is planned. It may have passed.
       */
      nextAttemptAt?: string;
      /** Format: int64 */
      deadLetters: number;
      lastAttempt?: {
        /** Format: date-time */
        at: string;
        /** @description The HTTP status, or -1 for no answer. */
        status: number;
        /** @description Why there was no answer. */
        error?: string;
        /** @description The first 1 KiB of the body of an answer other than 2xx. It is the subscriber's text, not HTML. */
        answer?: string;
        /** @description How long the attempt took. */
        durationMs?: number;
      };
    };
    /**
     * @example {
     *       "url": "http://127.0.0.1:7070/"
     *     }
     */
    SubscriptionChange: {
      /** @description Each file is PUT here with a slash and its name appended. */
      url?: string;
      user?: string;
      /** Format: password */
      password?: string;
      /** @description The `X-DMAAP-DR-ON-BEHALF-OF` that may manage it. At creation the default is the caller. */
      owner?: string;
      use100?: boolean;
      metadataOnly?: boolean;
      decompress?: boolean;
      privileged?: boolean;
      followRedirect?: boolean;
      /** @description Waiting files are held, and files that are published meanwhile are never delivered to it. */
      suspended?: boolean;
      /** @description Nothing is sent and nothing is given up. Files that are published meanwhile wait too. */
      paused?: boolean;
      /**
       * @description It gets only the files whose whole name matches one of these patterns, or all if there is none. A pattern may
       *     have `*`, `?`, `[a-z]`, `[!a-z]` and `{a,b}`. Letter case counts.
       */
      only?: string[];
      /** @description The most files in flight. Absent, or 0 in a change, means the server's `--delivery-concurrency`. */
      concurrency?: number;
      /** @description The most files to send in a second, such as 50 or 0.1. Absent, or 0 in a change, means no limit. */
      rateLimit?: number;
      /** @description Headers to add to each delivery, by name. Those left out stay, and an empty value removes one. */
      headers?: {
        [key: string]: string;
      };
      /**
       * Format: password
       * @description Sent as `Bearer`, in place of the login or the OAuth client. An empty one removes it.
       */
      bearerToken?: string;
      oauth?: components['schemas']['OAuthClient'];
      clientCertificate?: components['schemas']['ClientCertificate'];
      /** @description Each delivery has a `Content-Digest` of the bytes that are sent. */
      digest?: boolean;
      /**
       * Format: password
       * @description Signs each delivery by RFC 9421 with `hmac-sha256`. At least 32 characters; an empty one removes it.
       */
      signingSecret?: string;
    };
    /**
     * @description Deliveries carry a token of the client credentials grant, in place of the login or the bearer token. `tokenUrl`,
     *     `clientId` and `clientSecret` go together. An empty object removes the client.
     */
    OAuthClient: {
      /** @description The token endpoint. */
      tokenUrl?: string;
      /** @description The client's id there. */
      clientId?: string;
      /**
       * Format: password
       * @description The client's secret there.
       */
      clientSecret?: string;
      /** @description The scopes to ask for, with spaces between. */
      scope?: string;
      /** @description For token servers that want one. */
      audience?: string;
      /**
       * @description Whether the id and the secret go into a Basic header, as by default, or into the form.
       * @enum {string}
       */
      authentication?: 'basic' | 'body';
    };
    /** @description Shown to an HTTPS subscriber that asks for one. An empty object removes it. */
    ClientCertificate: {
      /** @description PEM, followed by its chain if it has one. */
      certificate?: string;
      /**
       * Format: password
       * @description Its private key as PEM, not encrypted.
       */
      key?: string;
    };
    /**
     * @example {
     *       "from": "1h"
     *     }
     */
    Replay: {
      /** @description The earliest publish. `start`, a time such as `2026-12-18T21:00:00Z`, or an age such as `1h`. */
      from: string;
      /** @description The latest publish, as a time or an age. The default is now. */
      to?: string;
    };
    /**
     * @example {
     *       "feedId": 1,
     *       "url": "http://127.0.0.1:7070/"
     *     }
     */
    NewSubscription: {
      /** Format: int64 */
      feedId: number;
      /** @description Each file is PUT here with a slash and its name appended. */
      url: string;
      user?: string;
      /** Format: password */
      password?: string;
      /** @description The `X-DMAAP-DR-ON-BEHALF-OF` that may manage it. At creation the default is the caller. */
      owner?: string;
      use100?: boolean;
      metadataOnly?: boolean;
      decompress?: boolean;
      privileged?: boolean;
      followRedirect?: boolean;
      /** @description Waiting files are held, and files that are published meanwhile are never delivered to it. */
      suspended?: boolean;
      /** @description Nothing is sent and nothing is given up. Files that are published meanwhile wait too. */
      paused?: boolean;
      /**
       * @description It gets only the files whose whole name matches one of these patterns, or all if there is none. A pattern may
       *     have `*`, `?`, `[a-z]`, `[!a-z]` and `{a,b}`. Letter case counts.
       */
      only?: string[];
      /** @description The most files in flight. Absent, or 0 in a change, means the server's `--delivery-concurrency`. */
      concurrency?: number;
      /** @description The most files to send in a second, such as 50 or 0.1. Absent, or 0 in a change, means no limit. */
      rateLimit?: number;
      /** @description Headers to add to each delivery, by name. Those left out stay, and an empty value removes one. */
      headers?: {
        [key: string]: string;
      };
      /**
       * Format: password
       * @description Sent as `Bearer`, in place of the login or the OAuth client. An empty one removes it.
       */
      bearerToken?: string;
      oauth?: components['schemas']['OAuthClient'];
      clientCertificate?: components['schemas']['ClientCertificate'];
      /** @description Each delivery has a `Content-Digest` of the bytes that are sent. */
      digest?: boolean;
      /**
       * Format: password
       * @description Signs each delivery by RFC 9421 with `hmac-sha256`. At least 32 characters; an empty one removes it.
       */
      signingSecret?: string;
      /** @description It also gets the feed's kept files since then. `start`, a time, or an age such as `1h`. */
      from?: string;
    };
    /**
     * @example {
     *       "items": [
     *         {
     *           "id": 1,
     *           "feedId": 1,
     *           "feedName": "counters",
     *           "url": "http://127.0.0.1:7070/",
     *           "user": "",
     *           "owner": "demo",
     *           "use100": false,
     *           "metadataOnly": false,
     *           "decompress": false,
     *           "privileged": false,
     *           "followRedirect": false,
     *           "suspended": false,
     *           "paused": false,
     *           "only": [],
     *           "headerNames": [],
     *           "authentication": "basic",
     *           "digest": false,
     *           "signed": false,
     *           "replaying": false,
     *           "createdAt": "2026-12-18T21:00:00.000Z",
     *           "health": "ok",
     *           "waiting": 0,
     *           "deadLetters": 0
     *         }
     *       ]
     *     }
     */
    SubscriptionPage: {
      items: components['schemas']['Subscription'][];
      /** @description The `after` of the next page. Absent on the last. */
      next?: string;
    };
    WaitingFile: {
      publishId: string;
      name: string;
      /**
       * @description `DELETE` is a retraction.
       * @enum {string}
       */
      method: 'PUT' | 'DELETE';
      /** Format: int64 */
      size: number;
      /** Format: date-time */
      queuedAt: string;
      /** Format: int64 */
      attempts: number;
      /** @description The HTTP status, or -1 for no answer. */
      lastStatus?: number;
      /** @description Why there was no answer. */
      lastError?: string;
      /** @description The first 1 KiB of the body of an answer other than 2xx. It is the subscriber's text, not HTML. */
      lastAnswer?: string;
      /** @description How long the attempt took. */
      lastDurationMs?: number;
      /**
       * Format: date-time
       * @description Absent if none is planned. It may have passed.
       */
      nextAttemptAt?: string;
    };
    /**
     * @example {
     *       "items": [
     *         {
     *           "publishId": "1797627600000.trunkline",
     *           "name": "day1.csv",
     *           "method": "PUT",
     *           "size": 2048,
     *           "queuedAt": "2026-12-18T21:00:00.000Z",
     *           "attempts": 0
     *         }
     *       ]
     *     }
     */
    WaitingFilePage: {
      items: components['schemas']['WaitingFile'][];
      /** @description The `after` of the next page. Absent on the last. */
      next?: string;
    };
    DeadLetter: {
      publishId: string;
      name: string;
      /**
       * @description `DELETE` is a retraction.
       * @enum {string}
       */
      method: 'PUT' | 'DELETE';
      /** Format: int64 */
      size: number;
      /** @enum {string} */
      reason: 'notRetryable' | 'retriesExhausted' | 'diskFull' | 'other';
      /** Format: int64 */
      attempts: number;
      /** @description The HTTP status, or -1 for no answer. */
      lastStatus?: number;
      /** @description Why there was no answer. */
      lastError?: string;
      /** @description The first 1 KiB of the body of an answer other than 2xx. It is the subscriber's text, not HTML. */
      lastAnswer?: string;
      /** @description How long the attempt took. */
      lastDurationMs?: number;
      /** Format: date-time */
      givenUpAt: string;
    };
    /**
     * @example {
     *       "items": [
     *         {
     *           "publishId": "1797627600000.trunkline",
     *           "name": "day1.csv",
     *           "method": "PUT",
     *           "size": 2048,
     *           "reason": "notRetryable",
     *           "attempts": 1,
     *           "lastStatus": 404,
     *           "givenUpAt": "2026-12-18T21:00:00.000Z"
     *         }
     *       ]
     *     }
     */
    DeadLetterPage: {
      items: components['schemas']['DeadLetter'][];
      /** @description The `after` of the next page. Absent on the last. */
      next?: string;
    };
    /**
     * @example {
     *       "publishId": "1797627600000.trunkline",
     *       "name": "day1.csv",
     *       "method": "PUT",
     *       "size": 2048,
     *       "feedId": 1,
     *       "publishedAt": "2026-12-18T21:00:00.000Z",
     *       "publisher": "collector",
     *       "sourceIp": "127.0.0.1",
     *       "held": false
     *     }
     */
    PublishedFile: {
      publishId: string;
      /** Format: int64 */
      feedId: number;
      name: string;
      /**
       * @description `DELETE` is a retraction.
       * @enum {string}
       */
      method: 'PUT' | 'DELETE';
      /** Format: int64 */
      size: number;
      contentType?: string;
      /** Format: date-time */
      publishedAt: string;
      publisher: string;
      sourceIp: string;
      /** @description Its content can still be downloaded. */
      held: boolean;
    };
    /**
     * @example {
     *       "items": [
     *         {
     *           "publishId": "1797627600000.trunkline",
     *           "name": "day1.csv",
     *           "method": "PUT",
     *           "size": 2048,
     *           "feedId": 1,
     *           "publishedAt": "2026-12-18T21:00:00.000Z",
     *           "publisher": "collector",
     *           "sourceIp": "127.0.0.1",
     *           "held": false
     *         }
     *       ]
     *     }
     */
    PublishedFilePage: {
      items: components['schemas']['PublishedFile'][];
      /** @description The `after` of the next page. Absent on the last. */
      next?: string;
    };
    /**
     * @example {
     *       "file": {
     *         "publishId": "1797627600000.trunkline",
     *         "name": "day1.csv",
     *         "method": "PUT",
     *         "size": 2048,
     *         "feedId": 1,
     *         "publishedAt": "2026-12-18T21:00:00.000Z",
     *         "publisher": "collector",
     *         "sourceIp": "127.0.0.1",
     *         "held": false
     *       },
     *       "deliveries": [
     *         {
     *           "subscriptionId": 1,
     *           "state": "delivered",
     *           "steps": [
     *             {
     *               "at": "2026-12-18T21:00:00.000Z",
     *               "url": "http://127.0.0.1:7070/day1.csv",
     *               "status": 204
     *             }
     *           ]
     *         }
     *       ]
     *     }
     */
    FileLife: {
      file: components['schemas']['PublishedFile'];
      deliveries: {
        /** Format: int64 */
        subscriptionId: number;
        /** @enum {string} */
        state: 'waiting' | 'awaitingRelease' | 'delivered' | 'deadLetter' | 'discarded';
        /**
         * Format: date-time
         * @description Absent if none is planned. It may have passed.
         */
        nextAttemptAt?: string;
        /** @description Oldest first. Over all subscriptions, the newest 10,000 are told. */
        steps: {
          /** Format: date-time */
          at: string;
          url: string;
          /** @description The HTTP status, or -1 for no answer. */
          status?: number;
          /** @description Why there was no answer. */
          error?: string;
          /** @description The first 1 KiB of the body of an answer other than 2xx. It is the subscriber's text, not HTML. */
          answer?: string;
          /** @description How long the attempt took. */
          durationMs?: number;
          /** @enum {string} */
          givenUp?: 'notRetryable' | 'retriesExhausted' | 'diskFull' | 'other';
        }[];
      }[];
    };
    /**
     * @example {
     *       "feeds": [
     *         {
     *           "feedid": 700,
     *           "name": "legacy-counters",
     *           "version": "v1",
     *           "publisher": "demo",
     *           "authorization": {
     *             "endpoint_ids": [
     *               {
     *                 "id": "collector",
     *                 "password": "change-me"
     *               }
     *             ]
     *           }
     *         }
     *       ],
     *       "subscriptions": [
     *         {
     *           "subid": 900,
     *           "feedid": 700,
     *           "subscriber": "demo",
     *           "delivery": {
     *             "url": "http://127.0.0.1:7070/",
     *             "user": "",
     *             "password": ""
     *           }
     *         }
     *       ]
     *     }
     */
    ProvisioningDump: {
      feeds: {
        /** Format: int32 */
        feedid: number;
        name: string;
        version: string;
        description?: string;
        business_description?: string;
        publisher?: string;
        /** Format: int32 */
        groupid?: number;
        /** @description With `--auth aaf`, the instance of the permissions that guard it. The default is `legacy`. */
        aaf_instance?: string;
        suspend?: boolean;
        deleted?: boolean;
        authorization: {
          classification?: string;
          endpoint_addrs?: string[];
          endpoint_ids: {
            id: string;
            /** Format: password */
            password?: string;
          }[];
        };
      }[];
      subscriptions: {
        /** Format: int32 */
        subid: number;
        /** Format: int32 */
        feedid: number;
        subscriber?: string;
        /** Format: int32 */
        groupid?: number;
        /** @description With `--auth aaf`, the instance of the permissions that guard it. The default is `legacy`. */
        aaf_instance?: string;
        metadataOnly?: boolean;
        suspend?: boolean;
        decompress?: boolean;
        privilegedSubscriber?: boolean;
        follow_redirect?: boolean;
        delivery: {
          /** @description Each file is PUT here with a slash and its name appended. */
          url: string;
          user?: string;
          /** Format: password */
          password?: string;
          use100?: boolean;
        };
      }[];
      groups?: {
        /** Format: int32 */
        groupid?: number;
        authid: string;
        name: string;
        description?: string;
        classification?: string;
        members?: string;
      }[];
      parameters?: {
        [key: string]: unknown;
      };
    };
    Imported: {
      /** Format: int64 */
      feeds: number;
      /** Format: int64 */
      subscriptions: number;
      /** Format: int64 */
      groups: number;
      warnings: string[];
    };
    /**
     * @description `behind`: it has lag. `stalled`: an event has waited five minutes, and the group has not moved for as long. A topic has the worst of its groups'.
     * @enum {string}
     */
    ConsumingHealth: 'stalled' | 'behind' | 'ok';
    /**
     * @example {
     *       "name": "alarms",
     *       "description": "",
     *       "owner": "",
     *       "createdAt": "2026-12-18T21:00:00.000Z",
     *       "events": 42,
     *       "bytes": 1176,
     *       "startOffset": 0,
     *       "endOffset": 42,
     *       "maxAgeMs": 604800000,
     *       "groups": 1,
     *       "lag": 2,
     *       "health": "behind"
     *     }
     */
    Topic: {
      name: string;
      description: string;
      owner: string;
      /** Format: date-time */
      createdAt: string;
      /** Format: int64 */
      events: number;
      /** Format: int64 */
      bytes: number;
      /** Format: int64 */
      startOffset: number;
      /** Format: int64 */
      endOffset: number;
      /** Format: int64 */
      maxAgeMs: number;
      /** Format: int64 */
      maxBytes?: number;
      /** Format: int64 */
      groups: number;
      /**
       * Format: int64
       * @description Of the group that is furthest behind.
       */
      lag: number;
      health: components['schemas']['ConsumingHealth'];
    };
    /**
     * @description A topic to create.
     * @example {
     *       "name": "alarms",
     *       "description": "Cell alarms"
     *     }
     */
    NewTopic: {
      /** @description The topic's name: 1 to 249 of `A-Z a-z 0-9 . _ -`, but not `.` or `..`. */
      name: string;
      /** @description What the topic is for. */
      description?: string;
      /**
       * Format: int64
       * @description How many milliseconds an event is kept. 0 means the server's `--event-max-age`, as for a new topic.
       */
      maxAgeMs?: number;
      /**
       * Format: int64
       * @description How many bytes of events are kept. 0 means the server's `--topic-max-size`, as for a new topic.
       */
      maxBytes?: number;
    };
    /**
     * @description The fields of a topic to change.
     * @example {
     *       "maxAgeMs": 86400000
     *     }
     */
    TopicChange: {
      /** @description What the topic is for. */
      description?: string;
      /**
       * Format: int64
       * @description How many milliseconds an event is kept. 0 means the server's `--event-max-age`, as for a new topic.
       */
      maxAgeMs?: number;
      /**
       * Format: int64
       * @description How many bytes of events are kept. 0 means the server's `--topic-max-size`, as for a new topic.
       */
      maxBytes?: number;
    };
    /** @description An event to publish. It has either `data` or `text`. */
    NewEvent: {
      /** @description Events with the same key are handled in order, however many programs share a group. Up to 1,024 bytes. */
      key?: string;
      /** @description The event as a JSON object of up to 256 levels. Its member order and its digits are kept. */
      data?: {
        [key: string]: unknown;
      };
      /** @description The event as any text. Text that is a JSON object is read back as `data`. */
      text?: string;
    };
    /**
     * @description The events of one publish.
     * @example {
     *       "events": [
     *         {
     *           "key": "cell-7",
     *           "data": {
     *             "cell": 7,
     *             "state": "down"
     *           }
     *         },
     *         {
     *           "key": "cell-8",
     *           "data": {
     *             "cell": 8,
     *             "state": "up"
     *           }
     *         }
     *       ]
     *     }
     */
    NewEvents: {
      /** @description The events, in the order in which they are to be stored. */
      events: components['schemas']['NewEvent'][];
    };
    /**
     * @description What a publish has stored.
     * @example {
     *       "count": 2,
     *       "repeated": false
     *     }
     */
    PublishedEvents: {
      /** @description The number of events that are stored. */
      count: number;
      /** @description True if an earlier request with this `Idempotency-Key` stored the events, and this one added nothing. */
      repeated: boolean;
    };
    /**
     * @description Which events to take, and how long to wait for them.
     * @example {
     *       "from": "start",
     *       "limit": 10,
     *       "waitMs": 1000
     *     }
     */
    Poll: {
      /** @description The most events in the batch. The default is 100. */
      limit?: number;
      /** @description Milliseconds to wait while there is no event, up to the server's `--max-poll-wait`. The default is 10,000. */
      waitMs?: number;
      /**
       * @description Where the group begins if this poll creates it. The default is `end`, which gives new events only.
       * @enum {string}
       */
      from?: 'start' | 'end';
      /** @description Take only the events whose `data` matches, such as `{"class":"Equals","field":"state","value":"down"}`. The group passes over the others for good. As JSON it may have 16,384 characters. */
      filter?: {
        [key: string]: unknown;
      };
      /** @description Milliseconds from now in which to acknowledge the batch. The default is the server's `--ack-timeout`. */
      ackTimeoutMs?: number;
    };
    /** @description A stored event. It has `data` if it is a JSON object, and otherwise `text`. */
    TopicEvent: {
      /**
       * Format: int64
       * @description The event's place in its topic, counted from 0.
       */
      offset: number;
      /** @description The key that the event was published with. Absent if it has none. */
      key?: string;
      /**
       * Format: date-time
       * @description When the event was stored.
       */
      time: string;
      /** @description The event, if it is a JSON object. */
      data?: {
        [key: string]: unknown;
      };
      /** @description The event, if it is not a JSON object. */
      text?: string;
    };
    /**
     * @description A caller's hold on a batch. While it lasts, nobody else in the group gets the batch's events.
     * @example {
     *       "id": "5f1c0de2a7b94c3d8e6f0a12",
     *       "expiresAt": "2026-12-18T21:00:30.000Z"
     *     }
     */
    Lease: {
      /** @description The id with which to acknowledge, extend or release the batch. */
      id: string;
      /**
       * Format: date-time
       * @description When the events go to the group again.
       */
      expiresAt: string;
    };
    /**
     * @description How much longer a batch is needed.
     * @example {
     *       "ackTimeoutMs": 60000
     *     }
     */
    LeaseExtension: {
      /** @description Milliseconds from now in which to acknowledge the batch. The default is the server's `--ack-timeout`. */
      ackTimeoutMs?: number;
    };
    /**
     * @description The events that a poll has taken. It has a `lease` unless it is empty.
     * @example {
     *       "events": [
     *         {
     *           "offset": 0,
     *           "key": "cell-7",
     *           "time": "2026-12-18T21:00:00.000Z",
     *           "data": {
     *             "cell": 7,
     *             "state": "down"
     *           }
     *         }
     *       ],
     *       "lease": {
     *         "id": "5f1c0de2a7b94c3d8e6f0a12",
     *         "expiresAt": "2026-12-18T21:00:30.000Z"
     *       }
     *     }
     */
    EventBatch: {
      /** @description The events, in the order of their offsets. */
      events: components['schemas']['TopicEvent'][];
      lease?: components['schemas']['Lease'];
    };
    /**
     * @description A place in a topic. It has exactly one of its fields.
     * @example {
     *       "to": "start"
     *     }
     */
    GroupPosition: {
      /**
       * @description The oldest event, or the place after the newest.
       * @enum {string}
       */
      to?: 'start' | 'end';
      /**
       * Format: int64
       * @description An offset within what the topic holds.
       */
      offset?: number;
      /** @description The first event that was stored at or after this time, such as `2026-12-18T21:00:00Z`. */
      time?: string;
    };
    /**
     * @example {
     *       "items": [
     *         {
     *           "name": "alarms",
     *           "description": "",
     *           "owner": "",
     *           "createdAt": "2026-12-18T21:00:00.000Z",
     *           "events": 42,
     *           "bytes": 1176,
     *           "startOffset": 0,
     *           "endOffset": 42,
     *           "maxAgeMs": 604800000,
     *           "groups": 1,
     *           "lag": 2,
     *           "health": "behind"
     *         }
     *       ]
     *     }
     */
    TopicPage: {
      items: components['schemas']['Topic'][];
      /** @description The `after` of the next page. Absent on the last. */
      next?: string;
    };
    Group: {
      topic: string;
      name: string;
      /** Format: int64 */
      position: number;
      /** Format: int64 */
      lag: number;
      /** Format: int64 */
      leased: number;
      /** Format: date-time */
      lastUsed: string;
      health: components['schemas']['ConsumingHealth'];
    };
    /**
     * @example {
     *       "items": [
     *         {
     *           "topic": "alarms",
     *           "name": "dashboard",
     *           "position": 40,
     *           "lag": 2,
     *           "leased": 0,
     *           "lastUsed": "2026-12-18T21:00:00.000Z",
     *           "health": "behind"
     *         }
     *       ]
     *     }
     */
    GroupPage: {
      items: components['schemas']['Group'][];
      /** @description The `after` of the next page. Absent on the last. */
      next?: string;
    };
    Namespace: {
      name: string;
      description: string;
    };
    /**
     * @example {
     *       "items": [
     *         {
     *           "name": "org.example.shop",
     *           "description": "The shop"
     *         }
     *       ]
     *     }
     */
    NamespacePage: {
      items: components['schemas']['Namespace'][];
      /** @description The `after` of the next page. Absent on the last. */
      next?: string;
    };
    AccessAnswer: {
      allowed: boolean;
      /** @description The answer in words. */
      reason: string;
      /** @description The identity's roles with a grant that covers the permission. An expired membership gives nothing. */
      through: {
        role: string;
        /** @description `type|instance|action` */
        grant: string;
        /** Format: date-time */
        expiresAt: string;
        expired: boolean;
      }[];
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
  parameters: {
    /** @description The `next` of the page before. */
    After: string;
    /** @description The most items on a page. */
    Limit: number;
    /** @description Part of the name, in any letter case. */
    Search: string;
    /** @description Change nothing. */
    DryRun: boolean;
    /**
     * @description The feed.
     * @example 1
     */
    FeedId: number;
    /**
     * @description The subscription.
     * @example 1
     */
    SubId: number;
    /**
     * @description What the publish was answered with.
     * @example 1797627600000.trunkline
     */
    PublishId: string;
    /**
     * @description Its name.
     * @example alarms
     */
    Topic: string;
    /**
     * @description The name of the consumer group. A topic may have 10,000 groups.
     * @example dashboard
     */
    GroupName: string;
    /**
     * @description The `lease.id` of the batch, from the reply to the poll.
     * @example 5f1c0de2a7b94c3d8e6f0a12
     */
    LeaseId: string;
  };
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
  getCaller: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The caller. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Caller'];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  getOverview: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The state of the whole installation. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Overview'];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  pageFeeds: {
    parameters: {
      query?: {
        /** @description Part of the name, in any letter case. */
        search?: components['parameters']['Search'];
        /** @description The `next` of the page before. */
        after?: components['parameters']['After'];
        /** @description The most items on a page. */
        limit?: components['parameters']['Limit'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description By id. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['FeedPage'];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  addFeed: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['NewFeed'];
      };
    };
    responses: {
      /** @description The feed. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Feed'];
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Problem'];
    };
  };
  inspectFeed: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The feed.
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
          'application/json': components['schemas']['Feed'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  removeFeed: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The feed.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Deleted. Its waiting files become dead letters. */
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
  editFeed: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The feed.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['FeedChange'];
      };
    };
    responses: {
      /** @description The feed. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Feed'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  pageFiles: {
    parameters: {
      query?: {
        /** @description Only this exact name. */
        name?: string;
        /** @description The `next` of the page before. */
        after?: components['parameters']['After'];
        /** @description The most items on a page. */
        limit?: components['parameters']['Limit'];
      };
      header?: never;
      path: {
        /**
         * @description The feed.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Newest first. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['PublishedFilePage'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  publishAsOperator: {
    parameters: {
      query?: never;
      header?: {
        /** @description One JSON object, with no objects or arrays inside, that subscribers get with the file. */
        'File-Metadata'?: string;
        /**
         * @deprecated
         * @description The older name of `File-Metadata`. If both are sent, they must be equal.
         */
        'X-DMAAP-DR-META'?: string;
        /** @description RFC 9530, such as `sha-256=:…:`. A body that does not match is refused with 400. */
        'Content-Digest'?: string;
        /** @description Makes a retry safe for 24 hours. */
        'Idempotency-Key'?: string;
      };
      path: {
        /**
         * @description The feed.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
        /**
         * @description The file's name.
         * @example test.txt
         */
        fileId: string;
      };
      cookie?: never;
    };
    requestBody?: {
      content: {
        'application/octet-stream': string;
      };
    };
    responses: {
      /** @description It is on disk, and queued for every active subscription. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': {
            publishId: string;
          };
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  traceFile: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description What the publish was answered with.
         * @example 1797627600000.trunkline
         */
        publishId: components['parameters']['PublishId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description What became of it. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['FileLife'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  getFileContent: {
    parameters: {
      query?: never;
      header?: {
        /** @description One range of bytes, such as `bytes=1000-`. With several ranges or another unit, the whole file is sent. */
        Range?: string;
        /** @description An `ETag` of this route. If it is not this file's, the whole file is sent. */
        'If-Range'?: string;
      };
      path: {
        /**
         * @description What the publish was answered with.
         * @example 1797627600000.trunkline
         */
        publishId: components['parameters']['PublishId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The whole file. */
      200: {
        headers: {
          /** @description Always `bytes`. */
          'Accept-Ranges': string;
          /** @description `attachment`, with the file's name. */
          'Content-Disposition': string;
          /** @description The size of this reply. */
          'Content-Length': string;
          /** @description Which bytes a 206 holds. */
          'Content-Range'?: string;
          /** @description Forbids a browser to run anything in it. */
          'Content-Security-Policy': string;
          /** @description Keeps it out of shared caches. */
          'Cache-Control': string;
          /** @description The publish id in quotes. */
          ETag: string;
          [name: string]: unknown;
        };
        content: {
          'application/octet-stream': string;
        };
      };
      /** @description The range that was asked for. */
      206: {
        headers: {
          /** @description Always `bytes`. */
          'Accept-Ranges': string;
          /** @description `attachment`, with the file's name. */
          'Content-Disposition': string;
          /** @description The size of this reply. */
          'Content-Length': string;
          /** @description Which bytes a 206 holds. */
          'Content-Range'?: string;
          /** @description Forbids a browser to run anything in it. */
          'Content-Security-Policy': string;
          /** @description Keeps it out of shared caches. */
          'Cache-Control': string;
          /** @description The publish id in quotes. */
          ETag: string;
          [name: string]: unknown;
        };
        content: {
          'application/octet-stream': string;
        };
      };
      /** @description No such file is held, or the id names a retraction. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
      /** @description The range starts after the end of the file. */
      416: {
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
  pageSubscriptions: {
    parameters: {
      query?: {
        /** @description Only those of this feed. */
        feedId?: number;
        /** @description The `next` of the page before. */
        after?: components['parameters']['After'];
        /** @description The most items on a page. */
        limit?: components['parameters']['Limit'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description By id. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['SubscriptionPage'];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  addSubscription: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['NewSubscription'];
      };
    };
    responses: {
      /** @description The subscription. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Subscription'];
        };
      };
      400: components['responses']['BadRequest'];
      /** @description `from` was given, and the feed keeps no files. */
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
  inspectSubscription: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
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
          'application/json': components['schemas']['Subscription'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  removeSubscription: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Deleted, with its waiting files and dead letters. */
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
  editSubscription: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['SubscriptionChange'];
      };
    };
    responses: {
      /** @description The subscription. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Subscription'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  replaySubscription: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['Replay'];
      };
    };
    responses: {
      /** @description How many kept files lie in the range, before the subscription's `only` is applied. */
      202: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Count'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      /** @description The feed keeps no files, or an earlier replay of this subscription is still being queued. */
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
  pageWaitingFiles: {
    parameters: {
      query?: {
        /** @description The `next` of the page before. */
        after?: components['parameters']['After'];
        /** @description The most items on a page. */
        limit?: components['parameters']['Limit'];
      };
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Oldest first. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['WaitingFilePage'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  pageDeadLetters: {
    parameters: {
      query?: {
        /** @description The `next` of the page before. */
        after?: components['parameters']['After'];
        /** @description The most items on a page. */
        limit?: components['parameters']['Limit'];
      };
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description In publish order. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['DeadLetterPage'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  discardDeadLetters: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description How many there were. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Count'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  redeliverDeadLetters: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description How many were queued. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Count'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  discardDeadLetter: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
        /**
         * @description What the publish was answered with.
         * @example 1797627600000.trunkline
         */
        publishId: components['parameters']['PublishId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Discarded. */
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
  redeliverDeadLetter: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription.
         * @example 1
         */
        subId: components['parameters']['SubId'];
        /**
         * @description What the publish was answered with.
         * @example 1797627600000.trunkline
         */
        publishId: components['parameters']['PublishId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description It has joined the end of the queue. */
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
  importProvisioning: {
    parameters: {
      query?: {
        /** @description Change nothing. */
        dryRun?: components['parameters']['DryRun'];
        /** @description Subscribers get `X-ATT-DR-*` headers. */
        olderSpelling?: boolean;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['ProvisioningDump'];
      };
    };
    responses: {
      /** @description What was taken over. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Imported'];
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Problem'];
    };
  };
  pageTopics: {
    parameters: {
      query?: {
        /** @description Part of the name, in any letter case. */
        search?: components['parameters']['Search'];
        /** @description The `next` of the page before. */
        after?: components['parameters']['After'];
        /** @description The most items on a page. */
        limit?: components['parameters']['Limit'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description In order of creation. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['TopicPage'];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  addTopic: {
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
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Topic'];
        };
      };
      400: components['responses']['BadRequest'];
      /** @description A topic has this name already, or there are 10,000 topics. */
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
  inspectTopic: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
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
      default: components['responses']['Problem'];
    };
  };
  removeTopic: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The topic is deleted. */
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
  editTopic: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['TopicChange'];
      };
    };
    responses: {
      /** @description The topic is changed. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  publishToTopic: {
    parameters: {
      query?: never;
      header?: {
        /** @description Makes a retry safe. For 24 hours, the same key with the same events on the same topic stores nothing again. */
        'Idempotency-Key'?: string;
      };
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['NewEvents'];
      };
    };
    responses: {
      /** @description The events are on disk. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['PublishedEvents'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      /** @description The body or one event is over its limit. */
      413: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/problem+json': components['schemas']['Problem'];
        };
      };
      /** @description The `Idempotency-Key` was used for other events. */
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
  pollEvents: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
      };
      cookie?: never;
    };
    requestBody?: {
      content: {
        'application/json': components['schemas']['Poll'];
      };
    };
    responses: {
      /** @description The batch, which may be empty. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['EventBatch'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      /** @description Too many polls and tails are waiting. */
      429: {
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
  extendBatch: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
        /**
         * @description The `lease.id` of the batch, from the reply to the poll.
         * @example 5f1c0de2a7b94c3d8e6f0a12
         */
        leaseId: components['parameters']['LeaseId'];
      };
      cookie?: never;
    };
    requestBody?: {
      content: {
        'application/json': components['schemas']['LeaseExtension'];
      };
    };
    responses: {
      /** @description The lease with its new end. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Lease'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      /** @description The lease has ended, so its events go to the group again. */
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
  acknowledgeBatch: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
        /**
         * @description The `lease.id` of the batch, from the reply to the poll.
         * @example 5f1c0de2a7b94c3d8e6f0a12
         */
        leaseId: components['parameters']['LeaseId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The acknowledgement is on disk. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      /** @description The lease has ended, so its events go to the group again. */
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
  releaseBatch: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
        /**
         * @description The `lease.id` of the batch, from the reply to the poll.
         * @example 5f1c0de2a7b94c3d8e6f0a12
         */
        leaseId: components['parameters']['LeaseId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The batch is given back. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      /** @description The lease has ended, so its events go to the group again. */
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
  tailTopic: {
    parameters: {
      query?: {
        /**
         * @description Where to begin: `start` for the oldest event, `end` for new events only, or an offset.
         * @example start
         */
        from?: string;
        /** @description A filter as JSON text, such as `{"class":"Equals","field":"state","value":"down"}`. Only events whose `data` matches are sent. */
        filter?: string;
        /**
         * @description End the stream after this many events. Without it the stream stays open.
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
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The stream of events. */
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
      404: components['responses']['NotFound'];
      /** @description Too many polls and tails are waiting. */
      429: {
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
  inspectGroup: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The consumer group. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Group'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  removeGroup: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The consumer group is deleted. */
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
  moveGroup: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name.
         * @example alarms
         */
        topic: components['parameters']['Topic'];
        /**
         * @description The name of the consumer group. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['GroupName'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['GroupPosition'];
      };
    };
    responses: {
      /** @description The consumer group at its new position. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Group'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Problem'];
    };
  };
  pageGroups: {
    parameters: {
      query?: {
        /** @description Only those of this topic. */
        topic?: string;
        /** @description The `next` of the page before. */
        after?: components['parameters']['After'];
        /** @description The most items on a page. */
        limit?: components['parameters']['Limit'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description In order of creation. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['GroupPage'];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  pageNamespaces: {
    parameters: {
      query?: {
        /** @description The `next` of the page before. */
        after?: string;
        /** @description The most items on a page. */
        limit?: components['parameters']['Limit'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description By name. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['NamespacePage'];
        };
      };
      default: components['responses']['Problem'];
    };
  };
  checkAccess: {
    parameters: {
      query: {
        /**
         * @description Who.
         * @example bot@shop.example.org
         */
        identity: string;
        /**
         * @description The permission's type.
         * @example org.example.shop.order
         */
        type: string;
        /**
         * @description Its instance.
         * @example eu
         */
        instance: string;
        /**
         * @description Its action.
         * @example read
         */
        action: string;
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The answer. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['AccessAnswer'];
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
        dryRun?: components['parameters']['DryRun'];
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
        dryRun?: components['parameters']['DryRun'];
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
          /** @description About how large the database and the bodies in it are, for showing progress. 0 if not known. */
          'X-Content-Bytes': string;
          [name: string]: unknown;
        };
        content: {
          'application/x-tar': string;
        };
      };
      /** @description Another backup is being taken, on any node. */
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
