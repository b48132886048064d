// Generated from openapi/operations.yaml by `npm run generate`. Do not edit.

export const document: object = {
  openapi: '3.0.3',
  info: {
    title: 'Operations',
    version: '1.0',
    description:
      "Trunkline's own routes, for the people and programs that run it. Those under `/api/v1` always need an AAF identity with\n`local.trunkline.api|<area>|read` for a GET, and `write` otherwise. Each tag names its area.\n",
  },
  servers: [{ url: '/' }],
  security: [{ identity: [] }],
  tags: [
    { name: 'Health', description: 'For load balancers and orchestrators.' },
    { name: 'Status', description: 'Area `status`.' },
    { name: 'Feeds', description: 'Area `feeds`, which reaches every feed whoever owns it.' },
    { name: 'Subscriptions', description: 'Area `feeds`.' },
    { name: 'Files', description: 'Area `feeds`.' },
    { name: 'Dead letters', description: 'Area `feeds`.' },
    { name: 'Topics', description: 'A topic is an ordered log of events.' },
    { name: 'Events', description: 'Publish events, poll for them as a consumer group, and acknowledge them.' },
    { name: 'Consumer groups', description: 'A consumer group remembers how far its programs have come in a topic.' },
    { name: 'Access', description: 'Area `access`. Changes are routes of AAF.' },
    {
      name: 'Components',
      description: 'Area `components`: configurations, and the feeds and topics that blueprints ask for.',
    },
    { name: 'Backup', description: 'Needs `local.trunkline.backup|*|read`, which no area includes.' },
  ],
  paths: {
    '/healthz': {
      get: {
        operationId: 'getLiveness',
        'x-access': 'public',
        security: [],
        tags: ['Health'],
        summary: 'Is the process alive?',
        responses: {
          '200': {
            description: 'It answers requests.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Healthy' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/readyz': {
      get: {
        operationId: 'getReadiness',
        'x-access': 'public',
        security: [],
        tags: ['Health'],
        summary: 'Can it take work?',
        responses: {
          '200': {
            description: 'Storage and every background worker are running.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Healthy' } } },
          },
          '503': {
            description:
              'Storage or a worker has stopped, the disk is full, or the server is stopping. `detail` says which.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/me': {
      get: {
        operationId: 'getCaller',
        'x-access': 'identity',
        tags: ['Status'],
        summary: 'Who am I, and what may I do here?',
        description: 'Any identity may ask.',
        responses: {
          '200': {
            description: 'The caller.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Caller' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/overview': {
      get: {
        operationId: 'getOverview',
        'x-access': 'status',
        tags: ['Status'],
        summary: 'Totals, and what is broken',
        responses: {
          '200': {
            description: 'The state of the whole installation.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Overview' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/feeds': {
      get: {
        operationId: 'pageFeeds',
        'x-access': 'feeds',
        tags: ['Feeds'],
        summary: 'List feeds with their health',
        parameters: [
          { $ref: '#/components/parameters/Search' },
          { $ref: '#/components/parameters/After' },
          { $ref: '#/components/parameters/Limit' },
        ],
        responses: {
          '200': {
            description: 'By id.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/FeedPage' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      post: {
        operationId: 'addFeed',
        'x-access': 'feeds',
        tags: ['Feeds'],
        summary: 'Create a feed',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/NewFeed' } } },
        },
        responses: {
          '201': {
            description: 'The feed.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Feed' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/feeds/{feedId}': {
      parameters: [{ $ref: '#/components/parameters/FeedId' }],
      get: {
        operationId: 'inspectFeed',
        'x-access': 'feeds',
        tags: ['Feeds'],
        summary: 'Read a feed with its health',
        responses: {
          '200': {
            description: 'The feed.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Feed' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      patch: {
        operationId: 'editFeed',
        'x-access': 'feeds',
        tags: ['Feeds'],
        summary: 'Change some fields of a feed',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/FeedChange' } } },
        },
        responses: {
          '200': {
            description: 'The feed.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Feed' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      delete: {
        operationId: 'removeFeed',
        'x-access': 'feeds',
        tags: ['Feeds'],
        summary: 'Delete a feed',
        responses: {
          '204': { description: 'Deleted. Its waiting files become dead letters.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/feeds/{feedId}/files': {
      parameters: [{ $ref: '#/components/parameters/FeedId' }],
      get: {
        operationId: 'pageFiles',
        'x-access': 'feeds',
        tags: ['Files'],
        summary: 'List what was published to a feed',
        parameters: [
          {
            name: 'name',
            in: 'query',
            description: 'Only this exact name.',
            schema: { type: 'string', maxLength: 1024 },
          },
          { $ref: '#/components/parameters/After' },
          { $ref: '#/components/parameters/Limit' },
        ],
        responses: {
          '200': {
            description: 'Newest first.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/PublishedFilePage' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/feeds/{feedId}/files/{fileId}': {
      parameters: [
        { $ref: '#/components/parameters/FeedId' },
        {
          name: 'fileId',
          in: 'path',
          required: true,
          description: "The file's name.",
          schema: { type: 'string', maxLength: 1024 },
          example: 'test.txt',
        },
      ],
      put: {
        operationId: 'publishAsOperator',
        'x-access': 'feeds',
        tags: ['Files'],
        summary: "Publish a file without one of the feed's logins",
        description: 'In all else it is `PUT /publish/{feedId}/{fileId}`. The log names the identity as the publisher.',
        parameters: [
          {
            name: 'File-Metadata',
            in: 'header',
            description: 'One JSON object, with no objects or arrays inside, that subscribers get with the file.',
            schema: { type: 'string', maxLength: 4096 },
          },
          {
            name: 'X-DMAAP-DR-META',
            in: 'header',
            deprecated: true,
            description: 'The older name of `File-Metadata`. If both are sent, they must be equal.',
            schema: { type: 'string', maxLength: 4096 },
          },
          {
            name: 'Content-Digest',
            in: 'header',
            description: 'RFC 9530, such as `sha-256=:…:`. A body that does not match is refused with 400.',
            schema: { type: 'string', maxLength: 1024 },
          },
          {
            name: 'Idempotency-Key',
            in: 'header',
            description: 'Makes a retry safe for 24 hours.',
            schema: { type: 'string', minLength: 1, maxLength: 255 },
          },
        ],
        requestBody: { content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } } },
        responses: {
          '201': {
            description: 'It is on disk, and queued for every active subscription.',
            content: {
              'application/json': {
                schema: { type: 'object', required: ['publishId'], properties: { publishId: { type: 'string' } } },
              },
            },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/files/{publishId}': {
      parameters: [{ $ref: '#/components/parameters/PublishId' }],
      get: {
        operationId: 'traceFile',
        'x-access': 'feeds',
        tags: ['Files'],
        summary: 'Follow one file from its publish to every attempt',
        responses: {
          '200': {
            description: 'What became of it.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/FileLife' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/files/{publishId}/content': {
      parameters: [{ $ref: '#/components/parameters/PublishId' }],
      get: {
        operationId: 'getFileContent',
        'x-access': 'feeds',
        tags: ['Files'],
        summary: 'Download a file that is still held',
        description:
          'A file is held while it waits for a subscription, while it is a dead letter, and while its feed keeps it. It comes\nas it was published, and always as an attachment of no particular type, so that no browser runs it.\n',
        parameters: [
          {
            name: 'Range',
            in: 'header',
            description:
              'One range of bytes, such as `bytes=1000-`. With several ranges or another unit, the whole file is sent.',
            schema: { type: 'string' },
          },
          {
            name: 'If-Range',
            in: 'header',
            description: "An `ETag` of this route. If it is not this file's, the whole file is sent.",
            schema: { type: 'string' },
          },
        ],
        responses: {
          '200': {
            description: 'The whole file.',
            headers: {
              'Accept-Ranges': { required: true, description: 'Always `bytes`.', schema: { type: 'string' } },
              'Content-Disposition': {
                required: true,
                description: "`attachment`, with the file's name.",
                schema: { type: 'string' },
              },
              'Content-Length': { required: true, description: 'The size of this reply.', schema: { type: 'string' } },
              'Content-Range': { description: 'Which bytes a 206 holds.', schema: { type: 'string' } },
              'Content-Security-Policy': {
                required: true,
                description: 'Forbids a browser to run anything in it.',
                schema: { type: 'string' },
              },
              'Cache-Control': {
                required: true,
                description: 'Keeps it out of shared caches.',
                schema: { type: 'string' },
              },
              ETag: { required: true, description: 'The publish id in quotes.', schema: { type: 'string' } },
            },
            content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
          },
          '206': {
            description: 'The range that was asked for.',
            headers: {
              'Accept-Ranges': { required: true, description: 'Always `bytes`.', schema: { type: 'string' } },
              'Content-Disposition': {
                required: true,
                description: "`attachment`, with the file's name.",
                schema: { type: 'string' },
              },
              'Content-Length': { required: true, description: 'The size of this reply.', schema: { type: 'string' } },
              'Content-Range': { description: 'Which bytes a 206 holds.', schema: { type: 'string' } },
              'Content-Security-Policy': {
                required: true,
                description: 'Forbids a browser to run anything in it.',
                schema: { type: 'string' },
              },
              'Cache-Control': {
                required: true,
                description: 'Keeps it out of shared caches.',
                schema: { type: 'string' },
              },
              ETag: { required: true, description: 'The publish id in quotes.', schema: { type: 'string' } },
            },
            content: { 'application/octet-stream': { schema: { type: 'string', format: 'binary' } } },
          },
          '404': {
            description: 'No such file is held, or the id names a retraction.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          '416': {
            description: 'The range starts after the end of the file.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/subscriptions': {
      get: {
        operationId: 'pageSubscriptions',
        'x-access': 'feeds',
        tags: ['Subscriptions'],
        summary: 'List subscriptions with their health',
        parameters: [
          {
            name: 'feedId',
            in: 'query',
            description: 'Only those of this feed.',
            schema: { type: 'integer', format: 'int64' },
          },
          { $ref: '#/components/parameters/After' },
          { $ref: '#/components/parameters/Limit' },
        ],
        responses: {
          '200': {
            description: 'By id.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/SubscriptionPage' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      post: {
        operationId: 'addSubscription',
        'x-access': 'feeds',
        tags: ['Subscriptions'],
        summary: 'Subscribe to a feed',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/NewSubscription' } } },
        },
        responses: {
          '201': {
            description: 'The subscription.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Subscription' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '409': {
            description: '`from` was given, and the feed keeps no files.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/subscriptions/{subId}': {
      parameters: [{ $ref: '#/components/parameters/SubId' }],
      get: {
        operationId: 'inspectSubscription',
        'x-access': 'feeds',
        tags: ['Subscriptions'],
        summary: 'Read a subscription with its health',
        responses: {
          '200': {
            description: 'The subscription.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Subscription' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      patch: {
        operationId: 'editSubscription',
        'x-access': 'feeds',
        tags: ['Subscriptions'],
        summary: 'Change some fields of a subscription',
        description: 'Any change, even an empty one, ends its back-off. What is left out stays as it is.',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/SubscriptionChange' } } },
        },
        responses: {
          '200': {
            description: 'The subscription.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Subscription' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      delete: {
        operationId: 'removeSubscription',
        'x-access': 'feeds',
        tags: ['Subscriptions'],
        summary: 'Delete a subscription',
        responses: {
          '204': { description: 'Deleted, with its waiting files and dead letters.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/subscriptions/{subId}/replay': {
      parameters: [{ $ref: '#/components/parameters/SubId' }],
      post: {
        operationId: 'replaySubscription',
        'x-access': 'feeds',
        tags: ['Subscriptions'],
        summary: "Send a range of the feed's kept files again",
        description:
          'The files and retractions are queued in the background, also after a restart, under their first publish ids and\nin publish order within a name. They take turns with new files.\n',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/Replay' } } },
        },
        responses: {
          '202': {
            description: "How many kept files lie in the range, before the subscription's `only` is applied.",
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Count' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          '409': {
            description: 'The feed keeps no files, or an earlier replay of this subscription is still being queued.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/subscriptions/{subId}/waiting': {
      parameters: [{ $ref: '#/components/parameters/SubId' }],
      get: {
        operationId: 'pageWaitingFiles',
        'x-access': 'feeds',
        tags: ['Subscriptions'],
        summary: 'List the files that a subscription has yet to get',
        parameters: [{ $ref: '#/components/parameters/After' }, { $ref: '#/components/parameters/Limit' }],
        responses: {
          '200': {
            description: 'Oldest first.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/WaitingFilePage' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/subscriptions/{subId}/dead-letters': {
      parameters: [{ $ref: '#/components/parameters/SubId' }],
      get: {
        operationId: 'pageDeadLetters',
        'x-access': 'feeds',
        tags: ['Dead letters'],
        summary: 'List the files that were given up',
        parameters: [{ $ref: '#/components/parameters/After' }, { $ref: '#/components/parameters/Limit' }],
        responses: {
          '200': {
            description: 'In publish order.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/DeadLetterPage' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      delete: {
        operationId: 'discardDeadLetters',
        'x-access': 'feeds',
        tags: ['Dead letters'],
        summary: 'Discard them all',
        responses: {
          '200': {
            description: 'How many there were.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Count' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/subscriptions/{subId}/dead-letters/redeliver': {
      parameters: [{ $ref: '#/components/parameters/SubId' }],
      post: {
        operationId: 'redeliverDeadLetters',
        'x-access': 'feeds',
        tags: ['Dead letters'],
        summary: 'Redeliver them all',
        description: 'They join the end of the queue in publish order, with their publish ids, and the back-off ends.',
        responses: {
          '200': {
            description: 'How many were queued.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Count' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/subscriptions/{subId}/dead-letters/{publishId}': {
      parameters: [{ $ref: '#/components/parameters/SubId' }, { $ref: '#/components/parameters/PublishId' }],
      delete: {
        operationId: 'discardDeadLetter',
        'x-access': 'feeds',
        tags: ['Dead letters'],
        summary: 'Discard one',
        responses: {
          '204': { description: 'Discarded.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/subscriptions/{subId}/dead-letters/{publishId}/redeliver': {
      parameters: [{ $ref: '#/components/parameters/SubId' }, { $ref: '#/components/parameters/PublishId' }],
      post: {
        operationId: 'redeliverDeadLetter',
        'x-access': 'feeds',
        tags: ['Dead letters'],
        summary: 'Redeliver one',
        responses: {
          '204': { description: 'It has joined the end of the queue.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/import': {
      post: {
        operationId: 'importProvisioning',
        'x-access': 'feeds',
        tags: ['Feeds'],
        summary: 'Take over the feeds, subscriptions and groups of an ONAP Data Router',
        description: 'All or nothing, with their ids and passwords. The body is its `/internal/prov`, of up to 64 MiB.',
        parameters: [
          { $ref: '#/components/parameters/DryRun' },
          {
            name: 'olderSpelling',
            in: 'query',
            description: 'Subscribers get `X-ATT-DR-*` headers.',
            schema: { type: 'boolean', default: false },
          },
        ],
        requestBody: {
          required: true,
          'x-max-bytes': 67108864,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/ProvisioningDump' } } },
        },
        responses: {
          '200': {
            description: 'What was taken over.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Imported' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/topics': {
      get: {
        operationId: 'pageTopics',
        'x-access': 'topics',
        tags: ['Topics'],
        summary: 'List topics with their health',
        parameters: [
          { $ref: '#/components/parameters/Search' },
          { $ref: '#/components/parameters/After' },
          { $ref: '#/components/parameters/Limit' },
        ],
        responses: {
          '200': {
            description: 'In order of creation.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/TopicPage' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      post: {
        operationId: 'addTopic',
        'x-access': 'topic-creator',
        tags: ['Topics'],
        summary: 'Create a topic',
        description: 'Creates an empty topic. A server may have 10,000 topics.',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/NewTopic' } } },
        },
        responses: {
          '201': {
            description: 'The new topic.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Topic' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '409': {
            description: 'A topic has this name already, or there are 10,000 topics.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/topics/{topic}': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      get: {
        operationId: 'inspectTopic',
        'x-access': 'topics',
        tags: ['Topics'],
        summary: 'Read a topic with its health',
        responses: {
          '200': {
            description: 'The topic.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Topic' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      patch: {
        operationId: 'editTopic',
        'x-access': 'topic-editor',
        tags: ['Topics'],
        summary: "Change a topic's description or retention",
        description:
          'What is left out stays as it is. Events beyond a new limit are removed, whether they have been consumed or not.',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/TopicChange' } } },
        },
        responses: {
          '204': { description: 'The topic is changed.' },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      delete: {
        operationId: 'removeTopic',
        'x-access': 'topic-owner',
        tags: ['Topics'],
        summary: 'Delete a topic',
        description: 'Deletes the topic with its events and its consumer groups. The name is free at once.',
        responses: {
          '204': { description: 'The topic is deleted.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/topics/{topic}/events': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      post: {
        operationId: 'publishToTopic',
        'x-access': 'topic-writer',
        tags: ['Events'],
        summary: 'Publish events to a topic',
        description:
          'Stores all of the events in their order, or none of them. The topic must exist. By default the body may have 16 MiB and one event 4 MiB. The body may be sent with `Content-Encoding: gzip`.',
        parameters: [
          {
            name: 'Idempotency-Key',
            in: 'header',
            description:
              'Makes a retry safe. For 24 hours, the same key with the same events on the same topic stores nothing again.',
            schema: { type: 'string', minLength: 1, maxLength: 255 },
          },
        ],
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/NewEvents' } } },
        },
        responses: {
          '200': {
            description: 'The events are on disk.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/PublishedEvents' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          '413': {
            description: 'The body or one event is over its limit.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          '422': {
            description: 'The `Idempotency-Key` was used for other events.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/topics/{topic}/groups/{group}/poll': {
      parameters: [{ $ref: '#/components/parameters/Topic' }, { $ref: '#/components/parameters/GroupName' }],
      post: {
        operationId: 'pollEvents',
        'x-access': 'topic-reader',
        tags: ['Events'],
        summary: 'Take the next batch of events for a consumer group',
        description:
          'Answers as soon as the group has an event, or with no events after `waitMs`. The first poll creates the group. Every group gets every event, and the programs that poll as one group share them. The batch is leased to the caller: unless the lease is acknowledged in time, its events go to the group again. A batch stops at 8 MiB of events.',
        requestBody: {
          required: false,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/Poll' } } },
        },
        responses: {
          '200': {
            description: 'The batch, which may be empty.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/EventBatch' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          '429': {
            description: 'Too many polls and tails are waiting.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/topics/{topic}/groups/{group}/leases/{leaseId}/extend': {
      parameters: [
        { $ref: '#/components/parameters/Topic' },
        { $ref: '#/components/parameters/GroupName' },
        { $ref: '#/components/parameters/LeaseId' },
      ],
      post: {
        operationId: 'extendBatch',
        'x-access': 'topic-reader',
        tags: ['Events'],
        summary: 'Ask for more time for a batch',
        description: 'The lease then lasts `ackTimeoutMs` from now.',
        requestBody: {
          required: false,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/LeaseExtension' } } },
        },
        responses: {
          '200': {
            description: 'The lease with its new end.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Lease' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          '409': {
            description: 'The lease has ended, so its events go to the group again.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/topics/{topic}/groups/{group}/leases/{leaseId}/ack': {
      parameters: [
        { $ref: '#/components/parameters/Topic' },
        { $ref: '#/components/parameters/GroupName' },
        { $ref: '#/components/parameters/LeaseId' },
      ],
      post: {
        operationId: 'acknowledgeBatch',
        'x-access': 'topic-reader',
        tags: ['Events'],
        summary: 'Acknowledge a batch',
        description:
          "The group is done with the batch's events, and does not get them again. Repeating one of the group's last 64 acknowledgements is harmless.",
        responses: {
          '204': { description: 'The acknowledgement is on disk.' },
          '404': { $ref: '#/components/responses/NotFound' },
          '409': {
            description: 'The lease has ended, so its events go to the group again.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/topics/{topic}/groups/{group}/leases/{leaseId}/release': {
      parameters: [
        { $ref: '#/components/parameters/Topic' },
        { $ref: '#/components/parameters/GroupName' },
        { $ref: '#/components/parameters/LeaseId' },
      ],
      post: {
        operationId: 'releaseBatch',
        'x-access': 'topic-reader',
        tags: ['Events'],
        summary: 'Give a batch back to its group',
        description: "Ends the lease early. The batch's events go to the group again at once.",
        responses: {
          '204': { description: 'The batch is given back.' },
          '404': { $ref: '#/components/responses/NotFound' },
          '409': {
            description: 'The lease has ended, so its events go to the group again.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/topics/{topic}/tail': {
      parameters: [{ $ref: '#/components/parameters/Topic' }],
      get: {
        operationId: 'tailTopic',
        'x-access': 'topic-reader',
        tags: ['Events'],
        summary: 'Follow a topic as Server-Sent Events',
        description:
          "Uses no group and consumes nothing. Each message's `id` is the event's offset, and its `data` is the event as JSON, in the form that a poll gives. The stream goes at the reader's pace, and ends when the reader loses access.",
        parameters: [
          {
            name: 'from',
            in: 'query',
            description: 'Where to begin: `start` for the oldest event, `end` for new events only, or an offset.',
            schema: { type: 'string', pattern: '^(start|end|[0-9]{1,15})$', default: 'end' },
            example: 'start',
          },
          {
            name: 'filter',
            in: 'query',
            description:
              'A filter as JSON text, such as `{"class":"Equals","field":"state","value":"down"}`. Only events whose `data` matches are sent.',
            schema: { type: 'string', maxLength: 16384 },
          },
          {
            name: 'limit',
            in: 'query',
            description: 'End the stream after this many events. Without it the stream stays open.',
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
            description: 'The stream of events.',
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
          '404': { $ref: '#/components/responses/NotFound' },
          '429': {
            description: 'Too many polls and tails are waiting.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/topics/{topic}/groups/{group}': {
      parameters: [{ $ref: '#/components/parameters/Topic' }, { $ref: '#/components/parameters/GroupName' }],
      get: {
        operationId: 'inspectGroup',
        'x-access': 'topic-reader',
        tags: ['Consumer groups'],
        summary: "Read a consumer group's position and lag",
        description: 'Tells how far the group has come, and how many events it has yet to acknowledge.',
        responses: {
          '200': {
            description: 'The consumer group.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Group' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      delete: {
        operationId: 'removeGroup',
        'x-access': 'topic-reader',
        tags: ['Consumer groups'],
        summary: 'Delete a consumer group',
        description:
          "Forgets the group's position and ends its leases. A later poll under its name starts a new group.",
        responses: {
          '204': { description: 'The consumer group is deleted.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/topics/{topic}/groups/{group}/position': {
      parameters: [{ $ref: '#/components/parameters/Topic' }, { $ref: '#/components/parameters/GroupName' }],
      put: {
        operationId: 'moveGroup',
        'x-access': 'topic-reader',
        tags: ['Consumer groups'],
        summary: 'Move a consumer group, to replay or to skip events',
        description: 'Creates the group if it is new. Its leases end, and it goes on from the new position.',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/GroupPosition' } } },
        },
        responses: {
          '200': {
            description: 'The consumer group at its new position.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Group' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/groups': {
      get: {
        operationId: 'pageGroups',
        'x-access': 'topics',
        tags: ['Consumer groups'],
        summary: 'List consumer groups with their lag',
        parameters: [
          {
            name: 'topic',
            in: 'query',
            description: 'Only those of this topic.',
            schema: { type: 'string', maxLength: 249 },
          },
          { $ref: '#/components/parameters/After' },
          { $ref: '#/components/parameters/Limit' },
        ],
        responses: {
          '200': {
            description: 'In order of creation.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/GroupPage' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/namespaces': {
      get: {
        operationId: 'pageNamespaces',
        'x-access': 'identity',
        tags: ['Access'],
        summary: 'List the namespaces that the caller may read',
        description: 'Any identity may ask.',
        parameters: [
          {
            name: 'after',
            in: 'query',
            description: 'The `next` of the page before.',
            schema: { type: 'string', maxLength: 255 },
          },
          { $ref: '#/components/parameters/Limit' },
        ],
        responses: {
          '200': {
            description: 'By name.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/NamespacePage' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/access-check': {
      get: {
        operationId: 'checkAccess',
        'x-access': 'identity',
        tags: ['Access'],
        summary: 'May this identity do this, and through which role?',
        description: 'Any identity may ask about itself. Asking about another needs the area.',
        parameters: [
          {
            name: 'identity',
            in: 'query',
            required: true,
            description: 'Who.',
            schema: { type: 'string', maxLength: 255 },
            example: 'bot@shop.example.org',
          },
          {
            name: 'type',
            in: 'query',
            required: true,
            description: "The permission's type.",
            schema: { type: 'string', maxLength: 255 },
            example: 'org.example.shop.order',
          },
          {
            name: 'instance',
            in: 'query',
            required: true,
            description: 'Its instance.',
            schema: { type: 'string', maxLength: 1024 },
            example: 'eu',
          },
          {
            name: 'action',
            in: 'query',
            required: true,
            description: 'Its action.',
            schema: { type: 'string', maxLength: 255 },
            example: 'read',
          },
        ],
        responses: {
          '200': {
            description: 'The answer.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/AccessAnswer' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/components': {
      get: {
        operationId: 'listComponents',
        'x-access': 'components',
        tags: ['Components'],
        summary: 'List the names of the components',
        responses: {
          '200': {
            description: 'The names.',
            content: { 'application/json': { schema: { type: 'array', items: { type: 'string' } } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/components/{name}': {
      parameters: [
        {
          name: 'name',
          in: 'path',
          required: true,
          description: 'Its name.',
          schema: { $ref: '#/components/schemas/Name' },
          example: 'collector',
        },
      ],
      get: {
        operationId: 'getComponent',
        'x-access': 'components',
        tags: ['Components'],
        summary: 'Read what is stored for a component, unbound',
        responses: {
          '200': {
            description: 'The component.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Component' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      put: {
        operationId: 'putComponent',
        'x-access': 'components',
        tags: ['Components'],
        summary: "Store a component's configuration",
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/Component' } } },
        },
        responses: {
          '204': { description: 'Stored.' },
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      delete: {
        operationId: 'deleteComponent',
        'x-access': 'components',
        tags: ['Components'],
        summary: "Delete a component's configuration",
        responses: {
          '204': { description: 'Deleted.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/deployments': {
      get: {
        operationId: 'listDeployments',
        'x-access': 'components',
        tags: ['Components'],
        summary: 'List the names of the deployments',
        responses: {
          '200': {
            description: 'The names.',
            content: { 'application/json': { schema: { type: 'array', items: { type: 'string' } } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/deployments/{name}': {
      parameters: [
        {
          name: 'name',
          in: 'path',
          required: true,
          description: 'Its name.',
          schema: { $ref: '#/components/schemas/Name' },
          example: 'collector',
        },
      ],
      put: {
        operationId: 'applyDeployment',
        'x-access': 'components',
        tags: ['Components'],
        summary: 'Make feeds, topics and components match a description',
        description:
          'All or nothing. What an earlier call made under this name, and this one no longer asks for, is removed.',
        parameters: [{ $ref: '#/components/parameters/DryRun' }],
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/Deployment' } } },
        },
        responses: {
          '200': {
            description: 'The result.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Deployed' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      delete: {
        operationId: 'destroyDeployment',
        'x-access': 'components',
        tags: ['Components'],
        summary: 'Remove what a deployment made',
        parameters: [{ $ref: '#/components/parameters/DryRun' }],
        responses: {
          '200': {
            description: 'The result.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Deployed' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/api/v1/backup': {
      get: {
        operationId: 'getBackup',
        'x-access': 'backup',
        tags: ['Backup'],
        summary: 'Take a consistent copy of a server or a cluster',
        description:
          "The reply begins within seconds, however long the copy takes. A body or events that storage has lost are left out, and listed in the archive's `left-out.jsonl`. A reply that is broken off is no backup.",
        responses: {
          '200': {
            description: 'A tar archive for `trunkline restore`. It holds every password.',
            headers: {
              'X-Content-Bytes': {
                required: true,
                description:
                  'About how large the database and the bodies in it are, for showing progress. 0 if not known.',
                schema: { type: 'string', pattern: '^\\d+$' },
              },
            },
            content: { 'application/x-tar': { schema: { type: 'string', format: 'binary' } } },
          },
          '409': {
            description: 'Another backup is being taken, on any node.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
  },
  components: {
    securitySchemes: { identity: { type: 'http', scheme: 'basic', description: 'An AAF identity.' } },
    parameters: {
      After: {
        name: 'after',
        in: 'query',
        description: 'The `next` of the page before.',
        schema: { type: 'string', pattern: '^[0-9]{1,15}(-[0-9]{1,15})?$' },
      },
      Limit: {
        name: 'limit',
        in: 'query',
        description: 'The most items on a page.',
        schema: { type: 'integer', minimum: 1, maximum: 500, default: 100 },
      },
      Search: {
        name: 'search',
        in: 'query',
        description: 'Part of the name, in any letter case.',
        schema: { type: 'string', maxLength: 255 },
      },
      DryRun: {
        name: 'dryRun',
        in: 'query',
        description: 'Change nothing.',
        schema: { type: 'boolean', default: false },
      },
      FeedId: {
        name: 'feedId',
        in: 'path',
        required: true,
        description: 'The feed.',
        schema: { type: 'integer', format: 'int64' },
        example: 1,
      },
      SubId: {
        name: 'subId',
        in: 'path',
        required: true,
        description: 'The subscription.',
        schema: { type: 'integer', format: 'int64' },
        example: 1,
      },
      PublishId: {
        name: 'publishId',
        in: 'path',
        required: true,
        description: 'What the publish was answered with.',
        schema: { type: 'string', maxLength: 255 },
        example: '1797627600000.trunkline',
      },
      Topic: {
        name: 'topic',
        in: 'path',
        required: true,
        description: 'Its name.',
        schema: { type: 'string', maxLength: 249 },
        example: 'alarms',
      },
      GroupName: {
        name: 'group',
        in: 'path',
        required: true,
        description: 'The name of the consumer group. A topic may have 10,000 groups.',
        schema: { type: 'string', maxLength: 255 },
        example: 'dashboard',
      },
      LeaseId: {
        name: 'leaseId',
        in: 'path',
        required: true,
        description: 'The `lease.id` of the batch, from the reply to the poll.',
        schema: { type: 'string', maxLength: 255 },
        example: '5f1c0de2a7b94c3d8e6f0a12',
      },
    },
    responses: {
      BadRequest: {
        description: 'A parameter or field is wrong. `detail` names it.',
        content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
      },
      NotFound: {
        description: 'There is no such thing.',
        content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
      },
      Problem: {
        description: 'Another refusal or a failure.',
        content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
      },
    },
    schemas: {
      Healthy: { type: 'object', required: ['status'], properties: { status: { type: 'string', enum: ['ok'] } } },
      Count: {
        type: 'object',
        required: ['count'],
        properties: { count: { type: 'integer', format: 'int64', minimum: 0 } },
      },
      Caller: {
        type: 'object',
        required: ['id', 'auth', 'version', 'reads', 'writes'],
        properties: {
          id: { type: 'string' },
          auth: { type: 'string', enum: ['open', 'aaf'], description: "The server's `--auth`." },
          version: { type: 'string', description: "The server's." },
          reads: { type: 'array', items: { type: 'string' }, description: 'Areas of this API.' },
          writes: { type: 'array', items: { type: 'string' }, description: 'Areas of this API.' },
        },
      },
      Overview: {
        type: 'object',
        required: ['time', 'problems', 'files', 'events'],
        properties: {
          time: { type: 'string', format: 'date-time' },
          problems: {
            type: 'array',
            items: { type: 'string' },
            description: 'What is wrong with the node that answers.',
          },
          freeDiskBytes: { type: 'integer', format: 'int64', description: 'Absent if the node stores nothing itself.' },
          files: {
            type: 'object',
            required: ['feeds', 'subscriptions', 'published', 'waiting', 'deadLetters', 'troubledCount', 'troubled'],
            properties: {
              feeds: { type: 'integer', format: 'int64', minimum: 0 },
              subscriptions: { type: 'integer', format: 'int64', minimum: 0 },
              published: {
                type: 'integer',
                format: 'int64',
                description: 'Two readings give a rate. One alone means nothing.',
              },
              waiting: { type: 'integer', format: 'int64', minimum: 0 },
              oldestWaitingSince: { type: 'string', format: 'date-time' },
              deadLetters: { type: 'integer', format: 'int64', minimum: 0 },
              troubledCount: { type: 'integer', format: 'int64', minimum: 0 },
              troubled: {
                type: 'array',
                description: 'The worst 20 of the subscriptions that are failing or have dead letters.',
                items: { $ref: '#/components/schemas/Subscription' },
              },
            },
          },
          events: {
            type: 'object',
            required: ['topics', 'groups', 'published', 'lag', 'troubledCount', 'troubled'],
            properties: {
              topics: { type: 'integer', format: 'int64', minimum: 0 },
              groups: { type: 'integer', format: 'int64', minimum: 0 },
              published: {
                type: 'integer',
                format: 'int64',
                description: 'Two readings give a rate. One alone means nothing.',
              },
              lag: { type: 'integer', format: 'int64', minimum: 0 },
              troubledCount: { type: 'integer', format: 'int64', minimum: 0 },
              troubled: {
                type: 'array',
                description: 'The worst 20 of the stalled groups.',
                items: { $ref: '#/components/schemas/Group' },
              },
            },
          },
        },
        example: {
          time: '2026-12-18T21:00:00.000Z',
          problems: [],
          files: {
            feeds: 1,
            subscriptions: 1,
            published: 96,
            waiting: 0,
            deadLetters: 0,
            troubledCount: 0,
            troubled: [],
          },
          events: { topics: 1, groups: 1, published: 42, lag: 2, troubledCount: 0, troubled: [] },
        },
      },
      DeliveryHealth: {
        type: 'string',
        enum: ['failing', 'deadLetters', 'suspended', 'paused', 'ok'],
        description:
          "`failing`: files wait, and the last attempt failed. A feed has the worst of its subscriptions' troubles.",
      },
      Feed: {
        type: 'object',
        required: [
          'id',
          'name',
          'version',
          'description',
          'owner',
          'aafInstance',
          'logins',
          'addresses',
          'suspended',
          'checkMd5',
          'createdAt',
          'health',
          'subscriptions',
          'waiting',
          'deadLetters',
        ],
        properties: {
          id: { type: 'integer', format: 'int64', minimum: 1 },
          name: { type: 'string' },
          version: { type: 'string' },
          description: { type: 'string' },
          owner: { type: 'string', description: 'It ends in `…` if it was imported, and only its start is known.' },
          aafInstance: { type: 'string' },
          logins: {
            type: 'array',
            items: { type: 'string' },
            description: 'Their names. This API never shows a password.',
          },
          addresses: { type: 'array', items: { type: 'string' } },
          suspended: { type: 'boolean' },
          checkMd5: {
            type: 'boolean',
            description:
              'Refuse a publish whose `Content-MD5` does not match its body. Otherwise that header is only passed on.',
          },
          keep: { $ref: '#/components/schemas/Keep' },
          kept: {
            type: 'object',
            description: 'What the feed keeps now. Absent, like `keep`, if it keeps nothing.',
            required: ['files', 'bytes'],
            properties: {
              files: { type: 'integer', format: 'int64', description: 'The number of files and retractions.' },
              bytes: { type: 'integer', format: 'int64', description: 'The size of their bodies together.' },
              since: { type: 'string', format: 'date-time', description: 'When the oldest was published.' },
            },
          },
          createdAt: { type: 'string', format: 'date-time' },
          lastPublishedAt: { type: 'string', format: 'date-time' },
          health: { $ref: '#/components/schemas/DeliveryHealth' },
          subscriptions: { type: 'integer', format: 'int64', minimum: 0 },
          waiting: { type: 'integer', format: 'int64', minimum: 0 },
          deadLetters: { type: 'integer', format: 'int64', minimum: 0 },
        },
        example: {
          id: 1,
          name: 'counters',
          version: 'v1',
          description: '',
          owner: 'demo',
          aafInstance: 'legacy',
          logins: ['collector'],
          addresses: [],
          suspended: false,
          checkMd5: false,
          createdAt: '2026-12-18T21:00:00.000Z',
          health: 'ok',
          subscriptions: 1,
          waiting: 0,
          deadLetters: 0,
        },
      },
      Keep: {
        type: 'object',
        description:
          'Which published files a feed keeps for replays and downloads, whether they have been delivered or not. With neither\nlimit it keeps none. In a change, a limit that is left out stays as it is, and 0 removes it.\n',
        properties: {
          maxAgeMs: {
            type: 'integer',
            format: 'int64',
            minimum: 0,
            description: 'How long after its publish a file is kept.',
          },
          maxBytes: {
            type: 'integer',
            format: 'int64',
            minimum: 0,
            description: 'The most to keep. Beyond it, the oldest files go.',
          },
        },
      },
      FeedChange: {
        type: 'object',
        properties: {
          description: { type: 'string', maxLength: 1000 },
          owner: {
            type: 'string',
            minLength: 1,
            maxLength: 255,
            description: 'The `X-DMAAP-DR-ON-BEHALF-OF` that may manage it. At creation the default is the caller.',
          },
          logins: {
            type: 'array',
            description: 'All who may publish. One without a password keeps the password that it has.',
            minItems: 1,
            maxItems: 1000,
            items: {
              type: 'object',
              required: ['id'],
              properties: {
                id: { type: 'string', maxLength: 60 },
                password: { type: 'string', format: 'password', maxLength: 100 },
              },
            },
          },
          addresses: {
            type: 'array',
            description: 'The IP addresses and CIDR blocks that may publish. Empty means any.',
            maxItems: 1000,
            items: { type: 'string', maxLength: 49 },
          },
          suspended: { type: 'boolean' },
          checkMd5: {
            type: 'boolean',
            description:
              'Refuse a publish whose `Content-MD5` does not match its body. Otherwise that header is only passed on.',
          },
          keep: { $ref: '#/components/schemas/Keep' },
        },
        example: { suspended: true },
      },
      NewFeed: {
        type: 'object',
        required: ['name', 'logins'],
        properties: {
          name: { type: 'string', minLength: 1, maxLength: 255 },
          version: { type: 'string', maxLength: 20, default: 'v1' },
          description: { type: 'string', maxLength: 1000 },
          owner: {
            type: 'string',
            minLength: 1,
            maxLength: 255,
            description: 'The `X-DMAAP-DR-ON-BEHALF-OF` that may manage it. At creation the default is the caller.',
          },
          logins: {
            type: 'array',
            description: 'All who may publish. One without a password keeps the password that it has.',
            minItems: 1,
            maxItems: 1000,
            items: {
              type: 'object',
              required: ['id'],
              properties: {
                id: { type: 'string', maxLength: 60 },
                password: { type: 'string', format: 'password', maxLength: 100 },
              },
            },
          },
          addresses: {
            type: 'array',
            description: 'The IP addresses and CIDR blocks that may publish. Empty means any.',
            maxItems: 1000,
            items: { type: 'string', maxLength: 49 },
          },
          checkMd5: {
            type: 'boolean',
            description:
              'Refuse a publish whose `Content-MD5` does not match its body. Otherwise that header is only passed on.',
          },
          keep: { $ref: '#/components/schemas/Keep' },
          aafInstance: {
            type: 'string',
            maxLength: 255,
            pattern: '^([^!]|$)',
            description: 'With `--auth aaf`, the instance of the permissions that guard it. The default is `legacy`.',
          },
        },
        example: { name: 'counters', logins: [{ id: 'collector', password: 'change-me' }] },
      },
      FeedPage: {
        type: 'object',
        required: ['items'],
        properties: {
          items: { type: 'array', items: { $ref: '#/components/schemas/Feed' } },
          next: { type: 'string', description: 'The `after` of the next page. Absent on the last.' },
        },
        example: {
          items: [
            {
              id: 1,
              name: 'counters',
              version: 'v1',
              description: '',
              owner: 'demo',
              aafInstance: 'legacy',
              logins: ['collector'],
              addresses: [],
              suspended: false,
              checkMd5: false,
              createdAt: '2026-12-18T21:00:00.000Z',
              health: 'ok',
              subscriptions: 1,
              waiting: 0,
              deadLetters: 0,
            },
          ],
        },
      },
      Subscription: {
        type: 'object',
        required: [
          'id',
          'feedId',
          'feedName',
          'url',
          'user',
          'owner',
          'use100',
          'metadataOnly',
          'decompress',
          'privileged',
          'followRedirect',
          'suspended',
          'paused',
          'only',
          'headerNames',
          'authentication',
          'digest',
          'signed',
          'replaying',
          'createdAt',
          'health',
          'waiting',
          'deadLetters',
        ],
        properties: {
          id: { type: 'integer', format: 'int64', minimum: 1 },
          feedId: { type: 'integer', format: 'int64', minimum: 1 },
          feedName: { type: 'string' },
          url: { type: 'string' },
          user: { type: 'string' },
          owner: { type: 'string' },
          use100: { type: 'boolean' },
          metadataOnly: { type: 'boolean' },
          decompress: { type: 'boolean' },
          privileged: { type: 'boolean' },
          followRedirect: { type: 'boolean' },
          suspended: {
            type: 'boolean',
            description: 'Waiting files are held, and files that are published meanwhile are never delivered to it.',
          },
          paused: {
            type: 'boolean',
            description: 'Nothing is sent and nothing is given up. Files that are published meanwhile wait too.',
          },
          only: {
            type: 'array',
            description:
              'It gets only the files whose whole name matches one of these patterns, or all if there is none. A pattern may\nhave `*`, `?`, `[a-z]`, `[!a-z]` and `{a,b}`. Letter case counts.\n',
            maxItems: 20,
            items: { type: 'string', minLength: 1, maxLength: 255 },
          },
          concurrency: {
            type: 'integer',
            minimum: 0,
            maximum: 256,
            description:
              "The most files in flight. Absent, or 0 in a change, means the server's `--delivery-concurrency`.",
          },
          rateLimit: {
            type: 'number',
            minimum: 0,
            maximum: 1000000,
            description:
              'The most files to send in a second, such as 50 or 0.1. Absent, or 0 in a change, means no limit.',
          },
          headerNames: {
            type: 'array',
            items: { type: 'string' },
            description: 'The headers that are added. Their values are never shown.',
          },
          authentication: {
            type: 'string',
            enum: ['basic', 'bearer', 'oauth'],
            description: 'What goes into `Authorization`. `basic` is `user` with its password.',
          },
          oauth: {
            type: 'object',
            description: 'The OAuth client, without its secret.',
            required: ['tokenUrl', 'clientId'],
            properties: {
              tokenUrl: { type: 'string', maxLength: 1024, description: 'The token endpoint.' },
              clientId: { type: 'string', maxLength: 255, description: "The client's id there." },
              scope: { type: 'string', maxLength: 1024, description: 'The scopes to ask for, with spaces between.' },
              audience: { type: 'string', maxLength: 1024, description: 'For token servers that want one.' },
            },
          },
          clientCertificate: {
            type: 'object',
            description: 'The certificate that is shown to an HTTPS subscriber.',
            required: ['subject', 'expiresAt'],
            properties: {
              subject: { type: 'string', description: 'Its distinguished name.' },
              expiresAt: { type: 'string', format: 'date-time', description: 'The end of its validity.' },
            },
          },
          digest: { type: 'boolean', description: 'Each delivery has a `Content-Digest` of the bytes that are sent.' },
          signed: { type: 'boolean', description: 'Each delivery has a digest and an RFC 9421 signature.' },
          replaying: {
            type: 'boolean',
            description: 'A replay is still being queued, so `waiting` is not complete yet.',
          },
          createdAt: { type: 'string', format: 'date-time' },
          health: { $ref: '#/components/schemas/DeliveryHealth' },
          waiting: { type: 'integer', format: 'int64', minimum: 0 },
          oldestWaitingSince: { type: 'string', format: 'date-time' },
          nextAttemptAt: {
            type: 'string',
            format: 'date-time',
            description: 'Absent if none is planned. It may have passed.',
          },
          deadLetters: { type: 'integer', format: 'int64', minimum: 0 },
          lastAttempt: {
            type: 'object',
            required: ['at', 'status'],
            properties: {
              at: { type: 'string', format: 'date-time' },
              status: { type: 'integer', description: 'The HTTP status, or -1 for no answer.' },
              error: { type: 'string', description: 'Why there was no answer.' },
              answer: {
                type: 'string',
                description:
                  "The first 1 KiB of the body of an answer other than 2xx. It is the subscriber's text, not HTML.",
              },
              durationMs: { type: 'integer', description: 'How long the attempt took.' },
            },
          },
        },
        example: {
          id: 1,
          feedId: 1,
          feedName: 'counters',
          url: 'http://127.0.0.1:7070/',
          user: '',
          owner: 'demo',
          use100: false,
          metadataOnly: false,
          decompress: false,
          privileged: false,
          followRedirect: false,
          suspended: false,
          paused: false,
          only: [],
          headerNames: [],
          authentication: 'basic',
          digest: false,
          signed: false,
          replaying: false,
          createdAt: '2026-12-18T21:00:00.000Z',
          health: 'ok',
          waiting: 0,
          deadLetters: 0,
        },
      },
      SubscriptionChange: {
        type: 'object',
        properties: {
          url: {
            type: 'string',
            maxLength: 256,
            description: 'Each file is PUT here with a slash and its name appended.',
          },
          user: { type: 'string', maxLength: 60 },
          password: { type: 'string', format: 'password', maxLength: 32 },
          owner: {
            type: 'string',
            minLength: 1,
            maxLength: 255,
            description: 'The `X-DMAAP-DR-ON-BEHALF-OF` that may manage it. At creation the default is the caller.',
          },
          use100: { type: 'boolean' },
          metadataOnly: { type: 'boolean' },
          decompress: { type: 'boolean' },
          privileged: { type: 'boolean' },
          followRedirect: { type: 'boolean' },
          suspended: {
            type: 'boolean',
            description: 'Waiting files are held, and files that are published meanwhile are never delivered to it.',
          },
          paused: {
            type: 'boolean',
            description: 'Nothing is sent and nothing is given up. Files that are published meanwhile wait too.',
          },
          only: {
            type: 'array',
            description:
              'It gets only the files whose whole name matches one of these patterns, or all if there is none. A pattern may\nhave `*`, `?`, `[a-z]`, `[!a-z]` and `{a,b}`. Letter case counts.\n',
            maxItems: 20,
            items: { type: 'string', minLength: 1, maxLength: 255 },
          },
          concurrency: {
            type: 'integer',
            minimum: 0,
            maximum: 256,
            description:
              "The most files in flight. Absent, or 0 in a change, means the server's `--delivery-concurrency`.",
          },
          rateLimit: {
            type: 'number',
            minimum: 0,
            maximum: 1000000,
            description:
              'The most files to send in a second, such as 50 or 0.1. Absent, or 0 in a change, means no limit.',
          },
          headers: {
            type: 'object',
            description:
              'Headers to add to each delivery, by name. Those left out stay, and an empty value removes one.',
            maxProperties: 20,
            additionalProperties: { type: 'string', maxLength: 4096 },
          },
          bearerToken: {
            type: 'string',
            format: 'password',
            maxLength: 8192,
            description: 'Sent as `Bearer`, in place of the login or the OAuth client. An empty one removes it.',
          },
          oauth: { $ref: '#/components/schemas/OAuthClient' },
          clientCertificate: { $ref: '#/components/schemas/ClientCertificate' },
          digest: { type: 'boolean', description: 'Each delivery has a `Content-Digest` of the bytes that are sent.' },
          signingSecret: {
            type: 'string',
            format: 'password',
            maxLength: 255,
            description:
              'Signs each delivery by RFC 9421 with `hmac-sha256`. At least 32 characters; an empty one removes it.',
          },
        },
        example: { url: 'http://127.0.0.1:7070/' },
      },
      OAuthClient: {
        type: 'object',
        description:
          'Deliveries carry a token of the client credentials grant, in place of the login or the bearer token. `tokenUrl`,\n`clientId` and `clientSecret` go together. An empty object removes the client.\n',
        properties: {
          tokenUrl: { type: 'string', maxLength: 1024, description: 'The token endpoint.' },
          clientId: { type: 'string', maxLength: 255, description: "The client's id there." },
          clientSecret: {
            type: 'string',
            format: 'password',
            maxLength: 1024,
            description: "The client's secret there.",
          },
          scope: { type: 'string', maxLength: 1024, description: 'The scopes to ask for, with spaces between.' },
          audience: { type: 'string', maxLength: 1024, description: 'For token servers that want one.' },
          authentication: {
            type: 'string',
            enum: ['basic', 'body'],
            description: 'Whether the id and the secret go into a Basic header, as by default, or into the form.',
          },
        },
      },
      ClientCertificate: {
        type: 'object',
        description: 'Shown to an HTTPS subscriber that asks for one. An empty object removes it.',
        properties: {
          certificate: { type: 'string', maxLength: 32768, description: 'PEM, followed by its chain if it has one.' },
          key: {
            type: 'string',
            format: 'password',
            maxLength: 16384,
            description: 'Its private key as PEM, not encrypted.',
          },
        },
      },
      Replay: {
        type: 'object',
        required: ['from'],
        properties: {
          from: {
            type: 'string',
            maxLength: 40,
            description:
              'The earliest publish. `start`, a time such as `2026-12-18T21:00:00Z`, or an age such as `1h`.',
          },
          to: {
            type: 'string',
            maxLength: 40,
            description: 'The latest publish, as a time or an age. The default is now.',
          },
        },
        example: { from: '1h' },
      },
      NewSubscription: {
        type: 'object',
        required: ['feedId', 'url'],
        properties: {
          feedId: { type: 'integer', format: 'int64', minimum: 1 },
          url: {
            type: 'string',
            maxLength: 256,
            description: 'Each file is PUT here with a slash and its name appended.',
          },
          user: { type: 'string', maxLength: 60 },
          password: { type: 'string', format: 'password', maxLength: 32 },
          owner: {
            type: 'string',
            minLength: 1,
            maxLength: 255,
            description: 'The `X-DMAAP-DR-ON-BEHALF-OF` that may manage it. At creation the default is the caller.',
          },
          use100: { type: 'boolean' },
          metadataOnly: { type: 'boolean' },
          decompress: { type: 'boolean' },
          privileged: { type: 'boolean' },
          followRedirect: { type: 'boolean' },
          suspended: {
            type: 'boolean',
            description: 'Waiting files are held, and files that are published meanwhile are never delivered to it.',
          },
          paused: {
            type: 'boolean',
            description: 'Nothing is sent and nothing is given up. Files that are published meanwhile wait too.',
          },
          only: {
            type: 'array',
            description:
              'It gets only the files whose whole name matches one of these patterns, or all if there is none. A pattern may\nhave `*`, `?`, `[a-z]`, `[!a-z]` and `{a,b}`. Letter case counts.\n',
            maxItems: 20,
            items: { type: 'string', minLength: 1, maxLength: 255 },
          },
          concurrency: {
            type: 'integer',
            minimum: 0,
            maximum: 256,
            description:
              "The most files in flight. Absent, or 0 in a change, means the server's `--delivery-concurrency`.",
          },
          rateLimit: {
            type: 'number',
            minimum: 0,
            maximum: 1000000,
            description:
              'The most files to send in a second, such as 50 or 0.1. Absent, or 0 in a change, means no limit.',
          },
          headers: {
            type: 'object',
            description:
              'Headers to add to each delivery, by name. Those left out stay, and an empty value removes one.',
            maxProperties: 20,
            additionalProperties: { type: 'string', maxLength: 4096 },
          },
          bearerToken: {
            type: 'string',
            format: 'password',
            maxLength: 8192,
            description: 'Sent as `Bearer`, in place of the login or the OAuth client. An empty one removes it.',
          },
          oauth: { $ref: '#/components/schemas/OAuthClient' },
          clientCertificate: { $ref: '#/components/schemas/ClientCertificate' },
          digest: { type: 'boolean', description: 'Each delivery has a `Content-Digest` of the bytes that are sent.' },
          signingSecret: {
            type: 'string',
            format: 'password',
            maxLength: 255,
            description:
              'Signs each delivery by RFC 9421 with `hmac-sha256`. At least 32 characters; an empty one removes it.',
          },
          from: {
            type: 'string',
            maxLength: 40,
            description: "It also gets the feed's kept files since then. `start`, a time, or an age such as `1h`.",
          },
        },
        example: { feedId: 1, url: 'http://127.0.0.1:7070/' },
      },
      SubscriptionPage: {
        type: 'object',
        required: ['items'],
        properties: {
          items: { type: 'array', items: { $ref: '#/components/schemas/Subscription' } },
          next: { type: 'string', description: 'The `after` of the next page. Absent on the last.' },
        },
        example: {
          items: [
            {
              id: 1,
              feedId: 1,
              feedName: 'counters',
              url: 'http://127.0.0.1:7070/',
              user: '',
              owner: 'demo',
              use100: false,
              metadataOnly: false,
              decompress: false,
              privileged: false,
              followRedirect: false,
              suspended: false,
              paused: false,
              only: [],
              headerNames: [],
              authentication: 'basic',
              digest: false,
              signed: false,
              replaying: false,
              createdAt: '2026-12-18T21:00:00.000Z',
              health: 'ok',
              waiting: 0,
              deadLetters: 0,
            },
          ],
        },
      },
      WaitingFile: {
        type: 'object',
        required: ['publishId', 'name', 'method', 'size', 'queuedAt', 'attempts'],
        properties: {
          publishId: { type: 'string' },
          name: { type: 'string' },
          method: { type: 'string', enum: ['PUT', 'DELETE'], description: '`DELETE` is a retraction.' },
          size: { type: 'integer', format: 'int64', minimum: 0 },
          queuedAt: { type: 'string', format: 'date-time' },
          attempts: { type: 'integer', format: 'int64', minimum: 0 },
          lastStatus: { type: 'integer', description: 'The HTTP status, or -1 for no answer.' },
          lastError: { type: 'string', description: 'Why there was no answer.' },
          lastAnswer: {
            type: 'string',
            description:
              "The first 1 KiB of the body of an answer other than 2xx. It is the subscriber's text, not HTML.",
          },
          lastDurationMs: { type: 'integer', description: 'How long the attempt took.' },
          nextAttemptAt: {
            type: 'string',
            format: 'date-time',
            description: 'Absent if none is planned. It may have passed.',
          },
        },
      },
      WaitingFilePage: {
        type: 'object',
        required: ['items'],
        properties: {
          items: { type: 'array', items: { $ref: '#/components/schemas/WaitingFile' } },
          next: { type: 'string', description: 'The `after` of the next page. Absent on the last.' },
        },
        example: {
          items: [
            {
              publishId: '1797627600000.trunkline',
              name: 'day1.csv',
              method: 'PUT',
              size: 2048,
              queuedAt: '2026-12-18T21:00:00.000Z',
              attempts: 0,
            },
          ],
        },
      },
      DeadLetter: {
        type: 'object',
        required: ['publishId', 'name', 'method', 'size', 'reason', 'attempts', 'givenUpAt'],
        properties: {
          publishId: { type: 'string' },
          name: { type: 'string' },
          method: { type: 'string', enum: ['PUT', 'DELETE'], description: '`DELETE` is a retraction.' },
          size: { type: 'integer', format: 'int64', minimum: 0 },
          reason: { type: 'string', enum: ['notRetryable', 'retriesExhausted', 'diskFull', 'other'] },
          attempts: { type: 'integer', format: 'int64', minimum: 0 },
          lastStatus: { type: 'integer', description: 'The HTTP status, or -1 for no answer.' },
          lastError: { type: 'string', description: 'Why there was no answer.' },
          lastAnswer: {
            type: 'string',
            description:
              "The first 1 KiB of the body of an answer other than 2xx. It is the subscriber's text, not HTML.",
          },
          lastDurationMs: { type: 'integer', description: 'How long the attempt took.' },
          givenUpAt: { type: 'string', format: 'date-time' },
        },
      },
      DeadLetterPage: {
        type: 'object',
        required: ['items'],
        properties: {
          items: { type: 'array', items: { $ref: '#/components/schemas/DeadLetter' } },
          next: { type: 'string', description: 'The `after` of the next page. Absent on the last.' },
        },
        example: {
          items: [
            {
              publishId: '1797627600000.trunkline',
              name: 'day1.csv',
              method: 'PUT',
              size: 2048,
              reason: 'notRetryable',
              attempts: 1,
              lastStatus: 404,
              givenUpAt: '2026-12-18T21:00:00.000Z',
            },
          ],
        },
      },
      PublishedFile: {
        type: 'object',
        required: ['publishId', 'feedId', 'name', 'method', 'size', 'publishedAt', 'publisher', 'sourceIp', 'held'],
        properties: {
          publishId: { type: 'string' },
          feedId: { type: 'integer', format: 'int64', minimum: 1 },
          name: { type: 'string' },
          method: { type: 'string', enum: ['PUT', 'DELETE'], description: '`DELETE` is a retraction.' },
          size: { type: 'integer', format: 'int64', minimum: 0 },
          contentType: { type: 'string' },
          publishedAt: { type: 'string', format: 'date-time' },
          publisher: { type: 'string' },
          sourceIp: { type: 'string' },
          held: { type: 'boolean', description: 'Its content can still be downloaded.' },
        },
        example: {
          publishId: '1797627600000.trunkline',
          name: 'day1.csv',
          method: 'PUT',
          size: 2048,
          feedId: 1,
          publishedAt: '2026-12-18T21:00:00.000Z',
          publisher: 'collector',
          sourceIp: '127.0.0.1',
          held: false,
        },
      },
      PublishedFilePage: {
        type: 'object',
        required: ['items'],
        properties: {
          items: { type: 'array', items: { $ref: '#/components/schemas/PublishedFile' } },
          next: { type: 'string', description: 'The `after` of the next page. Absent on the last.' },
        },
        example: {
          items: [
            {
              publishId: '1797627600000.trunkline',
              name: 'day1.csv',
              method: 'PUT',
              size: 2048,
              feedId: 1,
              publishedAt: '2026-12-18T21:00:00.000Z',
              publisher: 'collector',
              sourceIp: '127.0.0.1',
              held: false,
            },
          ],
        },
      },
      FileLife: {
        type: 'object',
        required: ['file', 'deliveries'],
        properties: {
          file: { $ref: '#/components/schemas/PublishedFile' },
          deliveries: {
            type: 'array',
            items: {
              type: 'object',
              required: ['subscriptionId', 'state', 'steps'],
              properties: {
                subscriptionId: { type: 'integer', format: 'int64', minimum: 1 },
                state: { type: 'string', enum: ['waiting', 'awaitingRelease', 'delivered', 'deadLetter', 'discarded'] },
                nextAttemptAt: {
                  type: 'string',
                  format: 'date-time',
                  description: 'Absent if none is planned. It may have passed.',
                },
                steps: {
                  type: 'array',
                  description: 'Oldest first. Over all subscriptions, the newest 10,000 are told.',
                  items: {
                    type: 'object',
                    required: ['at', 'url'],
                    properties: {
                      at: { type: 'string', format: 'date-time' },
                      url: { type: 'string' },
                      status: { type: 'integer', description: 'The HTTP status, or -1 for no answer.' },
                      error: { type: 'string', description: 'Why there was no answer.' },
                      answer: {
                        type: 'string',
                        description:
                          "The first 1 KiB of the body of an answer other than 2xx. It is the subscriber's text, not HTML.",
                      },
                      durationMs: { type: 'integer', description: 'How long the attempt took.' },
                      givenUp: { type: 'string', enum: ['notRetryable', 'retriesExhausted', 'diskFull', 'other'] },
                    },
                  },
                },
              },
            },
          },
        },
        example: {
          file: {
            publishId: '1797627600000.trunkline',
            name: 'day1.csv',
            method: 'PUT',
            size: 2048,
            feedId: 1,
            publishedAt: '2026-12-18T21:00:00.000Z',
            publisher: 'collector',
            sourceIp: '127.0.0.1',
            held: false,
          },
          deliveries: [
            {
              subscriptionId: 1,
              state: 'delivered',
              steps: [{ at: '2026-12-18T21:00:00.000Z', url: 'http://127.0.0.1:7070/day1.csv', status: 204 }],
            },
          ],
        },
      },
      ProvisioningDump: {
        type: 'object',
        required: ['feeds', 'subscriptions'],
        properties: {
          feeds: {
            type: 'array',
            maxItems: 100000,
            items: {
              type: 'object',
              required: ['feedid', 'name', 'version', 'authorization'],
              properties: {
                feedid: { type: 'integer', format: 'int32', minimum: 1 },
                name: { type: 'string', maxLength: 255 },
                version: { type: 'string', maxLength: 20 },
                description: { type: 'string', maxLength: 1000 },
                business_description: { type: 'string', maxLength: 1000 },
                publisher: { type: 'string', maxLength: 255 },
                groupid: { type: 'integer', format: 'int32' },
                aaf_instance: {
                  type: 'string',
                  maxLength: 255,
                  pattern: '^([^!]|$)',
                  description:
                    'With `--auth aaf`, the instance of the permissions that guard it. The default is `legacy`.',
                },
                suspend: { type: 'boolean' },
                deleted: { type: 'boolean' },
                authorization: {
                  type: 'object',
                  required: ['endpoint_ids'],
                  properties: {
                    classification: { type: 'string', maxLength: 32 },
                    endpoint_addrs: { type: 'array', maxItems: 1000, items: { type: 'string', maxLength: 255 } },
                    endpoint_ids: {
                      type: 'array',
                      maxItems: 1000,
                      items: {
                        type: 'object',
                        required: ['id'],
                        properties: {
                          id: { type: 'string', maxLength: 60 },
                          password: { type: 'string', format: 'password', maxLength: 100 },
                        },
                      },
                    },
                  },
                },
              },
            },
          },
          subscriptions: {
            type: 'array',
            maxItems: 100000,
            items: {
              type: 'object',
              required: ['subid', 'feedid', 'delivery'],
              properties: {
                subid: { type: 'integer', format: 'int32', minimum: 1 },
                feedid: { type: 'integer', format: 'int32', minimum: 1 },
                subscriber: { type: 'string', maxLength: 255 },
                groupid: { type: 'integer', format: 'int32' },
                aaf_instance: {
                  type: 'string',
                  maxLength: 255,
                  pattern: '^([^!]|$)',
                  description:
                    'With `--auth aaf`, the instance of the permissions that guard it. The default is `legacy`.',
                },
                metadataOnly: { type: 'boolean' },
                suspend: { type: 'boolean' },
                decompress: { type: 'boolean' },
                privilegedSubscriber: { type: 'boolean' },
                follow_redirect: { type: 'boolean' },
                delivery: {
                  type: 'object',
                  required: ['url'],
                  properties: {
                    url: {
                      type: 'string',
                      maxLength: 256,
                      description: 'Each file is PUT here with a slash and its name appended.',
                    },
                    user: { type: 'string', maxLength: 60 },
                    password: { type: 'string', format: 'password', maxLength: 32 },
                    use100: { type: 'boolean' },
                  },
                },
              },
            },
          },
          groups: {
            type: 'array',
            maxItems: 100000,
            items: {
              type: 'object',
              required: ['authid', 'name'],
              properties: {
                groupid: { type: 'integer', format: 'int32', minimum: 1 },
                authid: { type: 'string', maxLength: 100 },
                name: { type: 'string', maxLength: 50 },
                description: { type: 'string', maxLength: 255 },
                classification: { type: 'string', maxLength: 20 },
                members: { type: 'string', maxLength: 255 },
              },
            },
          },
          parameters: { type: 'object', additionalProperties: true },
        },
        example: {
          feeds: [
            {
              feedid: 700,
              name: 'legacy-counters',
              version: 'v1',
              publisher: 'demo',
              authorization: { endpoint_ids: [{ id: 'collector', password: 'change-me' }] },
            },
          ],
          subscriptions: [
            {
              subid: 900,
              feedid: 700,
              subscriber: 'demo',
              delivery: { url: 'http://127.0.0.1:7070/', user: '', password: '' },
            },
          ],
        },
      },
      Imported: {
        type: 'object',
        required: ['feeds', 'subscriptions', 'groups', 'warnings'],
        properties: {
          feeds: { type: 'integer', format: 'int64', minimum: 0 },
          subscriptions: { type: 'integer', format: 'int64', minimum: 0 },
          groups: { type: 'integer', format: 'int64', minimum: 0 },
          warnings: { type: 'array', items: { type: 'string' } },
        },
      },
      ConsumingHealth: {
        type: 'string',
        enum: ['stalled', 'behind', 'ok'],
        description:
          "`behind`: it has lag. `stalled`: an event has waited five minutes, and the group has not moved for as long. A topic has the worst of its groups'.",
      },
      Topic: {
        type: 'object',
        required: [
          'name',
          'description',
          'owner',
          'createdAt',
          'events',
          'bytes',
          'startOffset',
          'endOffset',
          'maxAgeMs',
          'groups',
          'lag',
          'health',
        ],
        properties: {
          name: { type: 'string' },
          description: { type: 'string' },
          owner: { type: 'string' },
          createdAt: { type: 'string', format: 'date-time' },
          events: { type: 'integer', format: 'int64', minimum: 0 },
          bytes: { type: 'integer', format: 'int64', minimum: 0 },
          startOffset: { type: 'integer', format: 'int64', minimum: 0 },
          endOffset: { type: 'integer', format: 'int64', minimum: 0 },
          maxAgeMs: { type: 'integer', format: 'int64', minimum: 0 },
          maxBytes: { type: 'integer', format: 'int64', minimum: 0 },
          groups: { type: 'integer', format: 'int64', minimum: 0 },
          lag: { type: 'integer', format: 'int64', description: 'Of the group that is furthest behind.' },
          health: { $ref: '#/components/schemas/ConsumingHealth' },
        },
        example: {
          name: 'alarms',
          description: '',
          owner: '',
          createdAt: '2026-12-18T21:00:00.000Z',
          events: 42,
          bytes: 1176,
          startOffset: 0,
          endOffset: 42,
          maxAgeMs: 604800000,
          groups: 1,
          lag: 2,
          health: 'behind',
        },
      },
      NewTopic: {
        type: 'object',
        description: 'A topic to create.',
        required: ['name'],
        properties: {
          name: {
            type: 'string',
            description: "The topic's name: 1 to 249 of `A-Z a-z 0-9 . _ -`, but not `.` or `..`.",
          },
          description: { type: 'string', maxLength: 4096, description: 'What the topic is for.' },
          maxAgeMs: {
            type: 'integer',
            format: 'int64',
            minimum: 0,
            description:
              "How many milliseconds an event is kept. 0 means the server's `--event-max-age`, as for a new topic.",
          },
          maxBytes: {
            type: 'integer',
            format: 'int64',
            minimum: 0,
            description:
              "How many bytes of events are kept. 0 means the server's `--topic-max-size`, as for a new topic.",
          },
        },
        example: { name: 'alarms', description: 'Cell alarms' },
      },
      TopicChange: {
        type: 'object',
        description: 'The fields of a topic to change.',
        properties: {
          description: { type: 'string', maxLength: 4096, description: 'What the topic is for.' },
          maxAgeMs: {
            type: 'integer',
            format: 'int64',
            minimum: 0,
            description:
              "How many milliseconds an event is kept. 0 means the server's `--event-max-age`, as for a new topic.",
          },
          maxBytes: {
            type: 'integer',
            format: 'int64',
            minimum: 0,
            description:
              "How many bytes of events are kept. 0 means the server's `--topic-max-size`, as for a new topic.",
          },
        },
        example: { maxAgeMs: 86400000 },
      },
      NewEvent: {
        type: 'object',
        description: 'An event to publish. It has either `data` or `text`.',
        properties: {
          key: {
            type: 'string',
            description:
              'Events with the same key are handled in order, however many programs share a group. Up to 1,024 bytes.',
          },
          data: {
            type: 'object',
            additionalProperties: true,
            description: 'The event as a JSON object of up to 256 levels. Its member order and its digits are kept.',
          },
          text: {
            type: 'string',
            description: 'The event as any text. Text that is a JSON object is read back as `data`.',
          },
        },
      },
      NewEvents: {
        type: 'object',
        description: 'The events of one publish.',
        required: ['events'],
        properties: {
          events: {
            type: 'array',
            description: 'The events, in the order in which they are to be stored.',
            items: { $ref: '#/components/schemas/NewEvent' },
          },
        },
        example: {
          events: [
            { key: 'cell-7', data: { cell: 7, state: 'down' } },
            { key: 'cell-8', data: { cell: 8, state: 'up' } },
          ],
        },
      },
      PublishedEvents: {
        type: 'object',
        description: 'What a publish has stored.',
        required: ['count', 'repeated'],
        properties: {
          count: { type: 'integer', minimum: 0, description: 'The number of events that are stored.' },
          repeated: {
            type: 'boolean',
            description:
              'True if an earlier request with this `Idempotency-Key` stored the events, and this one added nothing.',
          },
        },
        example: { count: 2, repeated: false },
      },
      Poll: {
        type: 'object',
        description: 'Which events to take, and how long to wait for them.',
        properties: {
          limit: { type: 'integer', minimum: 1, description: 'The most events in the batch. The default is 100.' },
          waitMs: {
            type: 'integer',
            minimum: 0,
            description:
              "Milliseconds to wait while there is no event, up to the server's `--max-poll-wait`. The default is 10,000.",
          },
          from: {
            type: 'string',
            enum: ['start', 'end'],
            description:
              'Where the group begins if this poll creates it. The default is `end`, which gives new events only.',
          },
          filter: {
            type: 'object',
            additionalProperties: true,
            description:
              'Take only the events whose `data` matches, such as `{"class":"Equals","field":"state","value":"down"}`. The group passes over the others for good. As JSON it may have 16,384 characters.',
          },
          ackTimeoutMs: {
            type: 'integer',
            minimum: 1,
            maximum: 3600000,
            description:
              "Milliseconds from now in which to acknowledge the batch. The default is the server's `--ack-timeout`.",
          },
        },
        example: { from: 'start', limit: 10, waitMs: 1000 },
      },
      TopicEvent: {
        type: 'object',
        description: 'A stored event. It has `data` if it is a JSON object, and otherwise `text`.',
        required: ['offset', 'time'],
        properties: {
          offset: {
            type: 'integer',
            format: 'int64',
            minimum: 0,
            description: "The event's place in its topic, counted from 0.",
          },
          key: { type: 'string', description: 'The key that the event was published with. Absent if it has none.' },
          time: { type: 'string', format: 'date-time', description: 'When the event was stored.' },
          data: { type: 'object', additionalProperties: true, description: 'The event, if it is a JSON object.' },
          text: { type: 'string', description: 'The event, if it is not a JSON object.' },
        },
      },
      Lease: {
        type: 'object',
        description: "A caller's hold on a batch. While it lasts, nobody else in the group gets the batch's events.",
        required: ['id', 'expiresAt'],
        properties: {
          id: { type: 'string', description: 'The id with which to acknowledge, extend or release the batch.' },
          expiresAt: { type: 'string', format: 'date-time', description: 'When the events go to the group again.' },
        },
        example: { id: '5f1c0de2a7b94c3d8e6f0a12', expiresAt: '2026-12-18T21:00:30.000Z' },
      },
      LeaseExtension: {
        type: 'object',
        description: 'How much longer a batch is needed.',
        properties: {
          ackTimeoutMs: {
            type: 'integer',
            minimum: 1,
            maximum: 3600000,
            description:
              "Milliseconds from now in which to acknowledge the batch. The default is the server's `--ack-timeout`.",
          },
        },
        example: { ackTimeoutMs: 60000 },
      },
      EventBatch: {
        type: 'object',
        description: 'The events that a poll has taken. It has a `lease` unless it is empty.',
        required: ['events'],
        properties: {
          events: {
            type: 'array',
            description: 'The events, in the order of their offsets.',
            items: { $ref: '#/components/schemas/TopicEvent' },
          },
          lease: { $ref: '#/components/schemas/Lease' },
        },
        example: {
          events: [{ offset: 0, key: 'cell-7', time: '2026-12-18T21:00:00.000Z', data: { cell: 7, state: 'down' } }],
          lease: { id: '5f1c0de2a7b94c3d8e6f0a12', expiresAt: '2026-12-18T21:00:30.000Z' },
        },
      },
      GroupPosition: {
        type: 'object',
        description: 'A place in a topic. It has exactly one of its fields.',
        properties: {
          to: {
            type: 'string',
            enum: ['start', 'end'],
            description: 'The oldest event, or the place after the newest.',
          },
          offset: {
            type: 'integer',
            format: 'int64',
            minimum: 0,
            description: 'An offset within what the topic holds.',
          },
          time: {
            type: 'string',
            maxLength: 40,
            description: 'The first event that was stored at or after this time, such as `2026-12-18T21:00:00Z`.',
          },
        },
        example: { to: 'start' },
      },
      TopicPage: {
        type: 'object',
        required: ['items'],
        properties: {
          items: { type: 'array', items: { $ref: '#/components/schemas/Topic' } },
          next: { type: 'string', description: 'The `after` of the next page. Absent on the last.' },
        },
        example: {
          items: [
            {
              name: 'alarms',
              description: '',
              owner: '',
              createdAt: '2026-12-18T21:00:00.000Z',
              events: 42,
              bytes: 1176,
              startOffset: 0,
              endOffset: 42,
              maxAgeMs: 604800000,
              groups: 1,
              lag: 2,
              health: 'behind',
            },
          ],
        },
      },
      Group: {
        type: 'object',
        required: ['topic', 'name', 'position', 'lag', 'leased', 'lastUsed', 'health'],
        properties: {
          topic: { type: 'string' },
          name: { type: 'string' },
          position: { type: 'integer', format: 'int64', minimum: 0 },
          lag: { type: 'integer', format: 'int64', minimum: 0 },
          leased: { type: 'integer', format: 'int64', minimum: 0 },
          lastUsed: { type: 'string', format: 'date-time' },
          health: { $ref: '#/components/schemas/ConsumingHealth' },
        },
      },
      GroupPage: {
        type: 'object',
        required: ['items'],
        properties: {
          items: { type: 'array', items: { $ref: '#/components/schemas/Group' } },
          next: { type: 'string', description: 'The `after` of the next page. Absent on the last.' },
        },
        example: {
          items: [
            {
              topic: 'alarms',
              name: 'dashboard',
              position: 40,
              lag: 2,
              leased: 0,
              lastUsed: '2026-12-18T21:00:00.000Z',
              health: 'behind',
            },
          ],
        },
      },
      Namespace: {
        type: 'object',
        required: ['name', 'description'],
        properties: { name: { type: 'string' }, description: { type: 'string' } },
      },
      NamespacePage: {
        type: 'object',
        required: ['items'],
        properties: {
          items: { type: 'array', items: { $ref: '#/components/schemas/Namespace' } },
          next: { type: 'string', description: 'The `after` of the next page. Absent on the last.' },
        },
        example: { items: [{ name: 'org.example.shop', description: 'The shop' }] },
      },
      AccessAnswer: {
        type: 'object',
        required: ['allowed', 'reason', 'through'],
        properties: {
          allowed: { type: 'boolean' },
          reason: { type: 'string', description: 'The answer in words.' },
          through: {
            type: 'array',
            description:
              "The identity's roles with a grant that covers the permission. An expired membership gives nothing.",
            items: {
              type: 'object',
              required: ['role', 'grant', 'expiresAt', 'expired'],
              properties: {
                role: { type: 'string' },
                grant: { type: 'string', description: '`type|instance|action`' },
                expiresAt: { type: 'string', format: 'date-time' },
                expired: { type: 'boolean' },
              },
            },
          },
        },
      },
      Name: { type: 'string', pattern: '^[A-Za-z0-9_][A-Za-z0-9_.-]*$', maxLength: 200 },
      Component: {
        type: 'object',
        required: ['config'],
        properties: {
          config: { type: 'object', additionalProperties: true },
          dmaap: { type: 'object', additionalProperties: true, description: 'What `<<key>>` stands for.' },
          extras: { type: 'object', additionalProperties: true, description: 'Further keys, such as `policies`.' },
          address: {
            type: 'string',
            maxLength: 300,
            description: '`<host>:<port>`, for the components that call this one.',
          },
          offers: {
            type: 'array',
            maxItems: 1000,
            items: { type: 'string', maxLength: 1000 },
            description: 'Other names by which `{{ }}` finds it.',
          },
        },
        example: {
          config: { out: '<<alarms>>' },
          dmaap: { alarms: { topic_url: 'http://127.0.0.1:3904/events/alarms' } },
        },
      },
      Text: {
        description:
          'Text, or `{"concat":[…]}` or `{"get_attribute":[node, key…]}`, which are worked out as nodes are made.',
        oneOf: [{ type: 'string' }, { type: 'object', additionalProperties: true }],
      },
      FeedNode: {
        type: 'object',
        required: ['node', 'use'],
        properties: {
          node: { type: 'string', minLength: 1, maxLength: 255 },
          use: {
            type: 'string',
            enum: ['new', 'either', 'existing', 'shared'],
            description: '`either` makes it if it is missing. `shared` does too, and never removes it.',
          },
          id: { $ref: '#/components/schemas/Text' },
          name: { $ref: '#/components/schemas/Text' },
          version: { $ref: '#/components/schemas/Text' },
          description: { $ref: '#/components/schemas/Text' },
          classification: { $ref: '#/components/schemas/Text' },
        },
      },
      TopicNode: {
        type: 'object',
        required: ['node', 'use'],
        properties: {
          node: { type: 'string', minLength: 1, maxLength: 255 },
          use: {
            type: 'string',
            enum: ['new', 'either', 'existing', 'shared'],
            description: '`either` makes it if it is missing. `shared` does too, and never removes it.',
          },
          fqtn: { $ref: '#/components/schemas/Text' },
          name: { $ref: '#/components/schemas/Text' },
          description: { $ref: '#/components/schemas/Text' },
          transactional: { type: 'boolean' },
          replicationCase: { $ref: '#/components/schemas/Text' },
          globalMrUrl: { $ref: '#/components/schemas/Text' },
        },
      },
      Bridge: {
        type: 'object',
        description:
          'A side that is no feed of the deployment is outside it. An outside target needs the three other fields.',
        required: ['source', 'target'],
        properties: {
          source: { type: 'string', minLength: 1, maxLength: 255 },
          target: { type: 'string', minLength: 1, maxLength: 255 },
          url: { $ref: '#/components/schemas/Text' },
          username: { $ref: '#/components/schemas/Text' },
          password: { $ref: '#/components/schemas/Text' },
        },
      },
      Stream: {
        type: 'object',
        required: ['kind', 'target'],
        properties: {
          kind: {
            type: 'string',
            enum: ['publish_files', 'subscribe_to_files', 'publish_events', 'subscribe_to_events'],
          },
          target: { type: 'string', minLength: 1, maxLength: 255 },
          location: { $ref: '#/components/schemas/Text' },
          clientRole: { $ref: '#/components/schemas/Text' },
          username: { $ref: '#/components/schemas/Text' },
          password: { $ref: '#/components/schemas/Text' },
          scheme: { $ref: '#/components/schemas/Text' },
          host: { $ref: '#/components/schemas/Text' },
          port: { $ref: '#/components/schemas/Text' },
          route: { $ref: '#/components/schemas/Text' },
          decompress: { type: 'boolean' },
          privileged: { type: 'boolean' },
        },
      },
      ComponentNode: {
        type: 'object',
        required: ['node', 'type', 'config', 'streams'],
        properties: {
          node: { type: 'string', minLength: 1, maxLength: 255 },
          name: { $ref: '#/components/schemas/Text' },
          type: { type: 'string', maxLength: 255, description: 'The end of a generated name.' },
          config: {
            type: 'object',
            additionalProperties: true,
            description: 'It may hold the same functions as a text.',
          },
          streams: { type: 'array', maxItems: 1000, items: { $ref: '#/components/schemas/Stream' } },
          extras: { type: 'object', additionalProperties: true },
          address: { type: 'string', maxLength: 300 },
          offers: { type: 'array', maxItems: 1000, items: { type: 'string', maxLength: 1000 } },
        },
      },
      Deployment: {
        type: 'object',
        properties: {
          source: {
            type: 'string',
            maxLength: 4096,
            description: 'Where it came from. An unrelated source may not take the name over.',
          },
          feeds: { type: 'array', maxItems: 1000, items: { $ref: '#/components/schemas/FeedNode' } },
          topics: { type: 'array', maxItems: 1000, items: { $ref: '#/components/schemas/TopicNode' } },
          bridges: { type: 'array', maxItems: 1000, items: { $ref: '#/components/schemas/Bridge' } },
          components: { type: 'array', maxItems: 100, items: { $ref: '#/components/schemas/ComponentNode' } },
          outputs: { type: 'object', additionalProperties: true },
        },
        example: {
          topics: [{ node: 'alarms', use: 'either', name: 'cells.alarms' }],
          components: [
            {
              node: 'main',
              name: 'collector',
              type: 'collector',
              config: { out: '<<alarms>>' },
              streams: [{ kind: 'publish_events', target: 'alarms' }],
            },
          ],
        },
      },
      Deployed: {
        type: 'object',
        required: ['components', 'outputs', 'changes', 'warnings'],
        properties: {
          components: {
            type: 'object',
            additionalProperties: {
              type: 'object',
              required: ['dmaap', 'config'],
              properties: {
                dmaap: { type: 'object', additionalProperties: true },
                config: { type: 'object', additionalProperties: true },
              },
            },
          },
          outputs: { type: 'object', additionalProperties: true },
          changes: {
            type: 'array',
            items: {
              type: 'object',
              required: ['action', 'kind', 'name'],
              properties: {
                action: { type: 'string', enum: ['create', 'update', 'delete'] },
                kind: {
                  type: 'string',
                  enum: ['feed', 'topic', 'publisher', 'subscriber', 'client', 'identity', 'component'],
                },
                name: { type: 'string' },
              },
            },
          },
          warnings: { type: 'array', items: { type: 'string' } },
        },
      },
      Problem: {
        type: 'object',
        description: 'An error, in the form of RFC 9457.',
        required: ['title', 'status', 'code', 'detail'],
        properties: {
          title: { type: 'string', description: 'The phrase of the HTTP status.' },
          status: { type: 'integer', minimum: 400, maximum: 599, description: 'The HTTP status of the reply.' },
          code: {
            type: 'string',
            description:
              'A stable name for the kind of error, for programs to act on. `docs/errors.md` explains each. A later release\nmay add codes, so treat one that you do not know by its `status`.\n',
            enum: [
              'aaf_mismatch',
              'backup_running',
              'bad_file_name',
              'blacklisted',
              'broken_upload',
              'busy',
              'conflict',
              'cross_site',
              'delivery_loop',
              'denied',
              'digest_mismatch',
              'disk_full',
              'duplicate',
              'events_lost',
              'exists',
              'idempotency_key_reused',
              'in_use',
              'internal_error',
              'invalid_input',
              'is_setting',
              'keeps_nothing',
              'lease_gone',
              'limit_reached',
              'may_not_publish',
              'no_identity',
              'no_permission',
              'no_such_credential',
              'no_such_membership',
              'no_such_namespace',
              'no_such_permission',
              'no_such_role',
              'no_such_route',
              'not_found',
              'not_in_group',
              'not_owner',
              'not_privileged',
              'not_ready',
              'not_trusted',
              'policy',
              'range_outside',
              'refused',
              'refused_by_middleware',
              'replay_under_way',
              'stopping',
              'storage_unavailable',
              'too_large',
              'too_many_polls',
              'unknown_host',
              'unsupported_type',
              'wrong_login',
              'wrong_method',
            ],
          },
          detail: { type: 'string', description: 'What went wrong, for people to read. The wording may change.' },
          problems: {
            type: 'array',
            description: 'Where a request has several things wrong with it, each of them.',
            items: {
              type: 'object',
              required: ['where', 'detail'],
              properties: {
                where: { type: 'string', description: 'The place in the request that is wrong.' },
                detail: { type: 'string', description: 'What is wrong at that place.' },
              },
            },
          },
        },
        example: {
          title: 'Bad Request',
          status: 400,
          code: 'invalid_input',
          detail: 'Field authorization.endpoint_ids is required.',
        },
      },
    },
  },
};
