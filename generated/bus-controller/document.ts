// Generated from openapi/bus-controller.yaml by `npm run generate`. Do not edit.

export const document: object = {
  openapi: '3.0.3',
  info: {
    title: 'Bus Controller',
    version: '2.0',
    description:
      "One API for feeds and topics, as ONAP's deployment tools use it. It is a view of the routers' own feeds, subscriptions\nand topics, with the same ids. Each call is atomic. Replies show passwords.\n\nWhere a string is expected, a number or a boolean is read as its text. Unknown fields are ignored. With `--auth aaf` a\ncall needs `org.onap.dmaap-bc.api.<first path segment>|<dmaapName>|<HTTP method>`.\n",
  },
  servers: [{ url: '/' }],
  security: [{}, { identity: [] }],
  tags: [
    { name: 'Feeds', description: 'Feeds, their logins and their subscriptions.' },
    { name: 'Topics', description: 'Topics, and who may use them.' },
    { name: 'Set-up', description: 'None of it is needed. It shapes topic names and URLs.' },
  ],
  paths: {
    '/webapi/dmaap': {
      get: {
        operationId: 'getInstallation',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: "Read the installation's settings",
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Installation' } } },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      post: {
        operationId: 'initInstallation',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'Set them, if they have never been set',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/InstallationRequest' } } },
        },
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Installation' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      put: {
        operationId: 'updateInstallation',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'Replace them',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/InstallationRequest' } } },
        },
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Installation' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/info': {
      get: {
        operationId: 'getInstallationInfo',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'Read them, by another path',
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Installation' } } },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/dcaeLocations': {
      get: {
        operationId: 'listLocations',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'List every location',
        responses: {
          '200': {
            description: 'The list.',
            content: {
              'application/json': { schema: { type: 'array', items: { $ref: '#/components/schemas/Location' } } },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      post: {
        operationId: 'addLocation',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'Add a location',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/LocationRequest' } } },
        },
        responses: {
          '201': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Location' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '409': { $ref: '#/components/responses/Exists' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/dcaeLocations/{locationName}': {
      parameters: [{ $ref: '#/components/parameters/LocationName' }],
      get: {
        operationId: 'getLocation',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'Read a location',
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Location' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      put: {
        operationId: 'updateLocation',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'Replace a location',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/LocationRequest' } } },
        },
        responses: {
          '201': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Location' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'deleteLocation',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'Delete a location',
        responses: {
          '204': { description: 'Deleted.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/mr_clusters': {
      get: {
        operationId: 'listClusters',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: "List every location's Message Router address",
        responses: {
          '200': {
            description: 'The list.',
            content: {
              'application/json': { schema: { type: 'array', items: { $ref: '#/components/schemas/Cluster' } } },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      post: {
        operationId: 'addCluster',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: "Add a location's Message Router address",
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/ClusterRequest' } } },
        },
        responses: {
          '201': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Cluster' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '409': { $ref: '#/components/responses/Exists' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/mr_clusters/{locationName}': {
      parameters: [{ $ref: '#/components/parameters/LocationName' }],
      get: {
        operationId: 'getCluster',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: "Read a location's Message Router address",
        responses: {
          '201': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Cluster' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      put: {
        operationId: 'updateCluster',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: "Replace a location's Message Router address",
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/ClusterRequest' } } },
        },
        responses: {
          '201': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Cluster' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'deleteCluster',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: "Delete a location's Message Router address",
        responses: {
          '204': { description: 'Deleted.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/dr_nodes': {
      get: {
        operationId: 'listNodes',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'List every Data Router node',
        responses: {
          '200': {
            description: 'The list.',
            content: {
              'application/json': { schema: { type: 'array', items: { $ref: '#/components/schemas/Node' } } },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      post: {
        operationId: 'addNode',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'Add a Data Router node',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/NodeRequest' } } },
        },
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Node' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '409': { $ref: '#/components/responses/Exists' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/dr_nodes/{fqdn}': {
      parameters: [{ $ref: '#/components/parameters/Fqdn' }],
      get: {
        operationId: 'getNode',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'Read a Data Router node',
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Node' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      put: {
        operationId: 'updateNode',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'Replace a Data Router node',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/NodeRequest' } } },
        },
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Node' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'deleteNode',
        'x-access': 'bus-caller',
        tags: ['Set-up'],
        summary: 'Delete a Data Router node',
        responses: {
          '204': { description: 'Deleted.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/feeds': {
      get: {
        operationId: 'listBusFeeds',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'List feeds',
        parameters: [
          { $ref: '#/components/parameters/FeedName' },
          { $ref: '#/components/parameters/Version' },
          { $ref: '#/components/parameters/Match' },
        ],
        responses: {
          '200': {
            description: 'The list.',
            content: {
              'application/json': { schema: { type: 'array', items: { $ref: '#/components/schemas/Feed' } } },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      post: {
        operationId: 'addBusFeed',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Add a feed',
        description: 'Without `pubs`, one publisher is made up.',
        parameters: [{ $ref: '#/components/parameters/UseExisting' }],
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/FeedRequest' } } },
        },
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Feed' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '409': { $ref: '#/components/responses/Exists' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/feeds/{feedId}': {
      parameters: [{ $ref: '#/components/parameters/FeedId' }],
      get: {
        operationId: 'getBusFeed',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Read a feed',
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Feed' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      put: {
        operationId: 'updateBusFeed',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Change a feed',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/FeedChange' } } },
        },
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Feed' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'deleteBusFeed',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Delete a feed with its publishers and subscribers',
        responses: {
          '204': { description: 'Deleted.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/dr_pubs': {
      get: {
        operationId: 'listPublishers',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'List publishers',
        responses: {
          '200': {
            description: 'The list.',
            content: {
              'application/json': { schema: { type: 'array', items: { $ref: '#/components/schemas/Publisher' } } },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      post: {
        operationId: 'addPublisher',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Add a publisher',
        description: 'It names its feed by `feedId` or `feedName`. A missing username or password is made up.',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/PublisherRequest' } } },
        },
        responses: {
          '201': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Publisher' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/dr_pubs/{pubId}': {
      parameters: [{ $ref: '#/components/parameters/PubId' }],
      get: {
        operationId: 'getPublisher',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Read a publisher',
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Publisher' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      put: {
        operationId: 'updatePublisher',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Replace a publisher',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/PublisherRequest' } } },
        },
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Publisher' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'deletePublisher',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Delete a publisher',
        description: "A feed's last publisher cannot be deleted.",
        responses: {
          '204': { description: 'Deleted.' },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/dr_subs': {
      get: {
        operationId: 'listSubscribers',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'List subscribers',
        responses: {
          '200': {
            description: 'The list.',
            content: {
              'application/json': { schema: { type: 'array', items: { $ref: '#/components/schemas/Subscriber' } } },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      post: {
        operationId: 'addSubscriber',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Add a subscriber',
        description: 'It names its feed by `feedId` or `feedName`. It follows redirects, and always gets the body.',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/SubscriberRequest' } } },
        },
        responses: {
          '201': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Subscriber' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          '409': { $ref: '#/components/responses/Exists' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/dr_subs/{subId}': {
      parameters: [{ $ref: '#/components/parameters/SubId' }],
      get: {
        operationId: 'getSubscriber',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Read a subscriber',
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Subscriber' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      put: {
        operationId: 'updateSubscriber',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Replace a subscriber',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/SubscriberRequest' } } },
        },
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Subscriber' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'deleteSubscriber',
        'x-access': 'bus-caller',
        tags: ['Feeds'],
        summary: 'Delete a subscriber',
        responses: {
          '204': { description: 'Deleted.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/topics': {
      get: {
        operationId: 'listBusTopics',
        'x-access': 'bus-caller',
        tags: ['Topics'],
        summary: 'List the topics that were added here',
        responses: {
          '200': {
            description: 'The list.',
            content: {
              'application/json': { schema: { type: 'array', items: { $ref: '#/components/schemas/Topic' } } },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      post: {
        operationId: 'addBusTopic',
        'x-access': 'bus-caller',
        tags: ['Topics'],
        summary: 'Add a topic, with its AAF permissions and roles',
        description: 'A Message Router topic of that name is adopted.',
        parameters: [{ $ref: '#/components/parameters/UseExisting' }],
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/TopicRequest' } } },
        },
        responses: {
          '201': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Topic' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '409': { $ref: '#/components/responses/Exists' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/topics/{fqtn}': {
      parameters: [{ $ref: '#/components/parameters/Fqtn' }],
      get: {
        operationId: 'getBusTopic',
        'x-access': 'bus-caller',
        tags: ['Topics'],
        summary: 'Read a topic',
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Topic' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      put: {
        operationId: 'updateBusTopic',
        'x-access': 'bus-caller',
        tags: ['Topics'],
        summary: 'Change a topic, which is always refused',
        responses: {
          '400': { $ref: '#/components/responses/BadRequest' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'deleteBusTopic',
        'x-access': 'bus-caller',
        tags: ['Topics'],
        summary: 'Delete a topic and its clients',
        description: 'The Message Router topic and its events stay.',
        responses: {
          '204': { description: 'Deleted.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/mr_clients': {
      get: {
        operationId: 'listClients',
        'x-access': 'bus-caller',
        tags: ['Topics'],
        summary: 'List clients',
        responses: {
          '200': {
            description: 'The list.',
            content: {
              'application/json': { schema: { type: 'array', items: { $ref: '#/components/schemas/Client' } } },
            },
          },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      post: {
        operationId: 'addClient',
        'x-access': 'bus-caller',
        tags: ['Topics'],
        summary: 'Add a client, and grant it its actions',
        description: 'It needs `clientRole` or `clientIdentity`.',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/ClientRequest' } } },
        },
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Client' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
    '/webapi/mr_clients/{mrClientId}': {
      parameters: [{ $ref: '#/components/parameters/MrClientId' }],
      get: {
        operationId: 'getClient',
        'x-access': 'bus-caller',
        tags: ['Topics'],
        summary: 'Read a client',
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Client' } } },
          },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      put: {
        operationId: 'updateClient',
        'x-access': 'bus-caller',
        tags: ['Topics'],
        summary: 'Replace a client',
        requestBody: {
          required: true,
          content: { 'application/json': { schema: { $ref: '#/components/schemas/ClientRequest' } } },
        },
        responses: {
          '200': {
            description: 'As it is now.',
            content: { 'application/json': { schema: { $ref: '#/components/schemas/Client' } } },
          },
          '400': { $ref: '#/components/responses/BadRequest' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
      delete: {
        operationId: 'deleteClient',
        'x-access': 'bus-caller',
        tags: ['Topics'],
        summary: 'Delete a client, and what was granted for it alone',
        responses: {
          '204': { description: 'Deleted.' },
          '404': { $ref: '#/components/responses/NotFound' },
          default: { $ref: '#/components/responses/Error' },
        },
      },
    },
  },
  components: {
    securitySchemes: {
      identity: { type: 'http', scheme: 'basic', description: 'An AAF identity, with `--auth aaf`.' },
    },
    parameters: {
      LocationName: {
        name: 'locationName',
        in: 'path',
        required: true,
        description: "The location's name.",
        schema: { type: 'string' },
        example: 'edge-1',
      },
      Fqdn: {
        name: 'fqdn',
        in: 'path',
        required: true,
        description: "The node's name.",
        schema: { type: 'string' },
        example: 'dr.example.org',
      },
      FeedId: {
        name: 'feedId',
        in: 'path',
        required: true,
        description: "The feed's id.",
        schema: { type: 'string' },
        example: '1',
      },
      PubId: {
        name: 'pubId',
        in: 'path',
        required: true,
        description: "The publisher's id.",
        schema: { type: 'string' },
        example: '1.k3Xa9',
      },
      SubId: {
        name: 'subId',
        in: 'path',
        required: true,
        description: "The subscription's id.",
        schema: { type: 'string' },
        example: '1',
      },
      Fqtn: {
        name: 'fqtn',
        in: 'path',
        required: true,
        description: "The topic's full name.",
        schema: { type: 'string' },
        example: 'org.onap.dmaap.mr.alarms',
      },
      MrClientId: {
        name: 'mrClientId',
        in: 'path',
        required: true,
        description: "The client's id.",
        schema: { type: 'string' },
        example: '1',
      },
      UseExisting: {
        name: 'useExisting',
        'x-lenient': true,
        in: 'query',
        description: 'If it exists, answer with it as it is.',
        schema: { type: 'boolean' },
      },
      FeedName: { name: 'feedName', in: 'query', description: 'The name.', schema: { type: 'string' } },
      Version: { name: 'version', in: 'query', description: 'The version.', schema: { type: 'string' } },
      Match: {
        name: 'match',
        in: 'query',
        description: '`startsWith` or `contains`, for the name.',
        schema: { type: 'string' },
      },
    },
    responses: {
      Error: {
        description: 'Another refusal or a failure, such as 401 or 403 with `--auth aaf`.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
      },
      BadRequest: {
        description: 'The request is wrong. `fields` names the field.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
      },
      NotFound: {
        description: 'There is no such thing.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
      },
      Exists: {
        description: 'It exists already, or the name fits several.',
        content: { 'application/json': { schema: { $ref: '#/components/schemas/Error' } } },
      },
    },
    schemas: {
      Error: {
        type: 'object',
        required: ['code', 'message', 'fields'],
        properties: { code: { type: 'integer' }, message: { type: 'string' }, fields: { type: 'string' } },
        example: { code: 400, message: 'Field feedName is required.', fields: 'feedName' },
      },
      Stored: {
        type: 'object',
        required: ['status', 'lastMod'],
        properties: { status: { type: 'string', enum: ['VALID'] }, lastMod: { type: 'string', format: 'date-time' } },
      },
      InstallationRequest: {
        type: 'object',
        required: ['dmaapName', 'drProvUrl', 'topicNsRoot', 'bridgeAdminTopic'],
        properties: {
          dmaapName: { type: 'string', pattern: '^[A-Za-z0-9_.-]+$', maxLength: 100 },
          drProvUrl: { type: 'string', maxLength: 255 },
          topicNsRoot: { type: 'string', pattern: '^[A-Za-z0-9_.-]+$', maxLength: 100 },
          bridgeAdminTopic: { type: 'string', maxLength: 255 },
          version: { type: 'string', maxLength: 255 },
          loggingUrl: { type: 'string', maxLength: 255 },
          nodeKey: { type: 'string', maxLength: 255 },
          accessKeyOwner: { type: 'string', maxLength: 255 },
        },
        example: {
          dmaapName: 'mr',
          drProvUrl: 'http://127.0.0.1:3904',
          topicNsRoot: 'org.onap.dmaap',
          bridgeAdminTopic: 'DCAE_MM_AGENT',
        },
      },
      LocationRequest: {
        type: 'object',
        properties: {
          dcaeLocationName: { type: 'string', maxLength: 255 },
          dcaeLayer: {
            type: 'string',
            maxLength: 255,
            description: 'The location is central if this has `central` in it.',
          },
          clli: { type: 'string', maxLength: 255 },
          openStackAvailabilityZone: { type: 'string', maxLength: 255 },
          subnet: { type: 'string', maxLength: 255 },
        },
        example: { dcaeLocationName: 'edge-1', dcaeLayer: 'kubernetes-edge' },
      },
      ClusterRequest: {
        type: 'object',
        required: ['dcaeLocationName', 'fqdn'],
        properties: {
          dcaeLocationName: { type: 'string', minLength: 1, maxLength: 255 },
          fqdn: { type: 'string', minLength: 1, maxLength: 255 },
          topicProtocol: { type: 'string', maxLength: 255, default: 'https' },
          topicPort: { type: 'string', maxLength: 255, default: '3905' },
          replicationGroup: { type: 'string', maxLength: 255 },
          sourceReplicationPort: { type: 'string', maxLength: 255 },
          targetReplicationPort: { type: 'string', maxLength: 255 },
        },
        example: { dcaeLocationName: 'edge-1', fqdn: 'mr.example.org' },
      },
      NodeRequest: {
        type: 'object',
        required: ['fqdn'],
        properties: {
          fqdn: { type: 'string', minLength: 1, maxLength: 255 },
          dcaeLocationName: { type: 'string', maxLength: 255 },
          hostName: { type: 'string', maxLength: 255 },
          version: { type: 'string', maxLength: 255 },
        },
        example: { fqdn: 'dr.example.org', dcaeLocationName: 'edge-1' },
      },
      Installation: {
        allOf: [{ $ref: '#/components/schemas/InstallationRequest' }, { $ref: '#/components/schemas/Stored' }],
      },
      Location: { allOf: [{ $ref: '#/components/schemas/LocationRequest' }, { $ref: '#/components/schemas/Stored' }] },
      Cluster: { allOf: [{ $ref: '#/components/schemas/ClusterRequest' }, { $ref: '#/components/schemas/Stored' }] },
      Node: { allOf: [{ $ref: '#/components/schemas/NodeRequest' }, { $ref: '#/components/schemas/Stored' }] },
      FeedRequest: {
        type: 'object',
        required: ['feedName', 'feedVersion', 'owner', 'asprClassification'],
        properties: {
          feedName: { type: 'string', minLength: 1, maxLength: 255 },
          feedVersion: { type: 'string', maxLength: 20 },
          feedDescription: { type: 'string', maxLength: 1000 },
          owner: { type: 'string', minLength: 1, maxLength: 255 },
          asprClassification: { type: 'string', maxLength: 32 },
          suspended: { type: 'boolean' },
          formatUuid: { type: 'string', maxLength: 255 },
          pubs: {
            type: 'array',
            maxItems: 1000,
            items: {
              type: 'object',
              properties: {
                dcaeLocationName: { type: 'string', maxLength: 255 },
                username: { type: 'string', maxLength: 60 },
                userpwd: { type: 'string', format: 'password', maxLength: 100 },
              },
            },
          },
        },
        example: { feedName: 'reports', feedVersion: 'v1', owner: 'demo', asprClassification: 'unclassified' },
      },
      FeedChange: {
        type: 'object',
        properties: {
          feedDescription: { type: 'string', maxLength: 1000 },
          suspended: { type: 'boolean' },
          formatUuid: { type: 'string', maxLength: 255 },
        },
        example: { feedDescription: 'Daily reports' },
      },
      Feed: {
        allOf: [
          { $ref: '#/components/schemas/Stored' },
          {
            type: 'object',
            required: [
              'feedId',
              'feedName',
              'feedVersion',
              'owner',
              'asprClassification',
              'suspended',
              'publishURL',
              'subscribeURL',
              'logURL',
              'pubs',
              'subs',
            ],
            properties: {
              feedId: { type: 'string' },
              feedName: { type: 'string' },
              feedVersion: { type: 'string' },
              feedDescription: { type: 'string' },
              owner: { type: 'string' },
              asprClassification: { type: 'string' },
              suspended: { type: 'boolean' },
              formatUuid: { type: 'string' },
              publishURL: { type: 'string' },
              subscribeURL: { type: 'string' },
              logURL: { type: 'string' },
              pubs: { type: 'array', items: { $ref: '#/components/schemas/Publisher' } },
              subs: { type: 'array', items: { $ref: '#/components/schemas/Subscriber' } },
            },
          },
        ],
      },
      PublisherRequest: {
        type: 'object',
        required: ['dcaeLocationName'],
        properties: {
          feedId: { type: 'string', maxLength: 255 },
          feedName: { type: 'string', maxLength: 255 },
          feedVersion: { type: 'string', maxLength: 255 },
          dcaeLocationName: { type: 'string', minLength: 1, maxLength: 255 },
          username: { type: 'string', maxLength: 60 },
          userpwd: { type: 'string', format: 'password', maxLength: 100 },
        },
        example: { feedId: '1', dcaeLocationName: 'edge-1', username: 'collector', userpwd: 'change-me' },
      },
      Publisher: {
        allOf: [
          { $ref: '#/components/schemas/Stored' },
          {
            type: 'object',
            required: ['pubId', 'feedId', 'username', 'userpwd'],
            properties: {
              pubId: { type: 'string' },
              feedId: { type: 'string' },
              dcaeLocationName: { type: 'string' },
              username: { type: 'string' },
              userpwd: { type: 'string' },
            },
          },
        ],
      },
      SubscriberRequest: {
        type: 'object',
        required: ['dcaeLocationName', 'deliveryURL'],
        properties: {
          feedId: { type: 'string', maxLength: 255 },
          feedName: { type: 'string', maxLength: 255 },
          feedVersion: { type: 'string', maxLength: 255 },
          dcaeLocationName: { type: 'string', minLength: 1, maxLength: 255 },
          deliveryURL: { type: 'string', maxLength: 256 },
          username: { type: 'string', maxLength: 60 },
          userpwd: { type: 'string', format: 'password', maxLength: 32 },
          owner: { type: 'string', maxLength: 255 },
          use100: { type: 'boolean' },
          suspended: { type: 'boolean' },
          decompress: { type: 'boolean' },
          privilegedSubscriber: { type: 'boolean' },
          guaranteedDelivery: { type: 'boolean', description: 'Stored, with no effect.' },
          guaranteedSequence: { type: 'boolean', description: 'Stored, with no effect.' },
        },
        example: {
          feedId: '1',
          dcaeLocationName: 'edge-1',
          deliveryURL: 'http://127.0.0.1:7070/',
          username: 'reader',
          userpwd: 'change-me',
        },
      },
      Subscriber: {
        allOf: [
          { $ref: '#/components/schemas/Stored' },
          {
            type: 'object',
            required: [
              'subId',
              'feedId',
              'deliveryURL',
              'username',
              'userpwd',
              'logURL',
              'owner',
              'use100',
              'suspended',
              'decompress',
              'privilegedSubscriber',
            ],
            properties: {
              subId: { type: 'string' },
              feedId: { type: 'string' },
              dcaeLocationName: { type: 'string' },
              deliveryURL: { type: 'string' },
              username: { type: 'string' },
              userpwd: { type: 'string' },
              logURL: { type: 'string' },
              owner: { type: 'string' },
              use100: { type: 'boolean' },
              suspended: { type: 'boolean' },
              decompress: { type: 'boolean' },
              privilegedSubscriber: { type: 'boolean' },
              guaranteedDelivery: { type: 'boolean' },
              guaranteedSequence: { type: 'boolean' },
            },
          },
        ],
      },
      TopicRequest: {
        type: 'object',
        required: ['topicName', 'topicDescription', 'owner'],
        properties: {
          topicName: { type: 'string', pattern: '^[A-Za-z0-9_.-]+$', description: 'With a dot it is the full name.' },
          topicDescription: { type: 'string', maxLength: 4096 },
          owner: { type: 'string', minLength: 1, maxLength: 255 },
          tnxEnabled: { type: 'string', maxLength: 255 },
          replicationCase: {
            type: 'string',
            maxLength: 255,
            default: 'REPLICATION_NONE',
            description: 'Stored, with no effect.',
          },
          globalMrURL: { type: 'string', maxLength: 255 },
          fqtnStyle: {
            type: 'string',
            enum: ['FQTN_LEGACY_FORMAT', 'FQTN_PROJECTID_FORMAT', 'FQTN_PROJECTID_VERSION_FORMAT'],
          },
          version: { type: 'string', maxLength: 255 },
          partitionCount: { type: 'string', maxLength: 255 },
          replicationCount: { type: 'string', maxLength: 255 },
          formatUuid: { type: 'string', maxLength: 255 },
          clients: {
            type: 'array',
            maxItems: 1000,
            items: {
              type: 'object',
              required: ['dcaeLocationName', 'action'],
              properties: {
                dcaeLocationName: { type: 'string', minLength: 1, maxLength: 255 },
                clientRole: { type: 'string', maxLength: 255 },
                clientIdentity: { type: 'string', maxLength: 255 },
                action: {
                  type: 'array',
                  minItems: 1,
                  maxItems: 10,
                  items: { type: 'string', enum: ['pub', 'sub', 'view'] },
                },
              },
            },
          },
        },
        example: { topicName: 'alarms', topicDescription: 'Cell alarms', owner: 'demo' },
      },
      Topic: {
        allOf: [
          { $ref: '#/components/schemas/Stored' },
          {
            type: 'object',
            required: ['fqtn', 'topicName', 'topicDescription', 'owner', 'clients'],
            properties: {
              fqtn: { type: 'string' },
              topicName: { type: 'string' },
              topicDescription: { type: 'string' },
              owner: { type: 'string' },
              tnxEnabled: { type: 'string' },
              replicationCase: { type: 'string' },
              globalMrURL: { type: 'string' },
              fqtnStyle: {
                type: 'string',
                enum: ['FQTN_LEGACY_FORMAT', 'FQTN_PROJECTID_FORMAT', 'FQTN_PROJECTID_VERSION_FORMAT'],
              },
              version: { type: 'string' },
              partitionCount: { type: 'string' },
              replicationCount: { type: 'string' },
              formatUuid: { type: 'string' },
              publisherRole: { type: 'string' },
              subscriberRole: { type: 'string' },
              clients: { type: 'array', items: { $ref: '#/components/schemas/Client' } },
            },
          },
        ],
      },
      ClientRequest: {
        type: 'object',
        required: ['fqtn', 'dcaeLocationName', 'action'],
        properties: {
          fqtn: { type: 'string', minLength: 1, maxLength: 255 },
          dcaeLocationName: { type: 'string', minLength: 1, maxLength: 255 },
          clientRole: { type: 'string', maxLength: 255 },
          clientIdentity: { type: 'string', maxLength: 255 },
          action: { type: 'array', minItems: 1, maxItems: 10, items: { type: 'string', enum: ['pub', 'sub', 'view'] } },
        },
        example: {
          fqtn: 'org.onap.dmaap.mr.alarms',
          dcaeLocationName: 'edge-1',
          clientIdentity: 'bot@shop.example.org',
          action: ['pub', 'view'],
        },
      },
      Client: {
        allOf: [
          { $ref: '#/components/schemas/ClientRequest' },
          { $ref: '#/components/schemas/Stored' },
          {
            type: 'object',
            required: ['mrClientId', 'topicURL'],
            properties: { mrClientId: { type: 'string' }, topicURL: { type: 'string' } },
          },
        ],
      },
    },
  },
};
