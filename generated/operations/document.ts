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
        parameters: [
          { name: 'dryRun', in: 'query', description: 'Change nothing.', schema: { type: 'boolean', default: false } },
        ],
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
        parameters: [
          { name: 'dryRun', in: 'query', description: 'Change nothing.', schema: { type: 'boolean', default: false } },
        ],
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
        summary: 'Take a consistent copy of a single-machine server',
        responses: {
          '200': {
            description: 'A tar archive for `trunkline restore`. It holds every password.',
            headers: {
              'X-Content-Bytes': {
                required: true,
                description: 'The size of the database and the bodies in it, for showing progress.',
                schema: { type: 'string', pattern: '^\\d+$' },
              },
            },
            content: { 'application/x-tar': { schema: { type: 'string', format: 'binary' } } },
          },
          '409': {
            description: 'This is a cluster, or another backup is being taken.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: { $ref: '#/components/responses/Problem' },
        },
      },
    },
  },
  components: {
    securitySchemes: { identity: { type: 'http', scheme: 'basic', description: 'An AAF identity.' } },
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
          status: { type: 'integer', minimum: 400, maximum: 599 },
          code: { type: 'string', description: 'A stable name for the kind of error.' },
          detail: { type: 'string', description: 'What went wrong. The wording may change.' },
          problems: {
            type: 'array',
            description: 'Where a request has several things wrong with it, each of them.',
            items: {
              type: 'object',
              required: ['where', 'detail'],
              properties: { where: { type: 'string' }, detail: { type: 'string' } },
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
