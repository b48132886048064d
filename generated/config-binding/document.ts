// Generated from openapi/config-binding.yaml by `npm run generate`. Do not edit.

export const document: object = {
  openapi: '3.0.3',
  info: {
    title: 'Config binding',
    version: '2.0',
    description:
      "A component reads its configuration here, by its name. In a stored configuration, a string that starts with `<<key>>`\nis replaced by that entry of the component's `dmaap` object, and one that starts with `{{a,b}}` by the addresses of\nthose components. The routes under `/api/v1/components` write it.\n\nWith `--auth aaf` a read needs a source in `--trusted-net`, or the permission `local.trunkline.api|config|read`.\n",
  },
  servers: [{ url: '/' }],
  security: [{}, { identity: [] }],
  tags: [{ name: 'Configuration', description: 'It holds passwords.' }],
  paths: {
    '/service_component/{name}': {
      parameters: [
        {
          name: 'name',
          in: 'path',
          required: true,
          description: "The component's name.",
          schema: { type: 'string' },
          example: 'collector',
        },
      ],
      get: {
        operationId: 'getBoundConfiguration',
        'x-access': 'component',
        tags: ['Configuration'],
        summary: "Read a component's configuration",
        responses: {
          '200': {
            description: 'An object.',
            headers: {
              'x-onap-requestid': {
                required: true,
                description: "The request's, or its `x-ecomp-requestid`, or a new one.",
                schema: { type: 'string' },
              },
            },
            content: { 'application/json': { schema: { type: 'object', additionalProperties: true } } },
          },
          '404': {
            description: 'There is no such component.',
            content: { 'text/plain; charset=utf-8': { schema: { type: 'string' } } },
          },
          default: {
            description: 'Another refusal or a failure.',
            content: { 'text/plain; charset=utf-8': { schema: { type: 'string' } } },
          },
        },
      },
    },
    '/service_component_all/{name}': {
      parameters: [
        {
          name: 'name',
          in: 'path',
          required: true,
          description: "The component's name.",
          schema: { type: 'string' },
          example: 'collector',
        },
      ],
      get: {
        operationId: 'getWholeConfiguration',
        'x-access': 'component',
        tags: ['Configuration'],
        summary: "Read it as `config`, beside the component's further keys",
        responses: {
          '200': {
            description: 'An object.',
            headers: {
              'x-onap-requestid': {
                required: true,
                description: "The request's, or its `x-ecomp-requestid`, or a new one.",
                schema: { type: 'string' },
              },
            },
            content: { 'application/json': { schema: { type: 'object', additionalProperties: true } } },
          },
          '404': {
            description: 'There is no such component.',
            content: { 'text/plain; charset=utf-8': { schema: { type: 'string' } } },
          },
          default: {
            description: 'Another refusal or a failure.',
            content: { 'text/plain; charset=utf-8': { schema: { type: 'string' } } },
          },
        },
      },
    },
    '/dmaap/{name}': {
      parameters: [
        {
          name: 'name',
          in: 'path',
          required: true,
          description: "The component's name.",
          schema: { type: 'string' },
          example: 'collector',
        },
      ],
      get: {
        operationId: 'getConnections',
        'x-access': 'component',
        tags: ['Configuration'],
        summary: "Read a component's feeds and topics",
        responses: {
          '200': {
            description: 'An object.',
            headers: {
              'x-onap-requestid': {
                required: true,
                description: "The request's, or its `x-ecomp-requestid`, or a new one.",
                schema: { type: 'string' },
              },
            },
            content: { 'application/json': { schema: { type: 'object', additionalProperties: true } } },
          },
          '404': {
            description: 'There is no such component.',
            content: { 'text/plain; charset=utf-8': { schema: { type: 'string' } } },
          },
          default: {
            description: 'Another refusal or a failure.',
            content: { 'text/plain; charset=utf-8': { schema: { type: 'string' } } },
          },
        },
      },
    },
    '/healthcheck': {
      get: {
        operationId: 'getBindingHealth',
        'x-access': 'public',
        security: [],
        tags: ['Configuration'],
        summary: 'Can configurations be read?',
        responses: {
          '200': { description: 'They can.', content: { 'text/plain; charset=utf-8': { schema: { type: 'string' } } } },
          default: {
            description: 'Another refusal or a failure.',
            content: { 'text/plain; charset=utf-8': { schema: { type: 'string' } } },
          },
        },
      },
    },
  },
  components: {
    securitySchemes: {
      identity: { type: 'http', scheme: 'basic', description: 'An AAF identity, with `--auth aaf`.' },
    },
  },
};
