// Generated from openapi/credential-cache.yaml by `npm run generate`. Do not edit.

export const document: object = {
  openapi: '3.0.3',
  info: {
    title: 'Credential cache (fproxy)',
    version: '1.0',
    description:
      "Served by `trunkline fproxy`, not by the server. The reverse proxy leaves a caller's credential here under a transaction\nid, and the forward proxy adds it to outgoing requests that carry that id. Every other request is forwarded.\n",
  },
  servers: [{ url: 'http://127.0.0.1:10680' }],
  security: [],
  tags: [{ name: 'Credentials', description: 'They can be neither read nor deleted.' }],
  paths: {
    '/credential-cache/{transactionId}': {
      post: {
        operationId: 'cacheCredential',
        'x-access': 'public',
        tags: ['Credentials'],
        summary: 'Leave a credential for a transaction',
        description: 'It replaces an earlier one, and is kept in memory for `credential.cache.timeout.ms`.',
        parameters: [
          {
            name: 'transactionId',
            in: 'path',
            required: true,
            description: 'The value of the transaction id header.',
            schema: { type: 'string', maxLength: 255 },
            example: '3f0c1d52-7c1e-4b7a-9d55-0a1b2c3d4e5f',
          },
        ],
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/Credential' } } },
        },
        responses: {
          '200': { description: 'The id.', content: { 'text/plain; charset=utf-8': { schema: { type: 'string' } } } },
          '400': {
            description: 'The body is wrong. `detail` names the cause.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
          default: {
            description: 'Another refusal or a failure.',
            content: { 'application/problem+json': { schema: { $ref: '#/components/schemas/Problem' } } },
          },
        },
      },
    },
  },
  components: {
    schemas: {
      Credential: {
        type: 'object',
        required: ['credentialName', 'credentialValue', 'credentialType'],
        properties: {
          credentialName: {
            type: 'string',
            maxLength: 255,
            pattern: "^[A-Za-z0-9!#$%&'*+.^_`|~-]+$",
            description: "The header's or the cookie's. A request that has one of that name keeps its own.",
          },
          credentialValue: {
            type: 'string',
            maxLength: 16384,
            pattern: '^[\\t\\x20-\\x7e\\x80-\\xff]*$',
            description: "The header's value, or the whole `name=value` of the cookie.",
          },
          credentialType: { type: 'string', enum: ['HEADER', 'COOKIE'] },
        },
        example: {
          credentialName: 'Authorization',
          credentialValue: 'Basic ZGVtbzpjaGFuZ2UtbWUtMQ==',
          credentialType: 'HEADER',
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
