// Generated from openapi/dr-publishing.yaml by `npm run generate`. Do not edit.

export const document: object = {
  openapi: '3.0.3',
  info: {
    title: 'Data Router publishing and logs',
    version: '2.0',
    description:
      "Publish files to a feed and see what became of them. A 204 means that the file is on disk, queued for every active\nsubscription. Each subscription then gets it at least once, as a `PUT` to its delivery URL.\n\nWith `--auth aaf`, a feed that has an `aaf_instance` takes an AAF identity in place of its endpoint logins. Logs and\nreleases need a permission or a source in `--trusted-net`; a feed's log is also open to those who may publish to it.\n",
  },
  servers: [{ url: '/' }],
  security: [{}, { identity: [] }],
  tags: [
    { name: 'Files', description: 'Publish, retract and release.' },
    { name: 'Logs', description: 'What was published, delivered and given up.' },
  ],
  paths: {
    '/publish/{feedId}/{fileId}': {
      parameters: [
        { $ref: '#/components/parameters/FeedId' },
        {
          name: 'fileId',
          in: 'path',
          required: true,
          description: "The file's name, without a slash. It is not a key, so the same name twice is two files.",
          schema: { type: 'string', maxLength: 1024 },
          example: 'counters.csv',
        },
        {
          name: 'X-DMAAP-DR-META',
          'x-aliases': ['X-ATT-DR-META'],
          in: 'header',
          description: 'One flat JSON object, passed to subscribers byte for byte.',
          schema: { type: 'string', minLength: 1, maxLength: 4096 },
          example: '{"cell":"7"}',
        },
        {
          name: 'X-Trunkline-Via',
          in: 'header',
          description:
            'Set on each delivery, to the feeds that the file has passed. Pass it on, so that a loop can be ended.',
          schema: { type: 'string', maxLength: 1024 },
        },
        {
          name: 'Idempotency-Key',
          in: 'header',
          description:
            'Makes a retry safe. For 24 hours, the same key on the same feed returns the first publish id and delivers\nnothing again. The same key with another method, name or body is 422.\n',
          schema: { type: 'string', minLength: 1, maxLength: 255 },
        },
      ],
      put: {
        operationId: 'publishFile',
        'x-access': 'endpoint-login',
        security: [{ endpointLogin: [] }, { identity: [] }],
        tags: ['Files'],
        summary: 'Publish a file',
        description:
          "The body is streamed and may have any type and size. The query string, `Content-Type`, `Content-Language`,\n`Content-MD5`, `Content-Range` and the caller's own `X-` headers are passed to subscribers, but for those that\nproxies set, such as `X-Forwarded-For`.\n",
        parameters: [
          {
            name: 'Content-Digest',
            in: 'header',
            description: 'RFC 9530, such as `sha-256=:…:`. A body that does not match is refused with 400.',
            schema: { type: 'string', maxLength: 1024 },
          },
        ],
        requestBody: {
          content: {
            'application/octet-stream': { schema: { type: 'string', format: 'binary' } },
            'text/plain': { schema: { type: 'string', example: 'cell,drops' } },
            '*/*': { schema: { type: 'string', format: 'binary' } },
          },
        },
        responses: {
          '204': {
            description: 'Stored.',
            headers: {
              'X-DMAAP-DR-PUBLISH-ID': {
                required: true,
                description: 'Names this publish in deliveries and logs.',
                schema: { $ref: '#/components/schemas/PublishId' },
              },
              'X-ATT-DR-PUBLISH-ID': {
                required: true,
                description: 'The same, for older clients.',
                schema: { $ref: '#/components/schemas/PublishId' },
              },
            },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '403': {
            description: 'The login or the address may not publish, or the feed is suspended or deleted.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          '404': {
            description: 'There is no such feed, or the name is not one path segment.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          '409': {
            description: 'The file has passed this feed before, or too many others.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          '422': {
            description: 'The `Idempotency-Key` was used for another request.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
      delete: {
        operationId: 'retractFile',
        'x-access': 'endpoint-login',
        security: [{ endpointLogin: [] }, { identity: [] }],
        tags: ['Files'],
        summary: 'Retract a file',
        description: 'Subscribers get a `DELETE`, after every earlier file of that name. The name need not be known.',
        responses: {
          '204': {
            description: 'Stored.',
            headers: {
              'X-DMAAP-DR-PUBLISH-ID': {
                required: true,
                description: 'Names this publish in deliveries and logs.',
                schema: { $ref: '#/components/schemas/PublishId' },
              },
              'X-ATT-DR-PUBLISH-ID': {
                required: true,
                description: 'The same, for older clients.',
                schema: { $ref: '#/components/schemas/PublishId' },
              },
            },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '403': {
            description: 'The login or the address may not publish, or the feed is suspended or deleted.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          '404': {
            description: 'There is no such feed, or the name is not one path segment.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          '409': {
            description: 'The file has passed this feed before, or too many others.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          '422': {
            description: 'The `Idempotency-Key` was used for another request.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/delete/{subId}/{publishId}': {
      delete: {
        operationId: 'releaseFile',
        'x-access': 'releaser',
        tags: ['Files'],
        summary: 'Release a file',
        description: 'A privileged subscriber says that it is done with a file, which is then not sent again.',
        parameters: [
          {
            name: 'subId',
            in: 'path',
            required: true,
            description: "The subscription's number. Anything else is 404.",
            schema: { type: 'string' },
            example: '1',
          },
          {
            name: 'publishId',
            in: 'path',
            required: true,
            description: 'From the `X-DMAAP-DR-PUBLISH-ID` header of the delivery.',
            schema: { type: 'string' },
            example: '1797627600000.trunkline',
          },
        ],
        responses: {
          '200': { description: 'Released.' },
          '401': {
            description: 'The subscription is not privileged.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          '404': {
            description: 'There is no such subscription, or it does not hold that file.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/feedlog/{feedId}': {
      parameters: [{ $ref: '#/components/parameters/FeedId' }],
      get: {
        operationId: 'getFeedLog',
        'x-access': 'feed-log-reader',
        tags: ['Logs'],
        summary: "Read a feed's log",
        description:
          'All `pub` records, then `del`, then `exp`, each oldest first. An empty result, also for an unknown feed, is\nexactly `[]`. With neither `start` nor `end` it covers the last 24 hours; with one, the 24 hours from or up to it.\n',
        parameters: [
          {
            name: 'type',
            in: 'query',
            description: 'One kind of record.',
            schema: { type: 'string', enum: ['pub', 'del', 'exp'] },
          },
          { name: 'publishId', in: 'query', description: 'One publish.', schema: { type: 'string' } },
          {
            name: 'filename',
            in: 'query',
            description: 'The whole file name, in its exact case. Narrows `pub` records only.',
            schema: { type: 'string' },
          },
          {
            name: 'statusCode',
            in: 'query',
            description: 'A status, `-1` for no answer, `success`, `redirect` or `failure`. Leaves out `exp` records.',
            schema: { type: 'string', pattern: '^([1-5][0-9][0-9]|-1|success|redirect|failure)$' },
          },
          {
            name: 'expiryReason',
            in: 'query',
            description: 'Implies `type=exp`.',
            schema: { $ref: '#/components/schemas/ExpiryReason' },
          },
          {
            name: 'start',
            in: 'query',
            description: 'The earliest time.',
            schema: { $ref: '#/components/schemas/Time' },
          },
          { name: 'end', in: 'query', description: 'The latest time.', schema: { $ref: '#/components/schemas/Time' } },
          { name: 'fields', in: 'query', description: 'The keys to keep, joined by `:`.', schema: { type: 'string' } },
        ],
        responses: {
          '200': {
            description: 'The records.',
            content: {
              'application/vnd.dmaap-dr.log-list; version=1.0': {
                schema: { type: 'array', items: { $ref: '#/components/schemas/LogRecord' } },
              },
            },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/sublog/{subId}': {
      parameters: [
        {
          name: 'subId',
          in: 'path',
          required: true,
          description: "The number at the end of the subscription's `links.self`.",
          schema: { type: 'integer', format: 'int64' },
          example: 1,
        },
      ],
      get: {
        operationId: 'getSubscriptionLog',
        'x-access': 'log-reader',
        tags: ['Logs'],
        summary: "Read a subscription's log",
        description:
          "The feed's `pub` records, then this subscription's `del` and `exp` records, as in the feed's log.",
        parameters: [
          {
            name: 'type',
            in: 'query',
            description: 'One kind of record.',
            schema: { type: 'string', enum: ['pub', 'del', 'exp'] },
          },
          { name: 'publishId', in: 'query', description: 'One publish.', schema: { type: 'string' } },
          {
            name: 'filename',
            in: 'query',
            description: 'The whole file name, in its exact case. Narrows `pub` records only.',
            schema: { type: 'string' },
          },
          {
            name: 'statusCode',
            in: 'query',
            description: 'A status, `-1` for no answer, `success`, `redirect` or `failure`. Leaves out `exp` records.',
            schema: { type: 'string', pattern: '^([1-5][0-9][0-9]|-1|success|redirect|failure)$' },
          },
          {
            name: 'expiryReason',
            in: 'query',
            description: 'Implies `type=exp`.',
            schema: { $ref: '#/components/schemas/ExpiryReason' },
          },
          {
            name: 'start',
            in: 'query',
            description: 'The earliest time.',
            schema: { $ref: '#/components/schemas/Time' },
          },
          { name: 'end', in: 'query', description: 'The latest time.', schema: { $ref: '#/components/schemas/Time' } },
          { name: 'fields', in: 'query', description: 'The keys to keep, joined by `:`.', schema: { type: 'string' } },
        ],
        responses: {
          '200': {
            description: 'The records.',
            content: {
              'application/vnd.dmaap-dr.log-list; version=1.0': {
                schema: { type: 'array', items: { $ref: '#/components/schemas/LogRecord' } },
              },
            },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
    '/statistics': {
      get: {
        operationId: 'getStatistics',
        'x-access': 'log-reader',
        tags: ['Logs'],
        summary: 'Count files and bytes for each subscription',
        description:
          'Needs `feedid` or `groupid`. Counts the deliveries answered 204, over the whole log unless narrowed.',
        parameters: [
          {
            name: 'feedid',
            in: 'query',
            description: 'Feed numbers, joined by `|`.',
            schema: { $ref: '#/components/schemas/IdList' },
            example: '1',
          },
          {
            name: 'groupid',
            in: 'query',
            description: 'The feeds of this group.',
            schema: { type: 'integer', format: 'int32' },
          },
          {
            name: 'subid',
            in: 'query',
            description: 'Subscription numbers, joined by `|`.',
            schema: { $ref: '#/components/schemas/IdList' },
          },
          { name: 'time', in: 'query', description: 'Minutes back from now.', schema: { type: 'integer', minimum: 1 } },
          {
            name: 'start_time',
            in: 'query',
            description: 'The earliest time.',
            schema: { $ref: '#/components/schemas/Time' },
          },
          {
            name: 'end_time',
            in: 'query',
            description: 'The latest time.',
            schema: { $ref: '#/components/schemas/Time' },
          },
          {
            name: 'output_type',
            in: 'query',
            description: '`csv` gives an attachment with the same columns in capitals.',
            schema: { type: 'string', enum: ['json', 'csv'], default: 'json' },
          },
        ],
        responses: {
          '200': {
            description: 'A row for each subscription.',
            headers: { 'Content-Disposition': { description: 'Names the CSV file.', schema: { type: 'string' } } },
            content: {
              'application/vnd.dmaap-dr.log-list; version=1.0': {
                schema: { type: 'array', items: { $ref: '#/components/schemas/StatisticsRow' } },
              },
              'application/octet-stream': { schema: { type: 'string', format: 'binary' } },
            },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
  },
  components: {
    securitySchemes: {
      identity: { type: 'http', scheme: 'basic', description: 'An AAF identity, with `--auth aaf`.' },
      endpointLogin: { type: 'http', scheme: 'basic', description: "One of the feed's `endpoint_ids`." },
    },
    parameters: {
      FeedId: {
        name: 'feedId',
        in: 'path',
        required: true,
        description: "The number at the end of the feed's `links.self`.",
        schema: { type: 'integer', format: 'int64' },
        example: 1,
      },
    },
    responses: {
      Problem: {
        description: 'Another refusal or a failure, such as 503 while the server stops or 507 for a full disk.',
        content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
      },
      BadRequest: {
        description: 'A header or parameter is wrong. `detail` names it.',
        content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
      },
    },
    schemas: {
      PublishId: {
        type: 'string',
        description: 'Rising epoch milliseconds, a dot, and the name of the node.',
        pattern: '^[0-9]{13}\\.[A-Za-z0-9._-]+$',
        example: '1797627600000.trunkline',
      },
      Time: {
        type: 'string',
        description: 'UTC as `2026-12-18T21:00:00Z`, the same with milliseconds, or epoch milliseconds. Inclusive.',
      },
      IdList: { type: 'string', pattern: '^[0-9]{1,15}(\\|[0-9]{1,15}){0,999}$' },
      ExpiryReason: { type: 'string', enum: ['notRetryable', 'retriesExhausted', 'diskFull', 'other'] },
      LogRecord: {
        type: 'object',
        description:
          'A publish (`pub`), an attempt to deliver (`del`) or a file given up (`exp`). `fields` may drop any key.',
        properties: {
          type: { type: 'string', enum: ['pub', 'del', 'exp'] },
          date: { type: 'string', format: 'date-time' },
          publishId: { $ref: '#/components/schemas/PublishId' },
          requestURI: { type: 'string', description: 'The URL published or delivered to.' },
          method: { type: 'string', enum: ['PUT', 'DELETE'] },
          contentType: { type: 'string', description: 'For a PUT that had one.' },
          contentLength: { type: 'integer', format: 'int64', description: 'For a PUT: the stored size in bytes.' },
          statusCode: { type: 'integer', description: 'For `pub` and `del`. -1 means that there was no answer.' },
          sourceIP: { type: 'string', description: 'For `pub`.' },
          endpointId: { type: 'string', description: 'For `pub`: the login.' },
          fileName: { type: 'string', description: 'For `pub`.' },
          deliveryId: { type: 'string', description: "For `del`: the subscription's user." },
          error: { type: 'string', description: 'For `del` with no answer: the cause.' },
          expiryReason: { $ref: '#/components/schemas/ExpiryReason' },
          attempts: { type: 'integer', description: 'For `exp`.' },
        },
        example: {
          type: 'pub',
          date: '2026-12-18T21:00:00.000Z',
          publishId: '1797627600000.trunkline',
          requestURI: 'http://127.0.0.1:3904/publish/1/counters.csv',
          method: 'PUT',
          contentType: 'text/csv',
          contentLength: 15,
          statusCode: 204,
          sourceIP: '127.0.0.1',
          endpointId: 'collector',
          fileName: 'counters.csv',
        },
      },
      StatisticsRow: {
        type: 'object',
        required: [
          'feedname',
          'feedid',
          'files_published',
          'publish_length',
          'files_delivered',
          'delivered_length',
          'subscriber_url',
          'subid',
          'publish_time',
          'delivery_time',
          'averagedelay',
        ],
        properties: {
          feedname: { type: 'string', example: 'counters' },
          feedid: { type: 'string', example: '1' },
          files_published: { type: 'string', example: '2' },
          publish_length: { type: 'string', description: 'Bytes.', example: '30' },
          files_delivered: { type: 'string', example: '2' },
          delivered_length: { type: 'string', description: 'Bytes.', example: '30' },
          subscriber_url: { type: 'string', description: 'Scheme, host and port.', example: 'http://127.0.0.1:7070' },
          subid: { type: 'string', example: '1' },
          publish_time: { type: 'string', description: 'Epoch milliseconds of the newest delivered file, or 0.' },
          delivery_time: { type: 'string', description: 'Epoch milliseconds of the latest delivery, or 0.' },
          averagedelay: { type: 'string', description: 'Seconds from publish to delivery.', example: '0.003' },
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
