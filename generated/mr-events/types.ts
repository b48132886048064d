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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    /**
     * Refuse a consumer URL that has no group
     * @deprecated
     * @description Always answers 404, as the original does. A consumer URL is `/events/{topic}/{group}/{id}`.
     *
     *     **Permission:** none.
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
     *     | `application/x-ndjson` | the JSON value on each line, without white space | as for `application/json` |
     *     | `application/cloudevents-batch+json` | each element of the array | `partitionKey` |
     *     | any other | the whole body | `partitionKey` |
     *
     *     With a `ce-specversion` header the body is the data of one CloudEvent, whatever its type. Its attributes, and
     *     any request's `traceparent`, are kept as the event's headers, which `/api/v1` shows and pushes send.
     *
     *     By default a body may have 16 MiB, also once unzipped, and an event 4 MiB. A key may have 1,024 bytes, and JSON
     *     256 levels.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key or of one of its producers. With
     *     `--auth aaf`, `<namespace>.topic|:topic.<topic>|pub` instead.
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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Publish events, by an older path
     * @description Stores all of the request's events or none, exactly as `POST /events/{topic}` does.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key or of one of its producers. With
     *     `--auth aaf`, `<namespace>.topic|:topic.<topic>|pub` instead.
     */
    post: operations['publishTransaction'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/events/mirror/{topic}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Take events from another site's mirror
     * @description Stores those of the events that are new, and in the same transaction how far their mirror has come. So a
     *     request may be sent again at any time. An event is not new if its offset is not above that of the last one
     *     stored from this `source`, and it is no younger than all of those. One that has passed this topic before is left
     *     out too. The topic is created if it is new.
     *
     *     The limits are those of a publish, with room for base64, and 10,000 events.
     *
     *     **Permission:** that of a publish to the topic. Each identity and each API key has its own positions.
     */
    post: operations['receiveMirroredEvents'];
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
        topic: components['parameters']['TopicParameter'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
      };
      cookie?: never;
    };
    /**
     * Refuse a consumer URL that has no member
     * @deprecated
     * @description Always answers 404, as the original does. A consumer URL is `/events/{topic}/{group}/{id}`.
     *
     *     **Permission:** none.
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
        topic: components['parameters']['TopicParameter'];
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
     * @description Answers as soon as the group has one event, or with `[]` after `timeout`. The first call creates the group,
     *     at the end of the topic. A reply stops at 8 MiB of events.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With
     *     `--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.
     *     With `--auth teams`, also the right `subscribe` on the group, which its creator has.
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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    /**
     * Follow a topic as Server-Sent Events
     * @description Uses no group and consumes nothing. Each event's `id` is its offset and its `data` the message, with every
     *     line ending as a line feed. The stream goes at the reader's pace, and ends when the reader loses access.
     *
     *     The first message has the type `start` and no data. Its `id` lets a client that reconnects before its first
     *     event miss nothing. A message of the type `skipped` has the number of events that were removed before the
     *     stream came to them. On a topic that was deleted and made again, ids have a multiple of 10^12 added, and an id
     *     of the earlier topic resumes at the start of the new one.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With
     *     `--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.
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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    /**
     * List a topic's groups with their lag
     * @description Lists the topic's consumer groups, each with its position and the number of events that it has still to finish.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With
     *     `--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.
     *     With `--auth teams`, the right `view` on the topic will do, and only the groups that the caller may see are
     *     listed.
     */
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
        topic: components['parameters']['TopicParameter'];
        /**
         * @description The group's name. A topic may have 10,000 groups.
         * @example dashboard
         */
        group: components['parameters']['Group'];
      };
      cookie?: never;
    };
    /**
     * Read a group's position and lag
     * @description Returns how far the consumer group has come in the topic, and how many events it has still to finish.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With
     *     `--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.
     *     With `--auth teams`, the right `view` on the topic will do, and the group must be one that the caller may see.
     */
    get: operations['getConsumerGroup'];
    put?: never;
    post?: never;
    /**
     * Delete a consumer group
     * @description Forgets the group's position and leases. A member that polls again starts a new group of that name.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With
     *     `--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.
     *     With `--auth teams`, also the right `manage` on the group, which its creator has. The topic's team may delete
     *     any of its groups, and a group's own team may do so after its share has ended.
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
        topic: components['parameters']['TopicParameter'];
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
     * @description Sets where in the topic the group goes on, and creates the group if it is new. Its leases end.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With
     *     `--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.
     *     With `--auth teams`, also the right `manage` on the group, which its creator has.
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
        topic: components['parameters']['TopicParameter'];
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
     * @description Marks the events of a leased batch as done, so that the group does not get them again. Repeating one of the
     *     group's last 64 acknowledgements is harmless.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With
     *     `--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.
     *     With `--auth teams`, also the right `subscribe` on the group, which its creator has.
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
        topic: components['parameters']['TopicParameter'];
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
     * @description Ends a lease without acknowledging it, so that its events go to the group again, at once or after `delay`.
     *     That counts as a failed delivery.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With
     *     `--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.
     *     With `--auth teams`, also the right `subscribe` on the group, which its creator has.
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
        topic: components['parameters']['TopicParameter'];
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
     * Extend the lease on a batch
     * @description Makes the lease last `ackTimeout` from now, for a member that needs more time for its events.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With
     *     `--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.
     *     With `--auth teams`, also the right `subscribe` on the group, which its creator has.
     */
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
    /**
     * List the names of the topics
     * @description Returns the name of every topic, whoever owns it. ONAP's health check calls it.
     *
     *     **Permission:** with `--auth aaf`, `org.onap.dmaap.mr.topic|*|view` or a source in `--trusted-net`. With
     *     `--auth teams`, any identity, which is shown only what it may view. Such a source without
     *     an identity gets an empty list.
     */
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
    /**
     * List the topics with their owners
     * @description Returns the name and the owner of every topic.
     *
     *     **Permission:** with `--auth aaf`, `org.onap.dmaap.mr.topic|*|view`.
     *     With `--auth teams`: any identity, which is shown only what it may view.
     */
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
     * @description Creates an empty topic. The API key that signs the request owns it, or the identity where AAF guards the
     *     name. There may be 10,000 topics.
     *
     *     **Permission:** with `--auth aaf`, `org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|create`.
     *     With `--auth teams`: the right to manage topics in the team.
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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    /**
     * Read a topic
     * @description Returns the topic's description and owner, and the API keys that may publish and consume.
     *
     *     **Permission:** with `--auth aaf`, `<namespace>.topic|:topic.<topic>|view`.
     */
    get: operations['getTopic'];
    put?: never;
    post?: never;
    /**
     * Delete a topic with its events and groups
     * @description Deletes the topic for good, with every event and consumer group.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,
     *     `org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.
     */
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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    /**
     * Read how much a topic keeps, and how much it holds
     * @description Returns the limits on the age and size of the topic's events, with the offsets and bytes that it holds now.
     *
     *     **Permission:** with `--auth aaf`, `<namespace>.topic|:topic.<topic>|view`.
     */
    get: operations['getRetention'];
    /**
     * Set how much a topic keeps
     * @description Limits the age and size of what the topic keeps. The oldest events go, whether consumed or not. A limit that
     *     is left out follows the server's setting.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,
     *     `org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.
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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    /**
     * Find the events that JetStream has lost
     * @description Reads a part of the topic from JetStream, and lists the offsets whose events are missing there. A poll that
     *     meets them gets 503. Without `--nats` there are none.
     *
     *     **Permission:** `local.trunkline.api|topics|read`, with or without `--auth aaf`.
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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Let readers go on without the events that JetStream has lost
     * @description Searches as `GET /topics/{topic}/lost-events` does, and gives up what it finds for good: groups and tails
     *     pass over those offsets. All other events stay, under their offsets.
     *
     *     **Permission:** `local.trunkline.api|topics|write`, with or without `--auth aaf`.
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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    /**
     * List the keys that may publish
     * @description Returns the API keys that may publish to the topic beside its owner, and whether the list is in force.
     *
     *     **Permission:** with `--auth aaf`, `<namespace>.topic|:topic.<topic>|view`.
     */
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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    /**
     * List the keys that may consume
     * @description Returns the API keys that may consume from the topic beside its owner, and whether the list is in force.
     *
     *     **Permission:** with `--auth aaf`, `<namespace>.topic|:topic.<topic>|view`.
     */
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
        topic: components['parameters']['TopicParameter'];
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
     * @description Adds the API key to those that may publish to the topic. A list may hold 1,000 keys. A topic with no owner
     *     stays open.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,
     *     `org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.
     */
    put: operations['grantProducer'];
    post?: never;
    /**
     * Stop a key from publishing
     * @description Removes the API key from those that may publish to the topic.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,
     *     `org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.
     */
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
        topic: components['parameters']['TopicParameter'];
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
     * @description Adds the API key to those that may consume from the topic. A list may hold 1,000 keys. A topic with no owner
     *     stays open.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,
     *     `org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.
     */
    put: operations['grantConsumer'];
    post?: never;
    /**
     * Stop a key from consuming
     * @description Removes the API key from those that may consume from the topic. Its waiting polls and its tails get nothing
     *     more.
     *
     *     **Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,
     *     `org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.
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
    /**
     * List the API keys
     * @description Returns every API key, without its secret or details.
     *
     *     **Permission:** with `--auth aaf`, `local.trunkline.api|api-keys|read` or a source in `--trusted-net`.
     *     With `--auth teams`: any identity, which is shown only what it may view.
     */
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
     * Create an API key
     * @description Makes a key and a secret with which to sign requests. This is the only reply that shows the secret. There
     *     may be 100,000 keys.
     *
     *     **Permission:** with `--auth aaf`, `local.trunkline.api|api-keys|write` or a source in `--trusted-net`.
     *     With `--auth teams`: the right to manage keys in the team.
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
    /**
     * Read an API key
     * @description Returns the key's email address and description, without its secret.
     *
     *     **Permission:** with `--auth aaf`, `local.trunkline.api|api-keys|read` or a source in `--trusted-net`.
     *     With `--auth teams`: the right to view the key.
     */
    get: operations['getApiKey'];
    /**
     * Change a key's details
     * @description Changes the key's email address or description. A member that is left out keeps its value.
     *
     *     **Permission:** the signature of the key itself.
     *     With `--auth teams`: also the right to manage the key.
     */
    put: operations['updateApiKey'];
    post?: never;
    /**
     * Delete an API key
     * @description Deletes the key, so that requests signed with it count as anonymous.
     *
     *     **Permission:** the signature of the key itself.
     *     With `--auth teams`: also the right to manage the key.
     */
    delete: operations['deleteApiKey'];
    options?: never;
    head?: never;
    /**
     * Change a key's details, as the Java clients do
     * @description Changes the key's email address or description, exactly as `PUT` does. A member that is left out keeps its
     *     value.
     *
     *     **Permission:** the signature of the key itself.
     *     With `--auth teams`: also the right to manage the key.
     */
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
     * @description Returns this process's counters since its start: as JSON for a caller whose `Accept` names it, and as
     *     Prometheus text for the rest.
     *
     *     **Permission:** with `--auth aaf`, `local.trunkline.api|metrics|read` or a source in `--trusted-net`.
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
    /**
     * Read one counter
     * @description Returns one of the JSON counters of `GET /metrics`.
     *
     *     **Permission:** with `--auth aaf`, `local.trunkline.api|metrics|read` or a source in `--trusted-net`.
     */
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
    /**
     * List the members that polled this process in the last 15 minutes
     * @description Lists each consumer by topic, group and member, with the times of its first and latest poll.
     *
     *     **Permission:** the signature of the key `admin`, whose secret is the server's `--admin-secret`.
     */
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
     * Empty the list of members that polled this process
     * @description Empties what `GET /admin/consumerCache` shows. Groups keep their positions.
     *
     *     **Permission:** the signature of the key `admin`, whose secret is the server's `--admin-secret`.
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
    /**
     * List the addresses that may neither publish nor consume
     * @description Returns the addresses whose publishes and polls are refused with 403.
     *
     *     **Permission:** the signature of the key `admin`, whose secret is the server's `--admin-secret`.
     */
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
    /**
     * Add an address to the blacklist
     * @description Refuses publishes and polls from the address from now on, with 403.
     *
     *     **Permission:** the signature of the key `admin`, whose secret is the server's `--admin-secret`.
     */
    post: operations['addToBlacklist'];
    /**
     * Remove an address from the blacklist
     * @description Lets the address publish and consume again.
     *
     *     **Permission:** the signature of the key `admin`, whose secret is the server's `--admin-secret`.
     */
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
     * @description Always answers 204, because transactions are not recorded.
     *
     *     **Permission:** none.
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
     * @description Always answers 204, because transactions are not recorded.
     *
     *     **Permission:** none.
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
      /** @description The original's number for the error, which depends on the operation. */
      mrstatus: number;
      /** @description The link to ONAP's manual that the original sends. */
      helpURL: string;
      /** @description What went wrong, for people to read. */
      message: string;
      /** @description The HTTP status. */
      status: number;
      /**
       * @description Only there when a team's quota refused the request, so that trying again soon will not help.
       * @enum {string}
       */
      code?: 'quota_exceeded';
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
      /** @description An id for the request, on guarded topics under `--auth aaf` and with `--transaction-ids`. */
      transactionId?: string;
    };
    /**
     * @example {
     *       "events": [
     *         {
     *           "offset": 7,
     *           "storedAt": 1767225600000,
     *           "via": [
     *             "9f86d081884c7d65"
     *           ],
     *           "key": "cell-7",
     *           "base64": "ZG93bg=="
     *         }
     *       ]
     *     }
     */
    MirroredEvents: {
      /** @description The events, in rising order of their offsets. */
      events: {
        /**
         * Format: int64
         * @description The event's offset at the source.
         */
        offset: number;
        /**
         * Format: int64
         * @description When the source stored the event, in milliseconds since 1970.
         */
        storedAt: number;
        /** @description A mark for each topic that the event has passed, with the source's last. */
        via: string[];
        /** @description The event's key. */
        key?: string;
        /** @description The event's headers. */
        headers?: {
          [key: string]: string;
        };
        /** @description The event's bytes in base64. */
        base64: string;
        /** @description True if the bytes are not to be read as UTF-8 text. */
        binary?: boolean;
      }[];
    };
    /**
     * @example {
     *       "stored": 1,
     *       "repeated": 0,
     *       "returned": 0
     *     }
     */
    MirrorReceipt: {
      /** @description The events that were new. */
      stored: number;
      /** @description The events that had arrived before. */
      repeated: number;
      /** @description The events that had passed this topic before. */
      returned: number;
    };
    /**
     * @example [
     *       "{\"cell\":7,\"state\":\"down\"}"
     *     ]
     */
    Batch: (
      | string
      | {
          /**
           * Format: int64
           * @description The event's position in the topic.
           */
          offset: number;
          /** @description The event's text. */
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
      /** @description The group's name. */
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
       * @description When the group was last used. Empty polls move this only now and then.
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
      /**
       * @description The oldest event that the topic holds, or the place after its newest.
       * @enum {string}
       */
      to?: 'start' | 'end';
      /**
       * Format: int64
       * @description The offset of the next event to consume. It must lie within what the topic holds.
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
      /**
       * Format: int64
       * @description How long an event is kept, in milliseconds.
       */
      maxAgeMs?: number;
      /**
       * Format: int64
       * @description How many bytes of events are kept.
       */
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
      /**
       * Format: int64
       * @description How long an event is kept, in milliseconds.
       */
      maxAgeMs: number;
      /**
       * Format: int64
       * @description How many bytes of events are kept. Absent if there is no limit.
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
      /** @description The topic's name: 1 to 249 of `A-Z a-z 0-9 . _ -`, but not `.` or `..`. */
      topicName: string;
      /** @description What the topic carries. */
      topicDescription?: string;
      /** @description Stands in for `topicDescription`. */
      description?: string;
      /** @description The number of partitions, which is ignored. A topic is one ordered log that any number of members can share. */
      partitionCount?: number | string;
      /** @description The number of copies, which is ignored. Storage decides how many there are. */
      replicationCount?: number | string;
      /** @description Shown as `txenabled`, with no other effect. */
      transactionEnabled?: boolean;
      /** @description The team that it is to belong to. With `--auth teams` the default is the team that its name starts with, and otherwise the caller's own. */
      team?: string;
    };
    /** @description The API keys that may publish to a topic (`writerAcl`) or consume from it (`readerAcl`). */
    Acl: {
      /** @description Whether the list is in force. False means open to all. */
      enabled: boolean;
      /** @description API keys. The owner is not listed. */
      users: string[];
    };
    Topic: {
      /**
       * @description The topic's name.
       * @example alarms
       */
      name: string;
      /** @description What the topic carries. */
      description: string;
      /** @description The API key or identity that owns the topic. Empty for an open topic. */
      owner: string;
      readerAcl: components['schemas']['Acl'];
      writerAcl: components['schemas']['Acl'];
    };
    /**
     * @description What is noted about an API key.
     * @example {
     *       "email": "",
     *       "description": "Alarm collector"
     *     }
     */
    KeyDetails: {
      /** @description The address of the key's holder. No mail is sent. */
      email?: string;
      /** @description What the key is for. */
      description?: string;
    };
    ApiKey: {
      /**
       * @description The key's public name, which a signed request sends.
       * @example Wd3fK8aQp1ZxT5uB
       */
      key: string;
      aux: components['schemas']['KeyDetails'];
    };
    NewApiKey: {
      /**
       * @description The key's public name, which a signed request sends.
       * @example Wd3fK8aQp1ZxT5uB
       */
      key: string;
      /**
       * Format: password
       * @description The secret with which to sign. It is never shown again.
       */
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
        /** @description The counter in words. */
        summary: string;
        /** @description The counter's value. */
        raw: number | string;
      };
    };
  };
  responses: {
    /** @description The path has no IP address. */
    BadAddress: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5005,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "Path parameter ip must be an IPv4 or IPv6 address.",
         *       "status": 400
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description A parameter or the body is wrong. `message` names the cause. */
    BadBody: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5005,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "The body must be an object.",
         *       "status": 400
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description A parameter or the body is wrong. `message` names the cause. */
    BadEvents: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5007,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "Header IDEMPOTENCY-KEY is over the limit of 255 characters.",
         *       "status": 400
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description A parameter or the body is wrong. `message` names the cause. */
    BadQuery: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5005,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "Query parameter filter is over the limit of 16384 characters.",
         *       "status": 400
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The caller's address is on the blacklist, or `USER_CHAIN` names an identity that the caller may not act as. */
    Blacklisted: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 4002,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "USER_CHAIN names another identity, and the caller lacks the trust permission.",
         *       "status": 403
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description A consumer URL also names a group and a member. */
    IncompleteUrl: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5008,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "A consumer URL is /events/{topic}/{group}/{id}.",
         *       "status": 404
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The `Idempotency-Key` was used for other events. */
    KeyReused: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5007,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "This Idempotency-Key was used for a different request.",
         *       "status": 422
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The request has a `Trunkline-Mirror` header. Nothing was stored. */
    UseMirrorRoute: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5007,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "A mirror must send to /events/mirror/{topic} on this server.",
         *       "status": 409
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The lease has ended, so its events go to the group again. */
    LeaseGone: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5012,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "The lease has ended or never was. Events that were not acknowledged come again.",
         *       "status": 409
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The signature or the identity is missing or wrong, or may not do this. */
    MayNotConsume: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5008,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "This needs the password, a token or the certificate of an identity.",
         *       "status": 401
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The request has no identity, or one that lacks the permission. */
    MayNotListTopics: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 4002,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "bot@shop.example.org lacks the permission org.onap.dmaap.mr.topic|*|view.",
         *       "status": 403
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The signature or the identity is missing or wrong, or may not do this. */
    MayNotManageTopic: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 6003,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "This needs the password, a token or the certificate of an identity.",
         *       "status": 401
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The signature or the identity is missing or wrong, or may not do this. */
    MayNotPublish: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5009,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "This needs the password, a token or the certificate of an identity.",
         *       "status": 401
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The identity lacks the permission. */
    MayNotReadKeys: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 4002,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "bot@shop.example.org lacks the permission local.trunkline.api|api-keys|read.",
         *       "status": 403
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The identity lacks the permission. */
    MayNotReadMetrics: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 4002,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "bot@shop.example.org lacks the permission local.trunkline.api|metrics|read.",
         *       "status": 403
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The request has no identity, or one that lacks the permission. */
    MayNotViewTopic: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 4002,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "bot@shop.example.org lacks the permission org.onap.dmaap.mr.topic|:topic.alarms|view.",
         *       "status": 403
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description An identity is needed, and the credentials are missing, wrong or expired. */
    NoIdentity: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5008,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "This needs the password, a token or the certificate of an identity.",
         *       "status": 401
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description There is no such topic or group. */
    NoSuchGroup: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 3001,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "There is no group dashboard.",
         *       "status": 404
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description There is no such topic. */
    NoSuchTopic: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 3001,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "No such topic exists.-[alarms]",
         *       "status": 404
         *     }
         */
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
    /** @description The signature is missing, wrong or of another key. */
    NotSignedByKey: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 1004,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "This needs a valid signature from that key.",
         *       "status": 401
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description `USER_CHAIN` names an identity that the caller may not act as, or a page of another site sent the request. */
    NotTrusted: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 4002,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "USER_CHAIN names another identity, and the caller lacks the trust permission.",
         *       "status": 403
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description Any other refusal or failure, such as 503 while storage is unavailable or full. */
    OtherError: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 3002,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "Storage is unavailable. Try again.",
         *       "status": 503
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The body or an event is over its limit. */
    TooLarge: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5004,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "The request body is over the limit of 16777216 bytes.",
         *       "status": 413
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description Too many polls are waiting, or this member made too many empty ones. */
    TooManyPolls: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5012,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "10000 polls and tails are waiting already, which is the limit (--max-waiting-polls).",
         *       "status": 429
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The server runs with `--auth aaf`, and the password is wrong or expired. */
    WrongLogin: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        /**
         * @example {
         *       "mrstatus": 5008,
         *       "helpURL": "http://onap.readthedocs.io",
         *       "message": "The identity or its password is wrong, or has expired.",
         *       "status": 401
         *     }
         */
        'application/json': components['schemas']['Error'];
      };
    };
  };
  parameters: {
    /**
     * @description The topic's name.
     * @example alarms
     */
    TopicParameter: string;
    /**
     * @description The group's name. A topic may have 10,000 groups.
     * @example dashboard
     */
    Group: string;
    /** @description The team that the group belongs to, if this call creates it. The default is the caller's own. */
    GroupTeam: string;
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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      404: components['responses']['IncompleteUrl'];
      default: components['responses']['OtherError'];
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
        /**
         * @description Sent by a mirror that does not know yet what its target is. Other Message Routers ignore it. This one
         *     answers 409, which sends the mirror to `/events/mirror/{topic}`.
         */
        'Trunkline-Mirror'?: string;
      };
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['TopicParameter'];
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
        'application/x-ndjson': string;
        'application/cambria': string;
        'application/cambria-zip': string;
      };
    };
    responses: {
      /** @description Stored. */
      200: {
        headers: {
          /** @description On guarded topics under `--auth aaf` and with `--transaction-ids`. */
          transactionId?: string;
          /** @description Sent for a repeat. */
          'Idempotent-Replayed'?: 'true';
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Published'];
        };
      };
      400: components['responses']['BadEvents'];
      401: components['responses']['MayNotPublish'];
      403: components['responses']['Blacklisted'];
      409: components['responses']['UseMirrorRoute'];
      413: components['responses']['TooLarge'];
      422: components['responses']['KeyReused'];
      default: components['responses']['OtherError'];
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
        /**
         * @description Sent by a mirror that does not know yet what its target is. Other Message Routers ignore it. This one
         *     answers 409, which sends the mirror to `/events/mirror/{topic}`.
         */
        'Trunkline-Mirror'?: string;
      };
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['TopicParameter'];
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
        'application/x-ndjson': string;
        'application/cambria': string;
        'application/cambria-zip': string;
      };
    };
    responses: {
      /** @description Stored. */
      200: {
        headers: {
          /** @description On guarded topics under `--auth aaf` and with `--transaction-ids`. */
          transactionId?: string;
          /** @description Sent for a repeat. */
          'Idempotent-Replayed'?: 'true';
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Published'];
        };
      };
      400: components['responses']['BadEvents'];
      401: components['responses']['MayNotPublish'];
      403: components['responses']['Blacklisted'];
      409: components['responses']['UseMirrorRoute'];
      413: components['responses']['TooLarge'];
      422: components['responses']['KeyReused'];
      default: components['responses']['OtherError'];
    };
  };
  receiveMirroredEvents: {
    parameters: {
      query: {
        /**
         * @description Names the sequence in which the offsets count, such as one mirror since its last replay.
         * @example 5d41402abc4b2a76
         */
        source: string;
      };
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['MirroredEvents'];
      };
    };
    responses: {
      /** @description The new events are on disk. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['MirrorReceipt'];
        };
      };
      400: components['responses']['BadEvents'];
      401: components['responses']['MayNotPublish'];
      403: components['responses']['Blacklisted'];
      413: components['responses']['TooLarge'];
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      404: components['responses']['IncompleteUrl'];
      default: components['responses']['OtherError'];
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
        /** @description `true`, `yes`, `on`, `1`, `y` or `checked` puts a line feed after each event. */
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
        /** @description The team that the group belongs to, if this call creates it. The default is the caller's own. */
        team?: components['parameters']['GroupTeam'];
      };
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['TopicParameter'];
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
          /** @description Forbids caching by older proxies. */
          Pragma: string;
          /** @description Forbids caching by older proxies. */
          Expires: string;
          /** @description With `ack=manual` and at least one event, what to acknowledge. */
          'X-Lease-Id'?: string;
          /** @description When that lease ends. */
          'X-Lease-Expires'?: string;
          /** @description With a lease, how often the batch's most tried event has been delivered, this time included. */
          'X-Delivery-Count'?: string;
          /** @description How many events this poll found removed, as by retention, before the group was done with them. */
          'X-Events-Skipped'?: string;
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Batch'];
        };
      };
      400: components['responses']['BadQuery'];
      401: components['responses']['MayNotConsume'];
      403: components['responses']['Blacklisted'];
      404: components['responses']['NoSuchTopic'];
      429: components['responses']['TooManyPolls'];
      default: components['responses']['OtherError'];
    };
  };
  tailEvents: {
    parameters: {
      query?: {
        /** @description Where to begin: `start` for the oldest event, `end` for new events only, an offset, `-10` for the last ten events, a time such as `2026-12-18T21:00:00Z`, or an age such as `10m`. */
        from?: string;
        /**
         * @description A JSON filter such as `{"class":"Equals","field":"state","value":"down"}`. Events that do not match, and those
         *     that are not JSON objects, are passed over, and a group does not see them again.
         */
        filter?: components['parameters']['Filter'];
        /** @description Send `{"offset","key","message"}` as the data, which keeps the message exact. */
        meta?: boolean;
        /** @description Like `meta`, and adds an event's `headers`, and `"binary":true` if its message is in base64. */
        headers?: boolean;
        /** @description Like `meta`, and adds the `time` at which the event was stored. */
        time?: boolean;
        /**
         * @description End the stream after this many events.
         * @example 1
         */
        limit?: number;
      };
      header?: {
        /** @description Resume after the message with this `id`. It overrides `from`. */
        'Last-Event-ID'?: number;
      };
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['TopicParameter'];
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
          /** @description How many events from the place that was asked for have been removed, as by retention. */
          'X-Events-Skipped'?: string;
          /** @description Asks a proxy not to buffer. */
          'X-Accel-Buffering': string;
          [name: string]: unknown;
        };
        content: {
          'text/event-stream': string;
        };
      };
      400: components['responses']['BadQuery'];
      401: components['responses']['MayNotConsume'];
      403: components['responses']['Blacklisted'];
      404: components['responses']['NoSuchTopic'];
      429: components['responses']['TooManyPolls'];
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['MayNotConsume'];
      403: components['responses']['Blacklisted'];
      404: components['responses']['NoSuchTopic'];
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['MayNotConsume'];
      403: components['responses']['Blacklisted'];
      404: components['responses']['NoSuchGroup'];
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['MayNotConsume'];
      403: components['responses']['Blacklisted'];
      404: components['responses']['NoSuchGroup'];
      default: components['responses']['OtherError'];
    };
  };
  moveConsumerGroup: {
    parameters: {
      query?: {
        /** @description The team that the group belongs to, if this call creates it. The default is the caller's own. */
        team?: components['parameters']['GroupTeam'];
      };
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['TopicParameter'];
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
      400: components['responses']['BadBody'];
      401: components['responses']['MayNotConsume'];
      403: components['responses']['Blacklisted'];
      404: components['responses']['NoSuchTopic'];
      default: components['responses']['OtherError'];
    };
  };
  ackLease: {
    parameters: {
      query?: {
        /** @description Acknowledge only these events, such as `0-4,7`. The others stay leased. A poll with `meta` gives the offsets. */
        offsets?: string;
      };
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['TopicParameter'];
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
      400: components['responses']['BadQuery'];
      401: components['responses']['MayNotConsume'];
      403: components['responses']['Blacklisted'];
      404: components['responses']['NoSuchGroup'];
      409: components['responses']['LeaseGone'];
      default: components['responses']['OtherError'];
    };
  };
  releaseLease: {
    parameters: {
      query?: {
        /** @description Milliseconds for which the events, and later ones with their keys, are held back. */
        delay?: number;
      };
      header?: never;
      path: {
        /**
         * @description The topic's name.
         * @example alarms
         */
        topic: components['parameters']['TopicParameter'];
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
      400: components['responses']['BadQuery'];
      401: components['responses']['MayNotConsume'];
      403: components['responses']['Blacklisted'];
      404: components['responses']['NoSuchGroup'];
      409: components['responses']['LeaseGone'];
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['MayNotConsume'];
      403: components['responses']['Blacklisted'];
      404: components['responses']['NoSuchGroup'];
      409: components['responses']['LeaseGone'];
      default: components['responses']['OtherError'];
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
            /** @description The names of the topics. */
            topics: string[];
          };
        };
      };
      401: components['responses']['WrongLogin'];
      403: components['responses']['MayNotListTopics'];
      default: components['responses']['OtherError'];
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
            /** @description One entry for each topic. */
            topics: {
              /**
               * @description The topic's name.
               * @example alarms
               */
              topicName: string;
              /** @description The API key or identity that owns the topic. Empty for an open topic. */
              owner: string;
              /** @description The topic's `transactionEnabled`, which has no effect. */
              txenabled: boolean;
            }[];
          };
        };
      };
      401: components['responses']['WrongLogin'];
      403: components['responses']['MayNotListTopics'];
      default: components['responses']['OtherError'];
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
      400: components['responses']['BadBody'];
      401: components['responses']['MayNotManageTopic'];
      403: components['responses']['NotTrusted'];
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['WrongLogin'];
      403: components['responses']['MayNotViewTopic'];
      /** @description There is no such topic. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6002,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "No such topic exists.-[alarms]",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Note'];
      401: components['responses']['MayNotManageTopic'];
      403: components['responses']['NotTrusted'];
      /** @description There is no such topic. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6004,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "No such topic exists.-[alarms]",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['WrongLogin'];
      403: components['responses']['MayNotViewTopic'];
      /** @description There is no such topic. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6002,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "No such topic exists.-[alarms]",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      400: components['responses']['BadBody'];
      401: components['responses']['MayNotManageTopic'];
      403: components['responses']['NotTrusted'];
      /** @description There is no such topic. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6002,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "No such topic exists.-[alarms]",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['NoIdentity'];
      /** @description The identity lacks the permission. */
      403: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 4002,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "bot@shop.example.org lacks the permission local.trunkline.api|topics|read.",
           *       "status": 403
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      404: components['responses']['NoSuchTopic'];
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['NoIdentity'];
      /** @description The identity lacks the permission. */
      403: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 4002,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "bot@shop.example.org lacks the permission local.trunkline.api|topics|write.",
           *       "status": 403
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      404: components['responses']['NoSuchTopic'];
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['WrongLogin'];
      403: components['responses']['MayNotViewTopic'];
      /** @description There is no such topic. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6005,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "No such topic exists.-[alarms]",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['WrongLogin'];
      403: components['responses']['MayNotViewTopic'];
      /** @description There is no such topic. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6006,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "No such topic exists.-[alarms]",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['MayNotManageTopic'];
      403: components['responses']['NotTrusted'];
      /** @description There is no such topic. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6007,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "No such topic exists.-[alarms]",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['MayNotManageTopic'];
      403: components['responses']['NotTrusted'];
      /** @description There is no such topic. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6008,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "No such topic exists.-[alarms]",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['MayNotManageTopic'];
      /** @description The owner's signature is missing, which the original refuses with 403 here, or `USER_CHAIN` is not allowed. */
      403: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 4002,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "USER_CHAIN names another identity, and the caller lacks the trust permission.",
           *       "status": 403
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      /** @description There is no such topic. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6009,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "No such topic exists.-[alarms]",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
        topic: components['parameters']['TopicParameter'];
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
      401: components['responses']['MayNotManageTopic'];
      403: components['responses']['NotTrusted'];
      /** @description There is no such topic. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6010,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "No such topic exists.-[alarms]",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
            /** @description The API keys. */
            apiKeys: string[];
          };
        };
      };
      401: components['responses']['NoIdentity'];
      403: components['responses']['MayNotReadKeys'];
      default: components['responses']['OtherError'];
    };
  };
  createApiKey: {
    parameters: {
      query?: {
        /** @description The team that the key is to belong to. With `--auth teams` the default is the caller's own. */
        team?: string;
      };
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
      400: components['responses']['BadBody'];
      401: components['responses']['NoIdentity'];
      /** @description The identity lacks the permission. */
      403: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 4002,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "bot@shop.example.org lacks the permission local.trunkline.api|api-keys|write.",
           *       "status": 403
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
      401: components['responses']['NoIdentity'];
      403: components['responses']['MayNotReadKeys'];
      /** @description There is no such key. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 1004,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "There is no API key Wd3fK8aQp1ZxT5uB.",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
      400: components['responses']['BadBody'];
      401: components['responses']['NotSignedByKey'];
      default: components['responses']['OtherError'];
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
      401: components['responses']['NotSignedByKey'];
      default: components['responses']['OtherError'];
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
      400: components['responses']['BadBody'];
      401: components['responses']['NotSignedByKey'];
      default: components['responses']['OtherError'];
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
      401: components['responses']['NoIdentity'];
      403: components['responses']['MayNotReadMetrics'];
      default: components['responses']['OtherError'];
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
      401: components['responses']['NoIdentity'];
      403: components['responses']['MayNotReadMetrics'];
      /** @description There is no such counter. */
      404: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6013,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "There is no metric sent.",
           *       "status": 404
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
            /** @description One entry for each member. */
            consumers: {
              /**
               * @description The topic, group and member.
               * @example alarms : dashboard : worker-1
               */
              name: string;
              /**
               * Format: int64
               * @description When it first polled, in epoch milliseconds.
               */
              created: number;
              /**
               * Format: int64
               * @description When it last polled, in epoch milliseconds.
               */
              accessed: number;
            }[];
          };
        };
      };
      /** @description The signature is missing, wrong or of another key. */
      401: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6011,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "This needs a valid signature from the key named admin, whose secret is the server's --admin-secret.",
           *       "status": 401
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
      /** @description The signature is missing, wrong or of another key. */
      401: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6012,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "This needs a valid signature from the key named admin, whose secret is the server's --admin-secret.",
           *       "status": 401
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
            /** @description The addresses. */
            blacklist: string[];
          };
        };
      };
      /** @description The signature is missing, wrong or of another key. */
      401: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6014,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "This needs a valid signature from the key named admin, whose secret is the server's --admin-secret.",
           *       "status": 401
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
      400: components['responses']['BadAddress'];
      /** @description The signature is missing, wrong or of another key. */
      401: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6015,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "This needs a valid signature from the key named admin, whose secret is the server's --admin-secret.",
           *       "status": 401
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
      400: components['responses']['BadAddress'];
      /** @description The signature is missing, wrong or of another key. */
      401: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          /**
           * @example {
           *       "mrstatus": 6016,
           *       "helpURL": "http://onap.readthedocs.io",
           *       "message": "This needs a valid signature from the key named admin, whose secret is the server's --admin-secret.",
           *       "status": 401
           *     }
           */
          'application/json': components['schemas']['Error'];
        };
      };
      default: components['responses']['OtherError'];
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
      default: components['responses']['OtherError'];
    };
  };
  getTransaction: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The transaction's id, which may be any text.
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
      default: components['responses']['OtherError'];
    };
  };
}
