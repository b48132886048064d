// Generated from openapi/operations.yaml by `npm run generate`. Do not edit.

export const document: object = {
  openapi: '3.0.3',
  info: {
    title: 'Operations',
    version: '1.0',
    description: "Trunkline's own routes, for the people and programs that run it.",
  },
  servers: [{ url: '/' }],
  security: [],
  tags: [{ name: 'Health', description: 'For load balancers and orchestrators.' }],
  paths: {
    '/healthz': {
      get: {
        operationId: 'getLiveness',
        'x-access': 'public',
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
  },
  components: {
    responses: {
      Problem: {
        description: 'Another refusal or a failure.',
        content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
      },
    },
    schemas: {
      Healthy: { type: 'object', required: ['status'], properties: { status: { type: 'string', enum: ['ok'] } } },
      Problem: {
        type: 'object',
        description: 'An error, in the form of RFC 9457.',
        required: ['title', 'status', 'code', 'detail'],
        properties: {
          title: { type: 'string', description: 'The phrase of the HTTP status.' },
          status: { type: 'integer', minimum: 400, maximum: 599 },
          code: { type: 'string', description: 'A stable name for the kind of error.' },
          detail: { type: 'string', description: 'What went wrong. The wording may change.' },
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
