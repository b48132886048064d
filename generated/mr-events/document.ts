// Generated from openapi/mr-events.yaml by `npm run generate`. Do not edit.

export const document: object = {
  openapi: '3.0.3',
  info: {
    title: 'Message Router',
    version: '1.4',
    description:
      'Publish events to a **topic**, and consume them in **groups**. Every group gets every event, and its members share\nthe work. A 200 to a publish means that all of its events are on disk.\n\nA topic with no owner is open to all. One created by a signed request is closed to everyone but its owner and the\nAPI keys that the owner lists. A wrong or stale signature is no error in itself: the caller is anonymous.\n\nWith `--auth aaf`, AAF permissions take the place of those lists on every topic whose name does not start with an\n`--open-topic-prefix`.\n',
  },
  servers: [{ url: '/' }],
  security: [{}, { signature: [], signedDate: [] }, { identity: [] }],
  tags: [
    { name: 'Events', description: 'Publish, consume and tail.' },
    { name: 'Groups', description: 'Acknowledge, see the lag, and replay.' },
    { name: 'Topics', description: 'Topics, their retention, and who may use them.' },
    { name: 'API keys', description: 'A key and its secret sign requests.' },
    { name: 'Administration', description: 'Counters, and the routes that need the key named `admin`.' },
  ],
  paths: {
    '/events/{topic}': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      post: {
        operationId: 'publishEvents',
        'x-access': 'topic-writer',
        tags: ['Events'],
        summary: 'Publish events',
        description:
          "Stores all of the request's events or none, and creates the topic if it is new. The `Content-Type` says how\nthe body is split. Its `charset`, a byte-order mark and `Content-Encoding: gzip` are honoured.\n\n| Type | Events | Key |\n| --- | --- | --- |\n| `application/json` | one object, or each object of an array, without white space | its `cambria.partition` member, else `partitionKey` |\n| `text/plain` | each line | `partitionKey` |\n| `application/cambria` | each frame `<key bytes>.<message bytes>.<key><message>` | the frame's |\n| `application/cambria-zip` | the same, gzipped | the frame's |\n| any other | the whole body | `partitionKey` |\n\nBy default a body may have 16 MiB, also once unzipped, and an event 4 MiB. A key may have 1,024 bytes, and JSON\n256 levels.\n",
        parameters: [
          {
            name: 'partitionKey',
            in: 'query',
            description: 'Events with one key stay in order across the members of a group that acknowledges.',
            schema: { type: 'string' },
          },
          {
            name: 'Idempotency-Key',
            in: 'header',
            description:
              'Makes a retry safe. For 24 hours, the same key on the same topic stores nothing again. The same key with\nother events is 422.\n',
            schema: { type: 'string', minLength: 1, maxLength: 255 },
          },
        ],
        requestBody: {
          content: {
            'application/json': {
              schema: {
                oneOf: [
                  { type: 'object', additionalProperties: true },
                  { type: 'array', items: { type: 'object', additionalProperties: true } },
                ],
              },
              example: [{ cell: 7, state: 'down' }],
            },
            'text/plain': { schema: { type: 'string', example: 'cell 7 is down' } },
            'application/cambria': { schema: { type: 'string', example: '2.5.k1hello' } },
            'application/cambria-zip': { schema: { type: 'string', format: 'binary' } },
            '*/*': { schema: { type: 'string' } },
          },
        },
        responses: {
          '200': {
            description: 'Stored.',
            headers: {
              transactionId: { description: 'On AAF topics and with `--transaction-ids`.', schema: { type: 'string' } },
              'Idempotent-Replayed': { description: 'Sent for a repeat.', schema: { type: 'string', enum: ['true'] } },
            },
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Published' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '401': { $ref: '#/components/responses/Refused' },
          '413': {
            description: 'The body or an event is over its limit.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
          },
          '422': {
            description: 'The `Idempotency-Key` was used for other events.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      get: {
        operationId: 'consumeWithoutGroup',
        'x-access': 'public',
        deprecated: true,
        tags: ['Events'],
        summary: 'An incomplete consumer URL',
        responses: {
          '404': {
            description: 'Always. A consumer URL also names a group and a member.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/events/transaction/{topic}': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      post: {
        operationId: 'publishTransaction',
        'x-access': 'topic-writer',
        tags: ['Events'],
        summary: 'Publish events, by an older path',
        description: 'The same as `POST /events/{topic}`.',
        parameters: [
          {
            name: 'partitionKey',
            in: 'query',
            description: 'Events with one key stay in order across the members of a group that acknowledges.',
            schema: { type: 'string' },
          },
          {
            name: 'Idempotency-Key',
            in: 'header',
            description:
              'Makes a retry safe. For 24 hours, the same key on the same topic stores nothing again. The same key with\nother events is 422.\n',
            schema: { type: 'string', minLength: 1, maxLength: 255 },
          },
        ],
        requestBody: {
          content: {
            'application/json': {
              schema: {
                oneOf: [
                  { type: 'object', additionalProperties: true },
                  { type: 'array', items: { type: 'object', additionalProperties: true } },
                ],
              },
              example: [{ cell: 7, state: 'down' }],
            },
            'text/plain': { schema: { type: 'string', example: 'cell 7 is down' } },
            'application/cambria': { schema: { type: 'string', example: '2.5.k1hello' } },
            'application/cambria-zip': { schema: { type: 'string', format: 'binary' } },
            '*/*': { schema: { type: 'string' } },
          },
        },
        responses: {
          '200': {
            description: 'Stored.',
            headers: {
              transactionId: { description: 'On AAF topics and with `--transaction-ids`.', schema: { type: 'string' } },
              'Idempotent-Replayed': { description: 'Sent for a repeat.', schema: { type: 'string', enum: ['true'] } },
            },
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Published' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '401': { $ref: '#/components/responses/Refused' },
          '413': {
            description: 'The body or an event is over its limit.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
          },
          '422': {
            description: 'The `Idempotency-Key` was used for other events.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/events/{topic}/{group}': {
      parameters: [{ $ref: '#/components/parameters/Topic' }, { $ref: '#/components/parameters/Group' }],
      get: {
        operationId: 'consumeWithoutMember',
        'x-access': 'public',
        deprecated: true,
        tags: ['Events'],
        summary: 'An incomplete consumer URL',
        responses: {
          '404': {
            description: 'Always. A consumer URL also names a group and a member.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/events/{topic}/{group}/{id}': {
      parameters: [{ $ref: '#/components/parameters/Topic' }, { $ref: '#/components/parameters/Group' }],
      get: {
        operationId: 'consumeEvents',
        'x-access': 'topic-reader',
        tags: ['Events'],
        summary: 'Consume events',
        description:
          'Answers as soon as the group has one event, or with `[]` after `timeout`. The first call creates the group, at\nthe end of the topic. A reply stops at 8 MiB of events.\n',
        parameters: [
          {
            name: 'id',
            in: 'path',
            required: true,
            description: 'Names the member. A member holds nothing between polls, so the name may change freely.',
            schema: { type: 'string', maxLength: 255 },
            example: 'worker-1',
          },
          {
            name: 'timeout',
            'x-lenient': true,
            in: 'query',
            description: 'Milliseconds to wait while there is nothing, up to `--max-poll-wait`. 0 or less is no wait.',
            schema: { type: 'integer', default: 10000 },
            example: 1000,
          },
          {
            name: 'limit',
            'x-lenient': true,
            in: 'query',
            description: 'The most events in the reply. 0 or less is the default.',
            schema: { type: 'integer', default: 4096 },
          },
          { $ref: '#/components/parameters/Filter' },
          {
            name: 'meta',
            in: 'query',
            description: '`true`, `yes`, `on`, `1`, `y` or `checked` wraps each event with its offset.',
            schema: { type: 'string' },
          },
          {
            name: 'pretty',
            in: 'query',
            description: 'The same words put a line feed after each event.',
            schema: { type: 'string' },
          },
          {
            name: 'ack',
            in: 'query',
            description:
              'With `auto`, events are done once the reply is written. With `manual` they are leased, and go to the group\nagain unless the lease is acknowledged in time.\n',
            schema: { type: 'string', enum: ['auto', 'manual'], default: 'auto' },
          },
          { $ref: '#/components/parameters/AckTimeout' },
          {
            name: 'from',
            in: 'query',
            description: 'Where the group starts, if this call creates it.',
            schema: { type: 'string', enum: ['start', 'end'], default: 'end' },
          },
        ],
        responses: {
          '200': {
            description: 'The events, each as a string, also if it was published as JSON.',
            headers: {
              'Cache-Control': { required: true, description: 'Forbids caching.', schema: { type: 'string' } },
              Pragma: { required: true, description: 'The same.', schema: { type: 'string' } },
              Expires: { required: true, description: 'The same.', schema: { type: 'string' } },
              'X-Lease-Id': {
                description: 'With `ack=manual` and at least one event, what to acknowledge.',
                schema: { type: 'string' },
              },
              'X-Lease-Expires': {
                description: 'When that lease ends.',
                schema: { type: 'string', format: 'date-time' },
              },
            },
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Batch' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          '429': { $ref: '#/components/responses/TooMany' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/tail': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      get: {
        operationId: 'tailEvents',
        'x-access': 'topic-reader',
        tags: ['Events'],
        summary: 'Follow a topic as Server-Sent Events',
        description:
          "Uses no group and consumes nothing. Each event's `id` is its offset and its `data` the message, with every line\nending as a line feed. The stream goes at the reader's pace, and ends when the reader loses access.\n",
        parameters: [
          {
            name: 'from',
            in: 'query',
            description: '`start`, `end` or an offset.',
            schema: { type: 'string', pattern: '^(start|end|[0-9]{1,15})$', default: 'end' },
          },
          { $ref: '#/components/parameters/Filter' },
          {
            name: 'meta',
            in: 'query',
            description: 'Send `{"offset","key","message"}` as the data, which keeps the message exact.',
            schema: { type: 'boolean', default: false },
          },
          {
            name: 'limit',
            in: 'query',
            description: 'End the stream after this many events.',
            schema: { type: 'integer', minimum: 1 },
            example: 1,
          },
          {
            name: 'Last-Event-ID',
            in: 'header',
            description: 'Resume after this offset. It overrides `from`.',
            schema: { type: 'integer', format: 'int64', minimum: 0 },
          },
        ],
        responses: {
          '200': {
            description: 'The stream.',
            headers: {
              'Cache-Control': { required: true, description: 'Forbids caching.', schema: { type: 'string' } },
              'X-From-Offset': {
                required: true,
                description: 'The `from` to come back with if the stream breaks before its first event.',
                schema: { type: 'string', pattern: '^[0-9]+$' },
              },
              'X-Accel-Buffering': {
                required: true,
                description: 'Asks a proxy not to buffer.',
                schema: { type: 'string' },
              },
            },
            content: { 'text/event-stream': { schema: { type: 'string' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          '429': { $ref: '#/components/responses/TooMany' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/groups': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      get: {
        operationId: 'listConsumerGroups',
        'x-access': 'topic-reader',
        tags: ['Groups'],
        summary: "List a topic's groups with their lag",
        responses: {
          '200': {
            description: 'The groups, oldest first.',
            content: {
              'application/json': { schema: { type: 'array', items: { $ref: '#/components/schemas/ConsumerGroup' } } },
            },
          },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/groups/{group}': {
      parameters: [{ $ref: '#/components/parameters/Topic' }, { $ref: '#/components/parameters/Group' }],
      get: {
        operationId: 'getConsumerGroup',
        'x-access': 'topic-reader',
        tags: ['Groups'],
        summary: "Read a group's position and lag",
        responses: {
          '200': {
            description: 'The group.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/ConsumerGroup' } } },
          },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'deleteConsumerGroup',
        'x-access': 'topic-reader',
        tags: ['Groups'],
        summary: 'Delete a group',
        description: 'A member that polls again starts a new group of that name.',
        responses: {
          '204': { description: 'Deleted.' },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/groups/{group}/position': {
      parameters: [{ $ref: '#/components/parameters/Topic' }, { $ref: '#/components/parameters/Group' }],
      put: {
        operationId: 'moveConsumerGroup',
        'x-access': 'topic-reader',
        tags: ['Groups'],
        summary: 'Move a group, to replay or to skip',
        description: 'Creates the group if it is new. Its leases end, and it goes on from the new position.',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/Position' } } },
        },
        responses: {
          '200': {
            description: 'The group as it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/ConsumerGroup' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/groups/{group}/leases/{leaseId}/ack': {
      parameters: [
        { $ref: '#/components/parameters/Topic' },
        { $ref: '#/components/parameters/Group' },
        {
          name: 'leaseId',
          in: 'path',
          required: true,
          description: 'The `X-Lease-Id` of a poll with `ack=manual`.',
          schema: { type: 'string' },
          example: 'q0XB1n5dTuKx3m2A',
        },
      ],
      post: {
        operationId: 'ackLease',
        'x-access': 'topic-reader',
        tags: ['Groups'],
        summary: 'Acknowledge a batch',
        description: "Its events are done. Repeating one of the group's last 64 acknowledgements is harmless.",
        responses: {
          '204': { description: 'On disk.' },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          '409': { $ref: '#/components/responses/LeaseGone' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/groups/{group}/leases/{leaseId}/release': {
      parameters: [
        { $ref: '#/components/parameters/Topic' },
        { $ref: '#/components/parameters/Group' },
        {
          name: 'leaseId',
          in: 'path',
          required: true,
          description: 'The `X-Lease-Id` of a poll with `ack=manual`.',
          schema: { type: 'string' },
          example: 'q0XB1n5dTuKx3m2A',
        },
      ],
      post: {
        operationId: 'releaseLease',
        'x-access': 'topic-reader',
        tags: ['Groups'],
        summary: 'Give a batch back',
        description: 'Its events go to the group again at once.',
        responses: {
          '204': { description: 'Given back.' },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          '409': { $ref: '#/components/responses/LeaseGone' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/groups/{group}/leases/{leaseId}/extend': {
      parameters: [
        { $ref: '#/components/parameters/Topic' },
        { $ref: '#/components/parameters/Group' },
        {
          name: 'leaseId',
          in: 'path',
          required: true,
          description: 'The `X-Lease-Id` of a poll with `ack=manual`.',
          schema: { type: 'string' },
          example: 'q0XB1n5dTuKx3m2A',
        },
      ],
      post: {
        operationId: 'extendLease',
        'x-access': 'topic-reader',
        tags: ['Groups'],
        summary: 'Ask for more time',
        parameters: [{ $ref: '#/components/parameters/AckTimeout' }],
        responses: {
          '204': {
            description: 'The lease now lasts `ackTimeout` from now.',
            headers: {
              'X-Lease-Expires': {
                required: true,
                description: 'When it ends.',
                schema: { type: 'string', format: 'date-time' },
              },
            },
          },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          '409': { $ref: '#/components/responses/LeaseGone' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics': {
      get: {
        operationId: 'listTopicNames',
        'x-access': 'topic-lister',
        tags: ['Topics'],
        summary: 'List the names of the topics',
        responses: {
          '200': {
            description: 'The names.',
            content: {
              'application/json': {
                schema: {
                  type: 'object',
                  required: ['topics'],
                  properties: { topics: { type: 'array', items: { type: 'string', example: 'alarms' } } },
                },
              },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/listAll': {
      get: {
        operationId: 'listTopics',
        'x-access': 'topic-lister',
        tags: ['Topics'],
        summary: 'List the topics with their owners',
        responses: {
          '200': {
            description: 'The topics.',
            content: {
              'application/json': {
                schema: {
                  type: 'object',
                  required: ['topics'],
                  properties: {
                    topics: {
                      type: 'array',
                      items: {
                        type: 'object',
                        required: ['topicName', 'owner', 'txenabled'],
                        properties: {
                          topicName: { type: 'string', example: 'alarms' },
                          owner: { type: 'string' },
                          txenabled: { type: 'boolean' },
                        },
                      },
                    },
                  },
                },
              },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/create': {
      post: {
        operationId: 'createTopic',
        'x-access': 'topic-creator',
        tags: ['Topics'],
        summary: 'Create a topic',
        description: 'The API key that signs the request owns the topic. There may be 10,000 topics.',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/NewTopic' } } },
        },
        responses: {
          '200': {
            description: 'The new topic.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Topic' } } },
          },
          '204': { description: 'It exists already, and nothing changed.' },
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      get: {
        operationId: 'getTopic',
        'x-access': 'topic-viewer',
        tags: ['Topics'],
        summary: 'Read a topic',
        responses: {
          '200': {
            description: 'The topic.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Topic' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'deleteTopic',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Delete a topic with its events and groups',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/retention': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      get: {
        operationId: 'getRetention',
        'x-access': 'topic-viewer',
        tags: ['Topics'],
        summary: 'Read how much a topic keeps, and how much it holds',
        responses: {
          '200': {
            description: 'The limits in force.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Retention' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      put: {
        operationId: 'setRetention',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Set how much a topic keeps',
        description:
          "The oldest events go, whether consumed or not. A limit that is left out follows the server's setting.",
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/RetentionLimits' } } },
        },
        responses: {
          '200': {
            description: 'The limits now in force.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Retention' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/lost-events': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      get: {
        operationId: 'findLostEvents',
        'x-access': 'topic-operator',
        tags: ['Topics'],
        summary: 'Find the events that JetStream has lost',
        description:
          "Reads a part of the topic from JetStream, and lists the offsets whose events are missing there. A poll that meets\nthem gets 503. Without `--nats` there are none. It takes an identity that may read the operators' area `topics`.\n",
        parameters: [
          {
            name: 'from',
            in: 'query',
            description:
              'The offset to search from, such as the `next` of the reply before. The default is the oldest event.',
            schema: { type: 'integer', format: 'int64', minimum: 0, maximum: 9007199254740991 },
          },
        ],
        security: [{ identity: [] }],
        responses: {
          '200': {
            description: 'The lost events in the part that was searched.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/LostEvents' } } },
          },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/lost-events/skip': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      post: {
        operationId: 'skipLostEvents',
        'x-access': 'topic-operator',
        tags: ['Topics'],
        summary: 'Let readers go on without the events that JetStream has lost',
        description:
          "Searches as `GET /topics/{topic}/lost-events` does, and gives up what it finds for good: groups and tails pass\nover those offsets. All other events stay, under their offsets. It takes an identity that may write the\noperators' area `topics`.\n",
        parameters: [
          {
            name: 'from',
            in: 'query',
            description:
              'The offset to search from, such as the `next` of the reply before. The default is the oldest event.',
            schema: { type: 'integer', format: 'int64', minimum: 0, maximum: 9007199254740991 },
          },
        ],
        security: [{ identity: [] }],
        responses: {
          '200': {
            description: 'The events that this call has skipped.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/LostEvents' } } },
          },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/producers': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      get: {
        operationId: 'listProducers',
        'x-access': 'topic-viewer',
        tags: ['Topics'],
        summary: 'List the keys that may publish',
        responses: {
          '200': {
            description: 'The list.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Acl' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/consumers': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      get: {
        operationId: 'listConsumers',
        'x-access': 'topic-viewer',
        tags: ['Topics'],
        summary: 'List the keys that may consume',
        responses: {
          '200': {
            description: 'The list.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Acl' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/producers/{key}': {
      parameters: [{ $ref: '#/components/parameters/Topic' }, { $ref: '#/components/parameters/Key' }],
      put: {
        operationId: 'grantProducer',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Let a key publish',
        description: 'A list may hold 1,000 keys. A topic with no owner stays open.',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'revokeProducer',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Stop a key from publishing',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/topics/{topic}/consumers/{key}': {
      parameters: [{ $ref: '#/components/parameters/Topic' }, { $ref: '#/components/parameters/Key' }],
      put: {
        operationId: 'grantConsumer',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Let a key consume',
        description: 'A list may hold 1,000 keys. A topic with no owner stays open.',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '403': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'revokeConsumer',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Stop a key from consuming',
        description: 'Its waiting polls and its tails get nothing more.',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/Refused' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/apiKeys': {
      get: {
        operationId: 'listApiKeys',
        'x-access': 'key-user',
        tags: ['API keys'],
        summary: 'List the keys',
        responses: {
          '200': {
            description: 'The keys, without their secrets.',
            content: {
              'application/json': {
                schema: {
                  type: 'object',
                  required: ['apiKeys'],
                  properties: { apiKeys: { type: 'array', items: { type: 'string', example: 'Wd3fK8aQp1ZxT5uB' } } },
                },
              },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/apiKeys/create': {
      post: {
        operationId: 'createApiKey',
        'x-access': 'key-user',
        tags: ['API keys'],
        summary: 'Create a key',
        description: 'This is the only reply that shows the secret. There may be 100,000 keys.',
        requestBody: { content: { 'application/json': { schema: { $ref: '#/components/schemas/KeyDetails' } } } },
        responses: {
          '200': {
            description: 'The new key.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/NewApiKey' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/apiKeys/{key}': {
      parameters: [{ $ref: '#/components/parameters/Key' }],
      get: {
        operationId: 'getApiKey',
        'x-access': 'key-user',
        tags: ['API keys'],
        summary: 'Read a key',
        responses: {
          '200': {
            description: 'The key.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/ApiKey' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      put: {
        operationId: 'updateApiKey',
        'x-access': 'key-holder',
        security: [{ signature: [], signedDate: [] }],
        tags: ['API keys'],
        summary: "Change a key's details",
        description: 'A member that is left out keeps its value.',
        requestBody: { content: { 'application/json': { schema: { $ref: '#/components/schemas/KeyDetails' } } } },
        responses: {
          '200': {
            description: 'The key as it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/ApiKey' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '401': { $ref: '#/components/responses/Refused' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      patch: {
        operationId: 'patchApiKey',
        'x-access': 'key-holder',
        security: [{ signature: [], signedDate: [] }],
        tags: ['API keys'],
        summary: "Change a key's details, as the Java clients do",
        requestBody: { content: { 'application/json': { schema: { $ref: '#/components/schemas/KeyDetails' } } } },
        responses: {
          '200': {
            description: 'The key as it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/ApiKey' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '401': { $ref: '#/components/responses/Refused' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'deleteApiKey',
        'x-access': 'key-holder',
        security: [{ signature: [], signedDate: [] }],
        tags: ['API keys'],
        summary: 'Delete a key',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/Refused' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/metrics': {
      get: {
        operationId: 'getMetrics',
        'x-access': 'monitor',
        tags: ['Administration'],
        summary: 'Read the counters',
        description:
          'JSON for a caller whose `Accept` names it, and Prometheus text for the rest. They count from the start.',
        responses: {
          '200': {
            description: 'The counters of this process.',
            content: {
              'application/json': { schema: { $ref: '#/components/schemas/Metrics' } },
              'text/plain; version=0.0.4; charset=utf-8': { schema: { type: 'string' } },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/metrics/{name}': {
      get: {
        operationId: 'getMetric',
        'x-access': 'monitor',
        tags: ['Administration'],
        summary: 'Read one counter',
        parameters: [
          {
            name: 'name',
            in: 'path',
            required: true,
            description: 'A member of the JSON counters.',
            schema: { type: 'string' },
            example: 'recvTotalEvents',
          },
        ],
        responses: {
          '200': {
            description: 'That one member, with `raw` as text.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Metrics' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/admin/consumerCache': {
      get: {
        operationId: 'listMembers',
        'x-access': 'admin-key',
        security: [{ signature: [], signedDate: [] }],
        tags: ['Administration'],
        summary: 'List the members that polled this process in the last 15 minutes',
        responses: {
          '200': {
            description: 'Up to 20,000 members.',
            content: {
              'application/json': {
                schema: {
                  type: 'object',
                  required: ['consumers'],
                  properties: {
                    consumers: {
                      type: 'array',
                      items: {
                        type: 'object',
                        required: ['name', 'created', 'accessed'],
                        properties: {
                          name: { type: 'string', example: 'alarms : dashboard : worker-1' },
                          created: { type: 'integer', format: 'int64', description: 'Epoch milliseconds.' },
                          accessed: { type: 'integer', format: 'int64', description: 'Epoch milliseconds.' },
                        },
                      },
                    },
                  },
                },
              },
            },
          },
          '401': { $ref: '#/components/responses/Refused' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/admin/dropConsumerCache': {
      post: {
        operationId: 'forgetMembers',
        'x-access': 'admin-key',
        security: [{ signature: [], signedDate: [] }],
        tags: ['Administration'],
        summary: 'Empty that list',
        description: 'Groups keep their positions.',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/Refused' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/admin/blacklist': {
      get: {
        operationId: 'listBlacklist',
        'x-access': 'admin-key',
        security: [{ signature: [], signedDate: [] }],
        tags: ['Administration'],
        summary: 'List the addresses that may neither publish nor consume',
        responses: {
          '200': {
            description: 'The addresses.',
            content: {
              'application/json': {
                schema: {
                  type: 'object',
                  required: ['blacklist'],
                  properties: { blacklist: { type: 'array', items: { type: 'string', example: '192.0.2.7' } } },
                },
              },
            },
          },
          '401': { $ref: '#/components/responses/Refused' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/admin/blacklist/{ip}': {
      parameters: [
        {
          name: 'ip',
          in: 'path',
          required: true,
          description: 'An IPv4 or IPv6 address.',
          schema: { type: 'string' },
          example: '192.0.2.7',
        },
      ],
      post: {
        operationId: 'addToBlacklist',
        'x-access': 'admin-key',
        security: [{ signature: [], signedDate: [] }],
        tags: ['Administration'],
        summary: 'Shut an address out',
        responses: {
          '204': { description: 'Done.' },
          '400': { $ref: '#/components/responses/BadRequest' },
          '401': { $ref: '#/components/responses/Refused' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'removeFromBlacklist',
        'x-access': 'admin-key',
        security: [{ signature: [], signedDate: [] }],
        tags: ['Administration'],
        summary: 'Let an address in again',
        responses: {
          '204': { description: 'Done.' },
          '400': { $ref: '#/components/responses/BadRequest' },
          '401': { $ref: '#/components/responses/Refused' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/transaction': {
      get: {
        operationId: 'listTransactions',
        'x-access': 'public',
        deprecated: true,
        tags: ['Administration'],
        summary: 'List transactions',
        responses: {
          '204': { description: 'Always. Transactions are not recorded, as in the original.' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/transaction/{id}': {
      get: {
        operationId: 'getTransaction',
        'x-access': 'public',
        deprecated: true,
        tags: ['Administration'],
        summary: 'Read a transaction',
        parameters: [
          {
            name: 'id',
            in: 'path',
            required: true,
            description: 'Any text.',
            schema: { type: 'string' },
            example: '1',
          },
        ],
        responses: {
          '204': { description: 'Always. Transactions are not recorded, as in the original.' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
  },
  components: {
    securitySchemes: {
      identity: { type: 'http', scheme: 'basic', description: 'An AAF identity, with `--auth aaf`.' },
      signature: {
        type: 'apiKey',
        in: 'header',
        name: 'X-CambriaAuth',
        description:
          "`<key>:<signature>`, also as `X-Auth`. The signature is the Base64 of the HMAC-SHA1, under the key's secret, of\nthe date header's text, or of `<date>:<nonce>` if `X-Nonce` is sent.\n",
      },
      signedDate: {
        type: 'apiKey',
        in: 'header',
        name: 'X-CambriaDate',
        description: 'A date within 69 days of now, also as `X-Date` or `Date`.',
      },
    },
    parameters: {
      Topic: {
        name: 'topic',
        in: 'path',
        required: true,
        description: "The topic's name.",
        schema: { type: 'string' },
        example: 'alarms',
      },
      Group: {
        name: 'group',
        in: 'path',
        required: true,
        description: "The group's name. A topic may have 10,000 groups.",
        schema: { type: 'string', maxLength: 255 },
        example: 'dashboard',
      },
      Key: {
        name: 'key',
        in: 'path',
        required: true,
        description: 'An API key.',
        schema: { type: 'string', maxLength: 255 },
        example: 'Wd3fK8aQp1ZxT5uB',
      },
      Filter: {
        name: 'filter',
        in: 'query',
        description:
          'A JSON filter such as `{"class":"Equals","field":"state","value":"down"}`. Events that do not match, and those\nthat are not JSON objects, are passed over, and a group does not see them again.\n',
        schema: { type: 'string', maxLength: 16384 },
      },
      AckTimeout: {
        name: 'ackTimeout',
        in: 'query',
        description: 'Milliseconds that a lease lasts. The default is `--ack-timeout`.',
        schema: { type: 'integer', minimum: 1, maximum: 3600000 },
      },
    },
    responses: {
      Error: {
        description:
          'Another refusal or a failure, such as 403 for a blacklisted address or 503 when storage is away or full.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
      },
      BadRequest: {
        description: 'A parameter or the body is wrong. `message` names the cause.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
      },
      Refused: {
        description: "The caller's key or identity may not do this.",
        content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
      },
      NotFound: {
        description: 'There is no such thing.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
      },
      TooMany: {
        description: 'Too many polls are waiting, or this member made too many empty ones.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
      },
      LeaseGone: {
        description: 'The lease has ended, so its events go to the group again.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
      },
      Note: {
        description: 'Done.',
        content: { 'text/html': { schema: { type: 'string', description: 'One line for people.' } } },
      },
    },
    schemas: {
      Error: {
        type: 'object',
        required: ['mrstatus', 'helpURL', 'message', 'status'],
        properties: {
          mrstatus: { type: 'integer', description: 'A stable number for the kind of error.' },
          helpURL: { type: 'string' },
          message: { type: 'string' },
          status: { type: 'integer', description: 'The HTTP status.' },
        },
        example: {
          mrstatus: 3001,
          helpURL: 'http://onap.readthedocs.io',
          message: 'No such topic exists.-[a]',
          status: 404,
        },
      },
      Published: {
        type: 'object',
        required: ['count', 'serverTimeMs'],
        properties: {
          count: { type: 'integer', minimum: 0, description: 'The events in the request.' },
          serverTimeMs: { type: 'integer', minimum: 0, description: 'How long the server took.' },
          transactionId: { type: 'string', description: 'On AAF topics and with `--transaction-ids`.' },
        },
        example: { count: 1, serverTimeMs: 2 },
      },
      Batch: {
        type: 'array',
        items: {
          oneOf: [
            { type: 'string' },
            {
              type: 'object',
              description: 'With `meta`.',
              required: ['offset', 'message'],
              properties: { offset: { type: 'integer', format: 'int64' }, message: { type: 'string' } },
            },
          ],
        },
        example: ['{"cell":7,"state":"down"}'],
      },
      ConsumerGroup: {
        type: 'object',
        required: ['name', 'position', 'lag', 'leased', 'lastUsed'],
        properties: {
          name: { type: 'string' },
          position: {
            type: 'integer',
            format: 'int64',
            description: 'The lowest offset that the group is not done with.',
          },
          lag: {
            type: 'integer',
            format: 'int64',
            description: 'The events it is not done with, leased ones included.',
          },
          leased: { type: 'integer', description: 'The events that members have and have not acknowledged.' },
          lastUsed: { type: 'string', format: 'date-time', description: 'Empty polls move this only now and then.' },
        },
        example: { name: 'dashboard', position: 40, lag: 2, leased: 0, lastUsed: '2026-12-18T21:00:00.000Z' },
      },
      Position: {
        type: 'object',
        description: 'Exactly one member.',
        properties: {
          to: { type: 'string', enum: ['start', 'end'] },
          offset: {
            type: 'integer',
            format: 'int64',
            minimum: 0,
            description: 'It must lie within what the topic holds.',
          },
          time: {
            description: 'The first event stored at or after this time, in RFC 3339 or as epoch milliseconds.',
            oneOf: [{ type: 'string' }, { type: 'integer', format: 'int64' }],
          },
        },
        example: { to: 'start' },
      },
      RetentionLimits: {
        type: 'object',
        properties: {
          maxAgeMs: { type: 'integer', format: 'int64', minimum: 1 },
          maxBytes: { type: 'integer', format: 'int64', minimum: 1 },
        },
        example: { maxAgeMs: 86400000, maxBytes: 1073741824 },
      },
      Retention: {
        type: 'object',
        required: ['maxAgeMs', 'startOffset', 'endOffset', 'bytes'],
        properties: {
          maxAgeMs: { type: 'integer', format: 'int64' },
          maxBytes: { type: 'integer', format: 'int64', description: 'Absent if there is no limit.' },
          startOffset: { type: 'integer', format: 'int64', description: 'The offset of the oldest event.' },
          endOffset: { type: 'integer', format: 'int64', description: 'The offset that the next event will get.' },
          bytes: { type: 'integer', format: 'int64', description: 'What the events take, with their keys.' },
        },
        example: { maxAgeMs: 604800000, startOffset: 0, endOffset: 42, bytes: 1176 },
      },
      LostEvents: {
        type: 'object',
        required: ['lost'],
        properties: {
          lost: {
            type: 'array',
            description: 'Ranges of offsets, in order.',
            items: {
              type: 'object',
              required: ['startOffset', 'endOffset'],
              properties: {
                startOffset: { type: 'integer', format: 'int64', description: 'The first lost offset.' },
                endOffset: { type: 'integer', format: 'int64', description: 'The offset after the last lost one.' },
              },
            },
          },
          next: {
            type: 'integer',
            format: 'int64',
            description: 'The `from` with which to search the rest of the topic. Absent once the end is reached.',
          },
        },
        example: { lost: [{ startOffset: 0, endOffset: 42 }] },
      },
      NewTopic: {
        type: 'object',
        required: ['topicName'],
        properties: {
          topicName: { type: 'string', description: '1 to 249 of `A-Z a-z 0-9 . _ -`, but not `.` or `..`.' },
          topicDescription: { type: 'string', maxLength: 4096 },
          description: { type: 'string', maxLength: 4096, description: 'Stands in for `topicDescription`.' },
          partitionCount: {
            description: 'Accepted and ignored. A topic is one ordered log that any number of members can share.',
            oneOf: [{ type: 'number' }, { type: 'string' }],
          },
          replicationCount: {
            description: 'Accepted and ignored. A topic is one ordered log that any number of members can share.',
            oneOf: [{ type: 'number' }, { type: 'string' }],
          },
          transactionEnabled: { type: 'boolean', description: 'Shown as `txenabled`, with no other effect.' },
        },
        example: { topicName: 'alarms', topicDescription: 'Cell alarms' },
      },
      Acl: {
        type: 'object',
        required: ['enabled', 'users'],
        properties: {
          enabled: { type: 'boolean', description: 'False means open to all.' },
          users: { type: 'array', items: { type: 'string' }, description: 'API keys. The owner is not listed.' },
        },
      },
      Topic: {
        type: 'object',
        required: ['name', 'description', 'owner', 'readerAcl', 'writerAcl'],
        properties: {
          name: { type: 'string', example: 'alarms' },
          description: { type: 'string' },
          owner: { type: 'string', description: 'Empty for an open topic.' },
          readerAcl: { $ref: '#/components/schemas/Acl' },
          writerAcl: { $ref: '#/components/schemas/Acl' },
        },
      },
      KeyDetails: {
        type: 'object',
        properties: {
          email: { type: 'string', maxLength: 320, description: 'Only stored. No mail is sent.' },
          description: { type: 'string', maxLength: 4096 },
        },
        example: { email: '', description: 'Alarm collector' },
      },
      ApiKey: {
        type: 'object',
        required: ['key', 'aux'],
        properties: {
          key: { type: 'string', example: 'Wd3fK8aQp1ZxT5uB' },
          aux: { $ref: '#/components/schemas/KeyDetails' },
        },
      },
      NewApiKey: {
        type: 'object',
        required: ['key', 'secret', 'aux'],
        properties: {
          key: { type: 'string', example: 'Wd3fK8aQp1ZxT5uB' },
          secret: { type: 'string', format: 'password' },
          aux: { $ref: '#/components/schemas/KeyDetails' },
        },
      },
      Metrics: {
        type: 'object',
        additionalProperties: {
          type: 'object',
          required: ['summary', 'raw'],
          properties: { summary: { type: 'string' }, raw: { oneOf: [{ type: 'number' }, { type: 'string' }] } },
        },
        example: { recvTotalEvents: { summary: '42 events published', raw: 42 } },
      },
    },
  },
};
