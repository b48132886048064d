// Generated from openapi/mr-events.yaml by `npm run generate`. Do not edit.

export const document: object = {
  openapi: '3.0.3',
  info: {
    title: 'Message Router',
    version: '1.4',
    description:
      "Publish events to a **topic**, and consume them in **groups**. Every group gets every event, and its members share\nthe work. A 200 to a publish means that all of its events are on disk.\n\nA topic with no owner is open to all. One created by a signed request is closed to everyone but its owner and the\nAPI keys that the owner lists. A wrong or stale signature is no error in itself: the caller is anonymous.\n\nWith `--auth aaf`, AAF permissions take the place of those lists on every topic whose name does not start with an\n`--open-topic-prefix`.\nIn a permission on a topic, `<namespace>` is the topic's name up to its last dot. It is `org.onap.dmaap.mr`\nfor a name without a dot, and in the type also for one that does not start with `org.onap`.\n\nWith `--auth teams`, the rights to publish, subscribe, view and manage take the place of those permissions. A\ntopic or an API key that the caller may not view does not exist for it, and lists leave it out.\n",
  },
  servers: [{ url: '/' }],
  security: [{}, { signature: [], signedDate: [] }, { identity: [] }, { token: [] }],
  tags: [
    { name: 'Events', description: 'Publish, consume and tail.' },
    { name: 'Groups', description: 'Acknowledge, see the lag, and replay.' },
    { name: 'Topics', description: 'Topics, their retention, and who may use them.' },
    { name: 'API keys', description: 'A key and its secret sign requests.' },
    { name: 'Administration', description: 'Counters, and the routes that need the key named `admin`.' },
  ],
  paths: {
    '/events/{topic}': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }],
      post: {
        operationId: 'publishEvents',
        'x-access': 'topic-writer',
        tags: ['Events'],
        summary: 'Publish events',
        description:
          "Stores all of the request's events or none, and creates the topic if it is new. The `Content-Type` says how\nthe body is split. Its `charset`, a byte-order mark and `Content-Encoding: gzip` are honoured.\n\n| Type | Events | Key |\n| --- | --- | --- |\n| `application/json` | one object, or each object of an array, without white space | its `cambria.partition` member, else `partitionKey` |\n| `text/plain` | each line | `partitionKey` |\n| `application/cambria` | each frame `<key bytes>.<message bytes>.<key><message>` | the frame's |\n| `application/cambria-zip` | the same, gzipped | the frame's |\n| `application/x-ndjson` | the JSON value on each line, without white space | as for `application/json` |\n| `application/cloudevents-batch+json` | each element of the array | `partitionKey` |\n| any other | the whole body | `partitionKey` |\n\nWith a `ce-specversion` header the body is the data of one CloudEvent, whatever its type. Its attributes, and\nany request's `traceparent`, are kept as the event's headers, which `/api/v1` shows and pushes send.\n\nBy default a body may have 16 MiB, also once unzipped, and an event 4 MiB. A key may have 1,024 bytes, and JSON\n256 levels.\n\n**Permission:** on a topic that an API key owns, the signature of that key or of one of its producers. With\n`--auth aaf`, `<namespace>.topic|:topic.<topic>|pub` instead.\n",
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
          {
            name: 'Trunkline-Mirror',
            in: 'header',
            description:
              'Sent by a mirror that does not know yet what its target is. Other Message Routers ignore it. This one\nanswers 409, which sends the mirror to `/events/mirror/{topic}`.\n',
            schema: { type: 'string' },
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
            'application/x-ndjson': { schema: { type: 'string', example: '{"cell":7,"state":"down"}' } },
            'application/cambria': { schema: { type: 'string', example: '2.5.k1hello' } },
            'application/cambria-zip': { schema: { type: 'string', format: 'binary' } },
          },
        },
        responses: {
          '200': {
            description: 'Stored.',
            headers: {
              transactionId: {
                description: 'On guarded topics under `--auth aaf` and with `--transaction-ids`.',
                schema: { type: 'string' },
              },
              'Idempotent-Replayed': { description: 'Sent for a repeat.', schema: { type: 'string', enum: ['true'] } },
            },
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Published' } } },
          },
          '400': { $ref: '#/components/responses/BadEvents' },
          '401': { $ref: '#/components/responses/MayNotPublish' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '409': { $ref: '#/components/responses/UseMirrorRoute' },
          '413': { $ref: '#/components/responses/TooLarge' },
          '422': { $ref: '#/components/responses/KeyReused' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
      get: {
        operationId: 'consumeWithoutGroup',
        'x-access': 'public',
        deprecated: true,
        tags: ['Events'],
        summary: 'Refuse a consumer URL that has no group',
        description:
          'Always answers 404, as the original does. A consumer URL is `/events/{topic}/{group}/{id}`.\n\n**Permission:** none.\n',
        responses: {
          '404': { $ref: '#/components/responses/IncompleteUrl' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/events/transaction/{topic}': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }],
      post: {
        operationId: 'publishTransaction',
        'x-access': 'topic-writer',
        tags: ['Events'],
        summary: 'Publish events, by an older path',
        description:
          "Stores all of the request's events or none, exactly as `POST /events/{topic}` does.\n\n**Permission:** on a topic that an API key owns, the signature of that key or of one of its producers. With\n`--auth aaf`, `<namespace>.topic|:topic.<topic>|pub` instead.\n",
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
          {
            name: 'Trunkline-Mirror',
            in: 'header',
            description:
              'Sent by a mirror that does not know yet what its target is. Other Message Routers ignore it. This one\nanswers 409, which sends the mirror to `/events/mirror/{topic}`.\n',
            schema: { type: 'string' },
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
            'application/x-ndjson': { schema: { type: 'string', example: '{"cell":7,"state":"down"}' } },
            'application/cambria': { schema: { type: 'string', example: '2.5.k1hello' } },
            'application/cambria-zip': { schema: { type: 'string', format: 'binary' } },
          },
        },
        responses: {
          '200': {
            description: 'Stored.',
            headers: {
              transactionId: {
                description: 'On guarded topics under `--auth aaf` and with `--transaction-ids`.',
                schema: { type: 'string' },
              },
              'Idempotent-Replayed': { description: 'Sent for a repeat.', schema: { type: 'string', enum: ['true'] } },
            },
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Published' } } },
          },
          '400': { $ref: '#/components/responses/BadEvents' },
          '401': { $ref: '#/components/responses/MayNotPublish' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '409': { $ref: '#/components/responses/UseMirrorRoute' },
          '413': { $ref: '#/components/responses/TooLarge' },
          '422': { $ref: '#/components/responses/KeyReused' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/events/mirror/{topic}': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }],
      post: {
        operationId: 'receiveMirroredEvents',
        'x-access': 'topic-writer',
        'x-strict': true,
        tags: ['Events'],
        summary: "Take events from another site's mirror",
        description:
          'Stores those of the events that are new, and in the same transaction how far their mirror has come. So a\nrequest may be sent again at any time. An event is not new if its offset is not above that of the last one\nstored from this `source`, and it is no younger than all of those. One that has passed this topic before is left\nout too. The topic is created if it is new.\n\nThe limits are those of a publish, with room for base64, and 10,000 events.\n\n**Permission:** that of a publish to the topic. Each identity and each API key has its own positions.\n',
        parameters: [
          {
            name: 'source',
            in: 'query',
            required: true,
            description: 'Names the sequence in which the offsets count, such as one mirror since its last replay.',
            schema: { type: 'string', pattern: '^[A-Za-z0-9_.-]{1,100}$' },
            example: '5d41402abc4b2a76',
          },
        ],
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/MirroredEvents' } } },
        },
        responses: {
          '200': {
            description: 'The new events are on disk.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/MirrorReceipt' } } },
          },
          '400': { $ref: '#/components/responses/BadEvents' },
          '401': { $ref: '#/components/responses/MayNotPublish' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '413': { $ref: '#/components/responses/TooLarge' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/events/{topic}/{group}': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }, { $ref: '#/components/parameters/Group' }],
      get: {
        operationId: 'consumeWithoutMember',
        'x-access': 'public',
        deprecated: true,
        tags: ['Events'],
        summary: 'Refuse a consumer URL that has no member',
        description:
          'Always answers 404, as the original does. A consumer URL is `/events/{topic}/{group}/{id}`.\n\n**Permission:** none.\n',
        responses: {
          '404': { $ref: '#/components/responses/IncompleteUrl' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/events/{topic}/{group}/{id}': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }, { $ref: '#/components/parameters/Group' }],
      get: {
        operationId: 'consumeEvents',
        'x-access': 'topic-reader',
        tags: ['Events'],
        summary: 'Consume events',
        description:
          'Answers as soon as the group has one event, or with `[]` after `timeout`. The first call creates the group,\nat the end of the topic. A reply stops at 8 MiB of events.\n\n**Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With\n`--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.\nWith `--auth teams`, also the right `subscribe` on the group, which its creator has.\n',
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
            description: '`true`, `yes`, `on`, `1`, `y` or `checked` puts a line feed after each event.',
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
          { $ref: '#/components/parameters/GroupTeam' },
        ],
        responses: {
          '200': {
            description: 'The events, each as a string, also if it was published as JSON.',
            headers: {
              'Cache-Control': { required: true, description: 'Forbids caching.', schema: { type: 'string' } },
              Pragma: { required: true, description: 'Forbids caching by older proxies.', schema: { type: 'string' } },
              Expires: { required: true, description: 'Forbids caching by older proxies.', schema: { type: 'string' } },
              'X-Lease-Id': {
                description: 'With `ack=manual` and at least one event, what to acknowledge.',
                schema: { type: 'string' },
              },
              'X-Lease-Expires': {
                description: 'When that lease ends.',
                schema: { type: 'string', format: 'date-time' },
              },
              'X-Delivery-Count': {
                description:
                  "With a lease, how often the batch's most tried event has been delivered, this time included.",
                schema: { type: 'string', pattern: '^[1-9][0-9]*$' },
              },
              'X-Events-Skipped': {
                description:
                  'How many events this poll found removed, as by retention, before the group was done with them.',
                schema: { type: 'string', pattern: '^[1-9][0-9]*$' },
              },
            },
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Batch' } } },
          },
          '400': { $ref: '#/components/responses/BadQuery' },
          '401': { $ref: '#/components/responses/MayNotConsume' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '404': { $ref: '#/components/responses/NoSuchTopic' },
          '429': { $ref: '#/components/responses/TooManyPolls' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/tail': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }],
      get: {
        operationId: 'tailEvents',
        'x-access': 'topic-reader',
        tags: ['Events'],
        summary: 'Follow a topic as Server-Sent Events',
        description:
          "Uses no group and consumes nothing. Each event's `id` is its offset and its `data` the message, with every\nline ending as a line feed. The stream goes at the reader's pace, and ends when the reader loses access.\n\nThe first message has the type `start` and no data. Its `id` lets a client that reconnects before its first\nevent miss nothing. A message of the type `skipped` has the number of events that were removed before the\nstream came to them. On a topic that was deleted and made again, ids have a multiple of 10^12 added, and an id\nof the earlier topic resumes at the start of the new one.\n\n**Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With\n`--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.\n",
        parameters: [
          {
            name: 'from',
            in: 'query',
            description:
              'Where to begin: `start` for the oldest event, `end` for new events only, an offset, `-10` for the last ten events, a time such as `2026-12-18T21:00:00Z`, or an age such as `10m`.',
            schema: { type: 'string', maxLength: 64, default: 'end' },
          },
          { $ref: '#/components/parameters/Filter' },
          {
            name: 'meta',
            in: 'query',
            description: 'Send `{"offset","key","message"}` as the data, which keeps the message exact.',
            schema: { type: 'boolean', default: false },
          },
          {
            name: 'headers',
            in: 'query',
            description:
              'Like `meta`, and adds an event\'s `headers`, and `"binary":true` if its message is in base64.',
            schema: { type: 'boolean', default: false },
          },
          {
            name: 'time',
            in: 'query',
            description: 'Like `meta`, and adds the `time` at which the event was stored.',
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
            description: 'Resume after the message with this `id`. It overrides `from`.',
            schema: { type: 'integer', format: 'int64', minimum: -1 },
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
              'X-Events-Skipped': {
                description: 'How many events from the place that was asked for have been removed, as by retention.',
                schema: { type: 'string', pattern: '^[1-9][0-9]*$' },
              },
              'X-Accel-Buffering': {
                required: true,
                description: 'Asks a proxy not to buffer.',
                schema: { type: 'string' },
              },
            },
            content: { 'text/event-stream': { schema: { type: 'string' } } },
          },
          '400': { $ref: '#/components/responses/BadQuery' },
          '401': { $ref: '#/components/responses/MayNotConsume' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '404': { $ref: '#/components/responses/NoSuchTopic' },
          '429': { $ref: '#/components/responses/TooManyPolls' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/groups': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }],
      get: {
        operationId: 'listConsumerGroups',
        'x-access': 'topic-groups',
        tags: ['Groups'],
        summary: "List a topic's groups with their lag",
        description:
          "Lists the topic's consumer groups, each with its position and the number of events that it has still to finish.\n\n**Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With\n`--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.\nWith `--auth teams`, the right `view` on the topic will do, and only the groups that the caller may see are\nlisted.\n",
        responses: {
          '200': {
            description: 'The groups, oldest first.',
            content: {
              'application/json': { schema: { type: 'array', items: { $ref: '#/components/schemas/ConsumerGroup' } } },
            },
          },
          '401': { $ref: '#/components/responses/MayNotConsume' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '404': { $ref: '#/components/responses/NoSuchTopic' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/groups/{group}': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }, { $ref: '#/components/parameters/Group' }],
      get: {
        operationId: 'getConsumerGroup',
        'x-access': 'topic-groups',
        tags: ['Groups'],
        summary: "Read a group's position and lag",
        description:
          'Returns how far the consumer group has come in the topic, and how many events it has still to finish.\n\n**Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With\n`--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.\nWith `--auth teams`, the right `view` on the topic will do, and the group must be one that the caller may see.\n',
        responses: {
          '200': {
            description: 'The group.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/ConsumerGroup' } } },
          },
          '401': { $ref: '#/components/responses/MayNotConsume' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '404': { $ref: '#/components/responses/NoSuchGroup' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
      delete: {
        operationId: 'deleteConsumerGroup',
        'x-access': 'topic-groups',
        tags: ['Groups'],
        summary: 'Delete a consumer group',
        description:
          "Forgets the group's position and leases. A member that polls again starts a new group of that name.\n\n**Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With\n`--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.\nWith `--auth teams`, also the right `manage` on the group, which its creator has. The topic's team may delete\nany of its groups, and a group's own team may do so after its share has ended.\n",
        responses: {
          '204': { description: 'Deleted.' },
          '401': { $ref: '#/components/responses/MayNotConsume' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '404': { $ref: '#/components/responses/NoSuchGroup' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/groups/{group}/position': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }, { $ref: '#/components/parameters/Group' }],
      put: {
        operationId: 'moveConsumerGroup',
        'x-access': 'topic-reader',
        tags: ['Groups'],
        summary: 'Move a group, to replay or to skip',
        description:
          'Sets where in the topic the group goes on, and creates the group if it is new. Its leases end.\n\n**Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With\n`--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.\nWith `--auth teams`, also the right `manage` on the group, which its creator has.\n',
        parameters: [{ $ref: '#/components/parameters/GroupTeam' }],
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/Position' } } },
        },
        responses: {
          '200': {
            description: 'The group as it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/ConsumerGroup' } } },
          },
          '400': { $ref: '#/components/responses/BadBody' },
          '401': { $ref: '#/components/responses/MayNotConsume' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '404': { $ref: '#/components/responses/NoSuchTopic' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/groups/{group}/leases/{leaseId}/ack': {
      parameters: [
        { $ref: '#/components/parameters/TopicParameter' },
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
        description:
          "Marks the events of a leased batch as done, so that the group does not get them again. Repeating one of the\ngroup's last 64 acknowledgements is harmless.\n\n**Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With\n`--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.\nWith `--auth teams`, also the right `subscribe` on the group, which its creator has.\n",
        parameters: [
          {
            name: 'offsets',
            in: 'query',
            description:
              'Acknowledge only these events, such as `0-4,7`. The others stay leased. A poll with `meta` gives the offsets.',
            schema: { type: 'string', pattern: '^[0-9]{1,15}(-[0-9]{1,15})?(,[0-9]{1,15}(-[0-9]{1,15})?)*$' },
          },
        ],
        responses: {
          '204': { description: 'On disk.' },
          '400': { $ref: '#/components/responses/BadQuery' },
          '401': { $ref: '#/components/responses/MayNotConsume' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '404': { $ref: '#/components/responses/NoSuchGroup' },
          '409': { $ref: '#/components/responses/LeaseGone' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/groups/{group}/leases/{leaseId}/release': {
      parameters: [
        { $ref: '#/components/parameters/TopicParameter' },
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
        description:
          'Ends a lease without acknowledging it, so that its events go to the group again, at once or after `delay`.\nThat counts as a failed delivery.\n\n**Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With\n`--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.\nWith `--auth teams`, also the right `subscribe` on the group, which its creator has.\n',
        parameters: [
          {
            name: 'delay',
            in: 'query',
            description: 'Milliseconds for which the events, and later ones with their keys, are held back.',
            schema: { type: 'integer', minimum: 0, maximum: 86400000, default: 0 },
          },
        ],
        responses: {
          '204': { description: 'Given back.' },
          '400': { $ref: '#/components/responses/BadQuery' },
          '401': { $ref: '#/components/responses/MayNotConsume' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '404': { $ref: '#/components/responses/NoSuchGroup' },
          '409': { $ref: '#/components/responses/LeaseGone' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/groups/{group}/leases/{leaseId}/extend': {
      parameters: [
        { $ref: '#/components/parameters/TopicParameter' },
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
        summary: 'Extend the lease on a batch',
        description:
          'Makes the lease last `ackTimeout` from now, for a member that needs more time for its events.\n\n**Permission:** on a topic that an API key owns, the signature of that key or of one of its consumers. With\n`--auth aaf`, `<namespace>.topic|:topic.<topic>|sub` instead.\nWith `--auth teams`, also the right `subscribe` on the group, which its creator has.\n',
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
          '401': { $ref: '#/components/responses/MayNotConsume' },
          '403': { $ref: '#/components/responses/Blacklisted' },
          '404': { $ref: '#/components/responses/NoSuchGroup' },
          '409': { $ref: '#/components/responses/LeaseGone' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics': {
      get: {
        operationId: 'listTopicNames',
        'x-access': 'topic-lister',
        tags: ['Topics'],
        summary: 'List the names of the topics',
        description:
          "Returns the name of every topic, whoever owns it. ONAP's health check calls it.\n\n**Permission:** with `--auth aaf`, `org.onap.dmaap.mr.topic|*|view` or a source in `--trusted-net`. With\n`--auth teams`, any identity, which is shown only what it may view. Such a source without\nan identity gets an empty list.\n",
        responses: {
          '200': {
            description: 'The names.',
            content: {
              'application/json': {
                schema: {
                  type: 'object',
                  required: ['topics'],
                  properties: {
                    topics: {
                      type: 'array',
                      items: { type: 'string', example: 'alarms' },
                      description: 'The names of the topics.',
                    },
                  },
                },
              },
            },
          },
          '401': { $ref: '#/components/responses/WrongLogin' },
          '403': { $ref: '#/components/responses/MayNotListTopics' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/listAll': {
      get: {
        operationId: 'listTopics',
        'x-access': 'topic-lister',
        tags: ['Topics'],
        summary: 'List the topics with their owners',
        description:
          'Returns the name and the owner of every topic.\n\n**Permission:** with `--auth aaf`, `org.onap.dmaap.mr.topic|*|view`.\nWith `--auth teams`: any identity, which is shown only what it may view.\n',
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
                      description: 'One entry for each topic.',
                      items: {
                        type: 'object',
                        required: ['topicName', 'owner', 'txenabled'],
                        properties: {
                          topicName: { type: 'string', example: 'alarms', description: "The topic's name." },
                          owner: {
                            type: 'string',
                            description: 'The API key or identity that owns the topic. Empty for an open topic.',
                          },
                          txenabled: {
                            type: 'boolean',
                            description: "The topic's `transactionEnabled`, which has no effect.",
                          },
                        },
                      },
                    },
                  },
                },
              },
            },
          },
          '401': { $ref: '#/components/responses/WrongLogin' },
          '403': { $ref: '#/components/responses/MayNotListTopics' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/create': {
      post: {
        operationId: 'createTopic',
        'x-access': 'topic-creator',
        tags: ['Topics'],
        summary: 'Create a topic',
        description:
          'Creates an empty topic. The API key that signs the request owns it, or the identity where AAF guards the\nname. There may be 10,000 topics.\n\n**Permission:** with `--auth aaf`, `org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|create`.\nWith `--auth teams`: the right to manage topics in the team.\n',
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
          '400': { $ref: '#/components/responses/BadBody' },
          '401': { $ref: '#/components/responses/MayNotManageTopic' },
          '403': { $ref: '#/components/responses/NotTrusted' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }],
      get: {
        operationId: 'getTopic',
        'x-access': 'topic-viewer',
        tags: ['Topics'],
        summary: 'Read a topic',
        description:
          "Returns the topic's description and owner, and the API keys that may publish and consume.\n\n**Permission:** with `--auth aaf`, `<namespace>.topic|:topic.<topic>|view`.\n",
        responses: {
          '200': {
            description: 'The topic.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Topic' } } },
          },
          '401': { $ref: '#/components/responses/WrongLogin' },
          '403': { $ref: '#/components/responses/MayNotViewTopic' },
          '404': {
            description: 'There is no such topic.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6002,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'No such topic exists.-[alarms]',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
      delete: {
        operationId: 'deleteTopic',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Delete a topic with its events and groups',
        description:
          'Deletes the topic for good, with every event and consumer group.\n\n**Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,\n`org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.\n',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/MayNotManageTopic' },
          '403': { $ref: '#/components/responses/NotTrusted' },
          '404': {
            description: 'There is no such topic.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6004,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'No such topic exists.-[alarms]',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/retention': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }],
      get: {
        operationId: 'getRetention',
        'x-access': 'topic-viewer',
        tags: ['Topics'],
        summary: 'Read how much a topic keeps, and how much it holds',
        description:
          "Returns the limits on the age and size of the topic's events, with the offsets and bytes that it holds now.\n\n**Permission:** with `--auth aaf`, `<namespace>.topic|:topic.<topic>|view`.\n",
        responses: {
          '200': {
            description: 'The limits in force.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Retention' } } },
          },
          '401': { $ref: '#/components/responses/WrongLogin' },
          '403': { $ref: '#/components/responses/MayNotViewTopic' },
          '404': {
            description: 'There is no such topic.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6002,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'No such topic exists.-[alarms]',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
      put: {
        operationId: 'setRetention',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Set how much a topic keeps',
        description:
          "Limits the age and size of what the topic keeps. The oldest events go, whether consumed or not. A limit that\nis left out follows the server's setting.\n\n**Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,\n`org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.\n",
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/RetentionLimits' } } },
        },
        responses: {
          '200': {
            description: 'The limits now in force.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Retention' } } },
          },
          '400': { $ref: '#/components/responses/BadBody' },
          '401': { $ref: '#/components/responses/MayNotManageTopic' },
          '403': { $ref: '#/components/responses/NotTrusted' },
          '404': {
            description: 'There is no such topic.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6002,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'No such topic exists.-[alarms]',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/lost-events': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }],
      get: {
        operationId: 'findLostEvents',
        'x-access': 'topic-operator',
        tags: ['Topics'],
        summary: 'Find the events that JetStream has lost',
        description:
          'Reads a part of the topic from JetStream, and lists the offsets whose events are missing there. A poll that\nmeets them gets 503. Without `--nats` there are none.\n\n**Permission:** `local.trunkline.api|topics|read`, with or without `--auth aaf`.\n',
        parameters: [
          {
            name: 'from',
            in: 'query',
            description:
              'The offset to search from, such as the `next` of the reply before. The default is the oldest event.\n',
            schema: { type: 'integer', format: 'int64', minimum: 0, maximum: 9007199254740991 },
          },
        ],
        security: [{ identity: [] }, { token: [] }],
        responses: {
          '200': {
            description: 'The lost events in the part that was searched.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/LostEvents' } } },
          },
          '401': { $ref: '#/components/responses/NoIdentity' },
          '403': {
            description: 'The identity lacks the permission.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 4002,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'bot@shop.example.org lacks the permission local.trunkline.api|topics|read.',
                  status: 403,
                },
              },
            },
          },
          '404': { $ref: '#/components/responses/NoSuchTopic' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/lost-events/skip': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }],
      post: {
        operationId: 'skipLostEvents',
        'x-access': 'topic-operator',
        tags: ['Topics'],
        summary: 'Let readers go on without the events that JetStream has lost',
        description:
          'Searches as `GET /topics/{topic}/lost-events` does, and gives up what it finds for good: groups and tails\npass over those offsets. All other events stay, under their offsets.\n\n**Permission:** `local.trunkline.api|topics|write`, with or without `--auth aaf`.\n',
        parameters: [
          {
            name: 'from',
            in: 'query',
            description:
              'The offset to search from, such as the `next` of the reply before. The default is the oldest event.\n',
            schema: { type: 'integer', format: 'int64', minimum: 0, maximum: 9007199254740991 },
          },
        ],
        security: [{ identity: [] }, { token: [] }],
        responses: {
          '200': {
            description: 'The events that this call has skipped.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/LostEvents' } } },
          },
          '401': { $ref: '#/components/responses/NoIdentity' },
          '403': {
            description: 'The identity lacks the permission.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 4002,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'bot@shop.example.org lacks the permission local.trunkline.api|topics|write.',
                  status: 403,
                },
              },
            },
          },
          '404': { $ref: '#/components/responses/NoSuchTopic' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/producers': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }],
      get: {
        operationId: 'listProducers',
        'x-access': 'topic-viewer',
        tags: ['Topics'],
        summary: 'List the keys that may publish',
        description:
          'Returns the API keys that may publish to the topic beside its owner, and whether the list is in force.\n\n**Permission:** with `--auth aaf`, `<namespace>.topic|:topic.<topic>|view`.\n',
        responses: {
          '200': {
            description: 'The list.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Acl' } } },
          },
          '401': { $ref: '#/components/responses/WrongLogin' },
          '403': { $ref: '#/components/responses/MayNotViewTopic' },
          '404': {
            description: 'There is no such topic.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6005,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'No such topic exists.-[alarms]',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/consumers': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }],
      get: {
        operationId: 'listConsumers',
        'x-access': 'topic-viewer',
        tags: ['Topics'],
        summary: 'List the keys that may consume',
        description:
          'Returns the API keys that may consume from the topic beside its owner, and whether the list is in force.\n\n**Permission:** with `--auth aaf`, `<namespace>.topic|:topic.<topic>|view`.\n',
        responses: {
          '200': {
            description: 'The list.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Acl' } } },
          },
          '401': { $ref: '#/components/responses/WrongLogin' },
          '403': { $ref: '#/components/responses/MayNotViewTopic' },
          '404': {
            description: 'There is no such topic.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6006,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'No such topic exists.-[alarms]',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/producers/{key}': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }, { $ref: '#/components/parameters/Key' }],
      put: {
        operationId: 'grantProducer',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Let a key publish',
        description:
          'Adds the API key to those that may publish to the topic. A list may hold 1,000 keys. A topic with no owner\nstays open.\n\n**Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,\n`org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.\n',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/MayNotManageTopic' },
          '403': { $ref: '#/components/responses/NotTrusted' },
          '404': {
            description: 'There is no such topic.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6007,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'No such topic exists.-[alarms]',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
      delete: {
        operationId: 'revokeProducer',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Stop a key from publishing',
        description:
          'Removes the API key from those that may publish to the topic.\n\n**Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,\n`org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.\n',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/MayNotManageTopic' },
          '403': { $ref: '#/components/responses/NotTrusted' },
          '404': {
            description: 'There is no such topic.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6008,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'No such topic exists.-[alarms]',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/topics/{topic}/consumers/{key}': {
      parameters: [{ $ref: '#/components/parameters/TopicParameter' }, { $ref: '#/components/parameters/Key' }],
      put: {
        operationId: 'grantConsumer',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Let a key consume',
        description:
          'Adds the API key to those that may consume from the topic. A list may hold 1,000 keys. A topic with no owner\nstays open.\n\n**Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,\n`org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.\n',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/MayNotManageTopic' },
          '403': {
            description:
              "The owner's signature is missing, which the original refuses with 403 here, or `USER_CHAIN` is not allowed.\n",
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 4002,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'USER_CHAIN names another identity, and the caller lacks the trust permission.',
                  status: 403,
                },
              },
            },
          },
          '404': {
            description: 'There is no such topic.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6009,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'No such topic exists.-[alarms]',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
      delete: {
        operationId: 'revokeConsumer',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Stop a key from consuming',
        description:
          'Removes the API key from those that may consume from the topic. Its waiting polls and its tails get nothing\nmore.\n\n**Permission:** on a topic that an API key owns, the signature of that key. With `--auth aaf`,\n`org.onap.dmaap.mr.topicFactory|:org.onap.dmaap.mr.topic:<namespace>|destroy` instead.\n',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/MayNotManageTopic' },
          '403': { $ref: '#/components/responses/NotTrusted' },
          '404': {
            description: 'There is no such topic.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6010,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'No such topic exists.-[alarms]',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/apiKeys': {
      get: {
        operationId: 'listApiKeys',
        'x-access': 'key-user',
        tags: ['API keys'],
        summary: 'List the API keys',
        description:
          'Returns every API key, without its secret or details.\n\n**Permission:** with `--auth aaf`, `local.trunkline.api|api-keys|read` or a source in `--trusted-net`.\nWith `--auth teams`: any identity, which is shown only what it may view.\n',
        responses: {
          '200': {
            description: 'The keys, without their secrets.',
            content: {
              'application/json': {
                schema: {
                  type: 'object',
                  required: ['apiKeys'],
                  properties: {
                    apiKeys: {
                      type: 'array',
                      items: { type: 'string', example: 'Wd3fK8aQp1ZxT5uB' },
                      description: 'The API keys.',
                    },
                  },
                },
              },
            },
          },
          '401': { $ref: '#/components/responses/NoIdentity' },
          '403': { $ref: '#/components/responses/MayNotReadKeys' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/apiKeys/create': {
      post: {
        operationId: 'createApiKey',
        'x-access': 'key-user',
        tags: ['API keys'],
        summary: 'Create an API key',
        description:
          'Makes a key and a secret with which to sign requests. This is the only reply that shows the secret. There\nmay be 100,000 keys.\n\n**Permission:** with `--auth aaf`, `local.trunkline.api|api-keys|write` or a source in `--trusted-net`.\nWith `--auth teams`: the right to manage keys in the team.\n',
        parameters: [
          {
            name: 'team',
            in: 'query',
            description: "The team that the key is to belong to. With `--auth teams` the default is the caller's own.",
            schema: { type: 'string', maxLength: 255 },
          },
        ],
        requestBody: { content: { 'application/json': { schema: { $ref: '#/components/schemas/KeyDetails' } } } },
        responses: {
          '200': {
            description: 'The new key.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/NewApiKey' } } },
          },
          '400': { $ref: '#/components/responses/BadBody' },
          '401': { $ref: '#/components/responses/NoIdentity' },
          '403': {
            description: 'The identity lacks the permission.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 4002,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'bot@shop.example.org lacks the permission local.trunkline.api|api-keys|write.',
                  status: 403,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/apiKeys/{key}': {
      parameters: [{ $ref: '#/components/parameters/Key' }],
      get: {
        operationId: 'getApiKey',
        'x-access': 'key-user',
        tags: ['API keys'],
        summary: 'Read an API key',
        description:
          "Returns the key's email address and description, without its secret.\n\n**Permission:** with `--auth aaf`, `local.trunkline.api|api-keys|read` or a source in `--trusted-net`.\nWith `--auth teams`: the right to view the key.\n",
        responses: {
          '200': {
            description: 'The key.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/ApiKey' } } },
          },
          '401': { $ref: '#/components/responses/NoIdentity' },
          '403': { $ref: '#/components/responses/MayNotReadKeys' },
          '404': {
            description: 'There is no such key.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 1004,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'There is no API key Wd3fK8aQp1ZxT5uB.',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
      put: {
        operationId: 'updateApiKey',
        'x-access': 'key-holder',
        security: [{ signature: [], signedDate: [] }],
        tags: ['API keys'],
        summary: "Change a key's details",
        description:
          "Changes the key's email address or description. A member that is left out keeps its value.\n\n**Permission:** the signature of the key itself.\nWith `--auth teams`: also the right to manage the key.\n",
        requestBody: { content: { 'application/json': { schema: { $ref: '#/components/schemas/KeyDetails' } } } },
        responses: {
          '200': {
            description: 'The key as it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/ApiKey' } } },
          },
          '400': { $ref: '#/components/responses/BadBody' },
          '401': { $ref: '#/components/responses/NotSignedByKey' },
          default: { $ref: '#/components/responses/OtherError' },
        },
        'x-never-sends': { '403': 'A missing or wrong signature is 401, and no identity is asked for.' },
      },
      patch: {
        operationId: 'patchApiKey',
        'x-access': 'key-holder',
        security: [{ signature: [], signedDate: [] }],
        tags: ['API keys'],
        summary: "Change a key's details, as the Java clients do",
        description:
          "Changes the key's email address or description, exactly as `PUT` does. A member that is left out keeps its\nvalue.\n\n**Permission:** the signature of the key itself.\nWith `--auth teams`: also the right to manage the key.\n",
        requestBody: { content: { 'application/json': { schema: { $ref: '#/components/schemas/KeyDetails' } } } },
        responses: {
          '200': {
            description: 'The key as it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/ApiKey' } } },
          },
          '400': { $ref: '#/components/responses/BadBody' },
          '401': { $ref: '#/components/responses/NotSignedByKey' },
          default: { $ref: '#/components/responses/OtherError' },
        },
        'x-never-sends': { '403': 'A missing or wrong signature is 401, and no identity is asked for.' },
      },
      delete: {
        operationId: 'deleteApiKey',
        'x-access': 'key-holder',
        security: [{ signature: [], signedDate: [] }],
        tags: ['API keys'],
        summary: 'Delete an API key',
        description:
          'Deletes the key, so that requests signed with it count as anonymous.\n\n**Permission:** the signature of the key itself.\nWith `--auth teams`: also the right to manage the key.\n',
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': { $ref: '#/components/responses/NotSignedByKey' },
          default: { $ref: '#/components/responses/OtherError' },
        },
        'x-never-sends': { '403': 'A missing or wrong signature is 401, and no identity is asked for.' },
      },
    },
    '/metrics': {
      get: {
        operationId: 'getMetrics',
        'x-access': 'monitor',
        tags: ['Administration'],
        summary: 'Read the counters',
        description:
          "Returns this process's counters since its start: as JSON for a caller whose `Accept` names it, and as\nPrometheus text for the rest.\n\n**Permission:** with `--auth aaf`, `local.trunkline.api|metrics|read` or a source in `--trusted-net`.\n",
        responses: {
          '200': {
            description: 'The counters of this process.',
            content: {
              'application/json': { schema: { $ref: '#/components/schemas/Metrics' } },
              'text/plain; version=0.0.4; charset=utf-8': { schema: { type: 'string' } },
            },
          },
          '401': { $ref: '#/components/responses/NoIdentity' },
          '403': { $ref: '#/components/responses/MayNotReadMetrics' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
    '/metrics/{name}': {
      get: {
        operationId: 'getMetric',
        'x-access': 'monitor',
        tags: ['Administration'],
        summary: 'Read one counter',
        description:
          'Returns one of the JSON counters of `GET /metrics`.\n\n**Permission:** with `--auth aaf`, `local.trunkline.api|metrics|read` or a source in `--trusted-net`.\n',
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
          '401': { $ref: '#/components/responses/NoIdentity' },
          '403': { $ref: '#/components/responses/MayNotReadMetrics' },
          '404': {
            description: 'There is no such counter.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6013,
                  helpURL: 'http://onap.readthedocs.io',
                  message: 'There is no metric sent.',
                  status: 404,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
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
        description:
          "Lists each consumer by topic, group and member, with the times of its first and latest poll.\n\n**Permission:** the signature of the key `admin`, whose secret is the server's `--admin-secret`.\n",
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
                      description: 'One entry for each member.',
                      items: {
                        type: 'object',
                        required: ['name', 'created', 'accessed'],
                        properties: {
                          name: {
                            type: 'string',
                            example: 'alarms : dashboard : worker-1',
                            description: 'The topic, group and member.',
                          },
                          created: {
                            type: 'integer',
                            format: 'int64',
                            description: 'When it first polled, in epoch milliseconds.',
                          },
                          accessed: {
                            type: 'integer',
                            format: 'int64',
                            description: 'When it last polled, in epoch milliseconds.',
                          },
                        },
                      },
                    },
                  },
                },
              },
            },
          },
          '401': {
            description: 'The signature is missing, wrong or of another key.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6011,
                  helpURL: 'http://onap.readthedocs.io',
                  message:
                    "This needs a valid signature from the key named admin, whose secret is the server's --admin-secret.",
                  status: 401,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
        'x-never-sends': { '403': 'A missing or wrong signature is 401, and no identity is asked for.' },
      },
    },
    '/admin/dropConsumerCache': {
      post: {
        operationId: 'forgetMembers',
        'x-access': 'admin-key',
        security: [{ signature: [], signedDate: [] }],
        tags: ['Administration'],
        summary: 'Empty the list of members that polled this process',
        description:
          "Empties what `GET /admin/consumerCache` shows. Groups keep their positions.\n\n**Permission:** the signature of the key `admin`, whose secret is the server's `--admin-secret`.\n",
        responses: {
          '200': { $ref: '#/components/responses/Note' },
          '401': {
            description: 'The signature is missing, wrong or of another key.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6012,
                  helpURL: 'http://onap.readthedocs.io',
                  message:
                    "This needs a valid signature from the key named admin, whose secret is the server's --admin-secret.",
                  status: 401,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
        'x-never-sends': { '403': 'A missing or wrong signature is 401, and no identity is asked for.' },
      },
    },
    '/admin/blacklist': {
      get: {
        operationId: 'listBlacklist',
        'x-access': 'admin-key',
        security: [{ signature: [], signedDate: [] }],
        tags: ['Administration'],
        summary: 'List the addresses that may neither publish nor consume',
        description:
          "Returns the addresses whose publishes and polls are refused with 403.\n\n**Permission:** the signature of the key `admin`, whose secret is the server's `--admin-secret`.\n",
        responses: {
          '200': {
            description: 'The addresses.',
            content: {
              'application/json': {
                schema: {
                  type: 'object',
                  required: ['blacklist'],
                  properties: {
                    blacklist: {
                      type: 'array',
                      items: { type: 'string', example: '192.0.2.7' },
                      description: 'The addresses.',
                    },
                  },
                },
              },
            },
          },
          '401': {
            description: 'The signature is missing, wrong or of another key.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6014,
                  helpURL: 'http://onap.readthedocs.io',
                  message:
                    "This needs a valid signature from the key named admin, whose secret is the server's --admin-secret.",
                  status: 401,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
        'x-never-sends': { '403': 'A missing or wrong signature is 401, and no identity is asked for.' },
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
        summary: 'Add an address to the blacklist',
        description:
          "Refuses publishes and polls from the address from now on, with 403.\n\n**Permission:** the signature of the key `admin`, whose secret is the server's `--admin-secret`.\n",
        responses: {
          '204': { description: 'Done.' },
          '400': { $ref: '#/components/responses/BadAddress' },
          '401': {
            description: 'The signature is missing, wrong or of another key.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6015,
                  helpURL: 'http://onap.readthedocs.io',
                  message:
                    "This needs a valid signature from the key named admin, whose secret is the server's --admin-secret.",
                  status: 401,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
        'x-never-sends': { '403': 'A missing or wrong signature is 401, and no identity is asked for.' },
      },
      delete: {
        operationId: 'removeFromBlacklist',
        'x-access': 'admin-key',
        security: [{ signature: [], signedDate: [] }],
        tags: ['Administration'],
        summary: 'Remove an address from the blacklist',
        description:
          "Lets the address publish and consume again.\n\n**Permission:** the signature of the key `admin`, whose secret is the server's `--admin-secret`.\n",
        responses: {
          '204': { description: 'Done.' },
          '400': { $ref: '#/components/responses/BadAddress' },
          '401': {
            description: 'The signature is missing, wrong or of another key.',
            content: {
              'application/json': {
                schema: { $ref: '#/components/schemas/Error' },
                example: {
                  mrstatus: 6016,
                  helpURL: 'http://onap.readthedocs.io',
                  message:
                    "This needs a valid signature from the key named admin, whose secret is the server's --admin-secret.",
                  status: 401,
                },
              },
            },
          },
          default: { $ref: '#/components/responses/OtherError' },
        },
        'x-never-sends': { '403': 'A missing or wrong signature is 401, and no identity is asked for.' },
      },
    },
    '/transaction': {
      get: {
        operationId: 'listTransactions',
        'x-access': 'public',
        deprecated: true,
        tags: ['Administration'],
        summary: 'List transactions',
        description: 'Always answers 204, because transactions are not recorded.\n\n**Permission:** none.\n',
        responses: {
          '204': { description: 'Always. Transactions are not recorded, as in the original.' },
          default: { $ref: '#/components/responses/OtherError' },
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
        description: 'Always answers 204, because transactions are not recorded.\n\n**Permission:** none.\n',
        parameters: [
          {
            name: 'id',
            in: 'path',
            required: true,
            description: "The transaction's id, which may be any text.",
            schema: { type: 'string' },
            example: '1',
          },
        ],
        responses: {
          '204': { description: 'Always. Transactions are not recorded, as in the original.' },
          default: { $ref: '#/components/responses/OtherError' },
        },
      },
    },
  },
  components: {
    securitySchemes: {
      identity: { type: 'http', scheme: 'basic', description: 'An AAF identity, with `--auth aaf`.' },
      token: { type: 'http', scheme: 'bearer', description: 'An API token, or a JWT of the OpenID Connect provider.' },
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
      TopicParameter: {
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
      GroupTeam: {
        name: 'team',
        in: 'query',
        description: "The team that the group belongs to, if this call creates it. The default is the caller's own.",
        schema: { type: 'string', maxLength: 255 },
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
      BadAddress: {
        description: 'The path has no IP address.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5005,
              helpURL: 'http://onap.readthedocs.io',
              message: 'Path parameter ip must be an IPv4 or IPv6 address.',
              status: 400,
            },
          },
        },
      },
      BadBody: {
        description: 'A parameter or the body is wrong. `message` names the cause.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5005,
              helpURL: 'http://onap.readthedocs.io',
              message: 'The body must be an object.',
              status: 400,
            },
          },
        },
      },
      BadEvents: {
        description: 'A parameter or the body is wrong. `message` names the cause.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5007,
              helpURL: 'http://onap.readthedocs.io',
              message: 'Header IDEMPOTENCY-KEY is over the limit of 255 characters.',
              status: 400,
            },
          },
        },
      },
      BadQuery: {
        description: 'A parameter or the body is wrong. `message` names the cause.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5005,
              helpURL: 'http://onap.readthedocs.io',
              message: 'Query parameter filter is over the limit of 16384 characters.',
              status: 400,
            },
          },
        },
      },
      Blacklisted: {
        description:
          "The caller's address is on the blacklist, or `USER_CHAIN` names an identity that the caller may not act as.\n",
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 4002,
              helpURL: 'http://onap.readthedocs.io',
              message: 'USER_CHAIN names another identity, and the caller lacks the trust permission.',
              status: 403,
            },
          },
        },
      },
      IncompleteUrl: {
        description: 'A consumer URL also names a group and a member.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5008,
              helpURL: 'http://onap.readthedocs.io',
              message: 'A consumer URL is /events/{topic}/{group}/{id}.',
              status: 404,
            },
          },
        },
      },
      KeyReused: {
        description: 'The `Idempotency-Key` was used for other events.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5007,
              helpURL: 'http://onap.readthedocs.io',
              message: 'This Idempotency-Key was used for a different request.',
              status: 422,
            },
          },
        },
      },
      UseMirrorRoute: {
        description: 'The request has a `Trunkline-Mirror` header. Nothing was stored.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5007,
              helpURL: 'http://onap.readthedocs.io',
              message: 'A mirror must send to /events/mirror/{topic} on this server.',
              status: 409,
            },
          },
        },
      },
      LeaseGone: {
        description: 'The lease has ended, so its events go to the group again.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5012,
              helpURL: 'http://onap.readthedocs.io',
              message: 'The lease has ended or never was. Events that were not acknowledged come again.',
              status: 409,
            },
          },
        },
      },
      MayNotConsume: {
        description: 'The signature or the identity is missing or wrong, or may not do this.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5008,
              helpURL: 'http://onap.readthedocs.io',
              message: 'This needs the password, a token or the certificate of an identity.',
              status: 401,
            },
          },
        },
      },
      MayNotListTopics: {
        description: 'The request has no identity, or one that lacks the permission.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 4002,
              helpURL: 'http://onap.readthedocs.io',
              message: 'bot@shop.example.org lacks the permission org.onap.dmaap.mr.topic|*|view.',
              status: 403,
            },
          },
        },
      },
      MayNotManageTopic: {
        description: 'The signature or the identity is missing or wrong, or may not do this.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 6003,
              helpURL: 'http://onap.readthedocs.io',
              message: 'This needs the password, a token or the certificate of an identity.',
              status: 401,
            },
          },
        },
      },
      MayNotPublish: {
        description: 'The signature or the identity is missing or wrong, or may not do this.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5009,
              helpURL: 'http://onap.readthedocs.io',
              message: 'This needs the password, a token or the certificate of an identity.',
              status: 401,
            },
          },
        },
      },
      MayNotReadKeys: {
        description: 'The identity lacks the permission.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 4002,
              helpURL: 'http://onap.readthedocs.io',
              message: 'bot@shop.example.org lacks the permission local.trunkline.api|api-keys|read.',
              status: 403,
            },
          },
        },
      },
      MayNotReadMetrics: {
        description: 'The identity lacks the permission.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 4002,
              helpURL: 'http://onap.readthedocs.io',
              message: 'bot@shop.example.org lacks the permission local.trunkline.api|metrics|read.',
              status: 403,
            },
          },
        },
      },
      MayNotViewTopic: {
        description: 'The request has no identity, or one that lacks the permission.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 4002,
              helpURL: 'http://onap.readthedocs.io',
              message: 'bot@shop.example.org lacks the permission org.onap.dmaap.mr.topic|:topic.alarms|view.',
              status: 403,
            },
          },
        },
      },
      NoIdentity: {
        description: 'An identity is needed, and the credentials are missing, wrong or expired.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5008,
              helpURL: 'http://onap.readthedocs.io',
              message: 'This needs the password, a token or the certificate of an identity.',
              status: 401,
            },
          },
        },
      },
      NoSuchGroup: {
        description: 'There is no such topic or group.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 3001,
              helpURL: 'http://onap.readthedocs.io',
              message: 'There is no group dashboard.',
              status: 404,
            },
          },
        },
      },
      NoSuchTopic: {
        description: 'There is no such topic.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 3001,
              helpURL: 'http://onap.readthedocs.io',
              message: 'No such topic exists.-[alarms]',
              status: 404,
            },
          },
        },
      },
      Note: {
        description: 'Done.',
        content: { 'text/html': { schema: { type: 'string', description: 'One line for people.' } } },
      },
      NotSignedByKey: {
        description: 'The signature is missing, wrong or of another key.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 1004,
              helpURL: 'http://onap.readthedocs.io',
              message: 'This needs a valid signature from that key.',
              status: 401,
            },
          },
        },
      },
      NotTrusted: {
        description:
          '`USER_CHAIN` names an identity that the caller may not act as, or a page of another site sent the request.\n',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 4002,
              helpURL: 'http://onap.readthedocs.io',
              message: 'USER_CHAIN names another identity, and the caller lacks the trust permission.',
              status: 403,
            },
          },
        },
      },
      OtherError: {
        description: 'Any other refusal or failure, such as 503 while storage is unavailable or full.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 3002,
              helpURL: 'http://onap.readthedocs.io',
              message: 'Storage is unavailable. Try again.',
              status: 503,
            },
          },
        },
      },
      TooLarge: {
        description: 'The body or an event is over its limit.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5004,
              helpURL: 'http://onap.readthedocs.io',
              message: 'The request body is over the limit of 16777216 bytes.',
              status: 413,
            },
          },
        },
      },
      TooManyPolls: {
        description: 'Too many polls are waiting, or this member made too many empty ones.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5012,
              helpURL: 'http://onap.readthedocs.io',
              message: '10000 polls and tails are waiting already, which is the limit (--max-waiting-polls).',
              status: 429,
            },
          },
        },
      },
      WrongLogin: {
        description: 'The server runs with `--auth aaf`, and the password is wrong or expired.',
        content: {
          'application/json': {
            schema: { $ref: '#/components/schemas/Error' },
            example: {
              mrstatus: 5008,
              helpURL: 'http://onap.readthedocs.io',
              message: 'The identity or its password is wrong, or has expired.',
              status: 401,
            },
          },
        },
      },
    },
    schemas: {
      Error: {
        type: 'object',
        required: ['mrstatus', 'helpURL', 'message', 'status'],
        properties: {
          mrstatus: {
            type: 'integer',
            description: "The original's number for the error, which depends on the operation.",
          },
          helpURL: { type: 'string', description: "The link to ONAP's manual that the original sends." },
          message: { type: 'string', description: 'What went wrong, for people to read.' },
          status: { type: 'integer', description: 'The HTTP status.' },
          code: {
            type: 'string',
            enum: ['quota_exceeded'],
            description: "Only there when a team's quota refused the request, so that trying again soon will not help.",
          },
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
          transactionId: {
            type: 'string',
            description: 'An id for the request, on guarded topics under `--auth aaf` and with `--transaction-ids`.',
          },
        },
        example: { count: 1, serverTimeMs: 2 },
      },
      MirroredEvents: {
        type: 'object',
        required: ['events'],
        properties: {
          events: {
            type: 'array',
            description: 'The events, in rising order of their offsets.',
            maxItems: 10000,
            items: {
              type: 'object',
              required: ['offset', 'storedAt', 'via', 'base64'],
              properties: {
                offset: {
                  type: 'integer',
                  format: 'int64',
                  minimum: 0,
                  description: "The event's offset at the source.",
                },
                storedAt: {
                  type: 'integer',
                  format: 'int64',
                  minimum: 0,
                  description: 'When the source stored the event, in milliseconds since 1970.',
                },
                via: {
                  type: 'array',
                  description: "A mark for each topic that the event has passed, with the source's last.",
                  minItems: 1,
                  maxItems: 32,
                  items: { type: 'string', pattern: '^[A-Za-z0-9_-]{1,32}$' },
                },
                key: { type: 'string', description: "The event's key." },
                headers: {
                  type: 'object',
                  additionalProperties: { type: 'string' },
                  description: "The event's headers.",
                },
                base64: { type: 'string', description: "The event's bytes in base64." },
                binary: { type: 'boolean', description: 'True if the bytes are not to be read as UTF-8 text.' },
              },
            },
          },
        },
        example: {
          events: [
            { offset: 7, storedAt: 1767225600000, via: ['9f86d081884c7d65'], key: 'cell-7', base64: 'ZG93bg==' },
          ],
        },
      },
      MirrorReceipt: {
        type: 'object',
        required: ['stored', 'repeated', 'returned'],
        properties: {
          stored: { type: 'integer', minimum: 0, description: 'The events that were new.' },
          repeated: { type: 'integer', minimum: 0, description: 'The events that had arrived before.' },
          returned: { type: 'integer', minimum: 0, description: 'The events that had passed this topic before.' },
        },
        example: { stored: 1, repeated: 0, returned: 0 },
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
              properties: {
                offset: { type: 'integer', format: 'int64', description: "The event's position in the topic." },
                message: { type: 'string', description: "The event's text." },
              },
            },
          ],
        },
        example: ['{"cell":7,"state":"down"}'],
      },
      ConsumerGroup: {
        type: 'object',
        required: ['name', 'position', 'lag', 'leased', 'lastUsed'],
        properties: {
          name: { type: 'string', description: "The group's name." },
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
          lastUsed: {
            type: 'string',
            format: 'date-time',
            description: 'When the group was last used. Empty polls move this only now and then.',
          },
        },
        example: { name: 'dashboard', position: 40, lag: 2, leased: 0, lastUsed: '2026-12-18T21:00:00.000Z' },
      },
      Position: {
        type: 'object',
        description: 'Exactly one member.',
        properties: {
          to: {
            type: 'string',
            enum: ['start', 'end'],
            description: 'The oldest event that the topic holds, or the place after its newest.',
          },
          offset: {
            type: 'integer',
            format: 'int64',
            minimum: 0,
            description: 'The offset of the next event to consume. It must lie within what the topic holds.',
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
          maxAgeMs: {
            type: 'integer',
            format: 'int64',
            minimum: 1,
            description: 'How long an event is kept, in milliseconds.',
          },
          maxBytes: { type: 'integer', format: 'int64', minimum: 1, description: 'How many bytes of events are kept.' },
        },
        example: { maxAgeMs: 86400000, maxBytes: 1073741824 },
      },
      Retention: {
        type: 'object',
        required: ['maxAgeMs', 'startOffset', 'endOffset', 'bytes'],
        properties: {
          maxAgeMs: { type: 'integer', format: 'int64', description: 'How long an event is kept, in milliseconds.' },
          maxBytes: {
            type: 'integer',
            format: 'int64',
            description: 'How many bytes of events are kept. Absent if there is no limit.',
          },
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
          topicName: {
            type: 'string',
            description: "The topic's name: 1 to 249 of `A-Z a-z 0-9 . _ -`, but not `.` or `..`.",
          },
          topicDescription: { type: 'string', maxLength: 4096, description: 'What the topic carries.' },
          description: { type: 'string', maxLength: 4096, description: 'Stands in for `topicDescription`.' },
          partitionCount: {
            oneOf: [{ type: 'number' }, { type: 'string' }],
            description:
              'The number of partitions, which is ignored. A topic is one ordered log that any number of members can share.\n',
          },
          replicationCount: {
            oneOf: [{ type: 'number' }, { type: 'string' }],
            description: 'The number of copies, which is ignored. Storage decides how many there are.',
          },
          transactionEnabled: { type: 'boolean', description: 'Shown as `txenabled`, with no other effect.' },
          team: {
            type: 'string',
            maxLength: 255,
            description:
              "The team that it is to belong to. With `--auth teams` the default is the team that its name starts with, and otherwise the caller's own.",
          },
        },
        example: { topicName: 'alarms', topicDescription: 'Cell alarms' },
      },
      Acl: {
        type: 'object',
        description: 'The API keys that may publish to a topic (`writerAcl`) or consume from it (`readerAcl`).',
        required: ['enabled', 'users'],
        properties: {
          enabled: { type: 'boolean', description: 'Whether the list is in force. False means open to all.' },
          users: { type: 'array', items: { type: 'string' }, description: 'API keys. The owner is not listed.' },
        },
      },
      Topic: {
        type: 'object',
        required: ['name', 'description', 'owner', 'readerAcl', 'writerAcl'],
        properties: {
          name: { type: 'string', example: 'alarms', description: "The topic's name." },
          description: { type: 'string', description: 'What the topic carries.' },
          owner: {
            type: 'string',
            description: 'The API key or identity that owns the topic. Empty for an open topic.',
          },
          readerAcl: { $ref: '#/components/schemas/Acl' },
          writerAcl: { $ref: '#/components/schemas/Acl' },
        },
      },
      KeyDetails: {
        type: 'object',
        description: 'What is noted about an API key.',
        properties: {
          email: { type: 'string', maxLength: 320, description: "The address of the key's holder. No mail is sent." },
          description: { type: 'string', maxLength: 4096, description: 'What the key is for.' },
        },
        example: { email: '', description: 'Alarm collector' },
      },
      ApiKey: {
        type: 'object',
        required: ['key', 'aux'],
        properties: {
          key: {
            type: 'string',
            example: 'Wd3fK8aQp1ZxT5uB',
            description: "The key's public name, which a signed request sends.",
          },
          aux: { $ref: '#/components/schemas/KeyDetails' },
        },
      },
      NewApiKey: {
        type: 'object',
        required: ['key', 'secret', 'aux'],
        properties: {
          key: {
            type: 'string',
            example: 'Wd3fK8aQp1ZxT5uB',
            description: "The key's public name, which a signed request sends.",
          },
          secret: {
            type: 'string',
            format: 'password',
            description: 'The secret with which to sign. It is never shown again.',
          },
          aux: { $ref: '#/components/schemas/KeyDetails' },
        },
      },
      Metrics: {
        type: 'object',
        additionalProperties: {
          type: 'object',
          required: ['summary', 'raw'],
          properties: {
            summary: { type: 'string', description: 'The counter in words.' },
            raw: { oneOf: [{ type: 'number' }, { type: 'string' }], description: "The counter's value." },
          },
        },
        example: { recvTotalEvents: { summary: '42 events published', raw: 42 } },
      },
    },
  },
};
