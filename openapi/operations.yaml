openapi: 3.0.3
info:
  title: Operations
  version: '1.0'
  description: |
    Trunkline's own routes, for the people and programs that run it. Those under `/api/v1` always need an AAF identity with
    `local.trunkline.api|<area>|read` for a GET, and `write` otherwise. Each tag names its area.
servers:
  - url: /
security:
  - identity: []
tags:
  - { name: Health, description: For load balancers and orchestrators. }
  - {
      name: Components,
      description: 'Area `components`: configurations, and the feeds and topics that blueprints ask for.',
    }
  - { name: Backup, description: 'Needs `local.trunkline.backup|*|read`, which no area includes.' }
paths:
  /healthz:
    get:
      operationId: getLiveness
      x-access: public
      security: []
      tags: [Health]
      summary: Is the process alive?
      responses:
        '200':
          description: It answers requests.
          content:
            application/json: { schema: { $ref: '#/components/schemas/Healthy' } }
        default: { $ref: '#/components/responses/Problem' }
  /readyz:
    get:
      operationId: getReadiness
      x-access: public
      security: []
      tags: [Health]
      summary: Can it take work?
      responses:
        '200':
          description: Storage and every background worker are running.
          content:
            application/json: { schema: { $ref: '#/components/schemas/Healthy' } }
        '503':
          description: Storage or a worker has stopped, the disk is full, or the server is stopping. `detail` says which.
          content: &problem
            application/problem+json: { schema: { $ref: 'common/problem.yaml#/Problem' } }
        default: { $ref: '#/components/responses/Problem' }
  /api/v1/components:
    get:
      operationId: listComponents
      x-access: components
      tags: [Components]
      summary: List the names of the components
      responses:
        '200': &names
          description: The names.
          content:
            application/json: { schema: { type: array, items: { type: string } } }
        default: { $ref: '#/components/responses/Problem' }
  /api/v1/components/{name}:
    parameters: &named
      - name: name
        in: path
        required: true
        description: Its name.
        schema: { $ref: '#/components/schemas/Name' }
        example: collector
    get:
      operationId: getComponent
      x-access: components
      tags: [Components]
      summary: Read what is stored for a component, unbound
      responses:
        '200':
          description: The component.
          content: &component
            application/json: { schema: { $ref: '#/components/schemas/Component' } }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
    put:
      operationId: putComponent
      x-access: components
      tags: [Components]
      summary: Store a component's configuration
      requestBody: { required: true, content: *component }
      responses:
        '204': { description: Stored. }
        '400': { $ref: '#/components/responses/BadRequest' }
        default: { $ref: '#/components/responses/Problem' }
    delete:
      operationId: deleteComponent
      x-access: components
      tags: [Components]
      summary: Delete a component's configuration
      responses: &deleted
        '204': { description: Deleted. }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
  /api/v1/deployments:
    get:
      operationId: listDeployments
      x-access: components
      tags: [Components]
      summary: List the names of the deployments
      responses:
        '200': *names
        default: { $ref: '#/components/responses/Problem' }
  /api/v1/deployments/{name}:
    parameters: *named
    put:
      operationId: applyDeployment
      x-access: components
      tags: [Components]
      summary: Make feeds, topics and components match a description
      description: All or nothing. What an earlier call made under this name, and this one no longer asks for, is removed.
      parameters: &dryRun
        - { name: dryRun, in: query, description: Change nothing., schema: { type: boolean, default: false } }
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: '#/components/schemas/Deployment' } }
      responses:
        '200': &deployed
          description: The result.
          content:
            application/json: { schema: { $ref: '#/components/schemas/Deployed' } }
        '400': { $ref: '#/components/responses/BadRequest' }
        default: { $ref: '#/components/responses/Problem' }
    delete:
      operationId: destroyDeployment
      x-access: components
      tags: [Components]
      summary: Remove what a deployment made
      parameters: *dryRun
      responses:
        '200': *deployed
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
  /api/v1/backup:
    get:
      operationId: getBackup
      x-access: backup
      tags: [Backup]
      summary: Take a consistent copy of a single-machine server
      responses:
        '200':
          description: A tar archive for `trunkline restore`. It holds every password.
          headers:
            X-Content-Bytes:
              required: true
              description: The size of the database and the bodies in it, for showing progress.
              schema: { type: string, pattern: '^\d+$' }
          content:
            application/x-tar: { schema: { type: string, format: binary } }
        '409': { description: 'This is a cluster, or another backup is being taken.', content: *problem }
        default: { $ref: '#/components/responses/Problem' }
components:
  securitySchemes:
    identity: { type: http, scheme: basic, description: An AAF identity. }
  responses:
    BadRequest: { description: A parameter or field is wrong. `detail` names it., content: *problem }
    NotFound: { description: There is no such thing., content: *problem }
    Problem: { description: Another refusal or a failure., content: *problem }
  schemas:
    Healthy:
      type: object
      required: [status]
      properties:
        status: { type: string, enum: [ok] }
    Name: { type: string, pattern: '^[A-Za-z0-9_][A-Za-z0-9_.-]*$', maxLength: 200 }
    Component:
      type: object
      required: [config]
      properties:
        config: &anyObject { type: object, additionalProperties: true }
        dmaap: { type: object, additionalProperties: true, description: What `<<key>>` stands for. }
        extras: { type: object, additionalProperties: true, description: 'Further keys, such as `policies`.' }
        address:
          { type: string, maxLength: 300, description: '`<host>:<port>`, for the components that call this one.' }
        offers:
          type: array
          maxItems: 1000
          items: { type: string, maxLength: 1000 }
          description: Other names by which `{{ }}` finds it.
      example: { config: { out: <<alarms>> }, dmaap: { alarms: { topic_url: 'http://127.0.0.1:3904/events/alarms' } } }
    Text:
      description: Text, or `{"concat":[…]}` or `{"get_attribute":[node, key…]}`, which are worked out as nodes are made.
      oneOf: [{ type: string }, *anyObject]
    FeedNode:
      type: object
      required: [node, use]
      properties:
        node: &node { type: string, minLength: 1, maxLength: 255 }
        use: &use
          type: string
          enum: [new, either, existing, shared]
          description: '`either` makes it if it is missing. `shared` does too, and never removes it.'
        id: &text { $ref: '#/components/schemas/Text' }
        name: *text
        version: *text
        description: *text
        classification: *text
    TopicNode:
      type: object
      required: [node, use]
      properties:
        node: *node
        use: *use
        fqtn: *text
        name: *text
        description: *text
        transactional: { type: boolean }
        replicationCase: *text
        globalMrUrl: *text
    Bridge:
      type: object
      description: A side that is no feed of the deployment is outside it. An outside target needs the three other fields.
      required: [source, target]
      properties: { source: *node, target: *node, url: *text, username: *text, password: *text }
    Stream:
      type: object
      required: [kind, target]
      properties:
        kind: { type: string, enum: [publish_files, subscribe_to_files, publish_events, subscribe_to_events] }
        target: *node
        location: *text
        clientRole: *text
        username: *text
        password: *text
        scheme: *text
        host: *text
        port: *text
        route: *text
        decompress: { type: boolean }
        privileged: { type: boolean }
    ComponentNode:
      type: object
      required: [node, type, config, streams]
      properties:
        node: *node
        name: *text
        type: { type: string, maxLength: 255, description: The end of a generated name. }
        config: { type: object, additionalProperties: true, description: It may hold the same functions as a text. }
        streams: { type: array, maxItems: 1000, items: { $ref: '#/components/schemas/Stream' } }
        extras: *anyObject
        address: { type: string, maxLength: 300 }
        offers: { type: array, maxItems: 1000, items: { type: string, maxLength: 1000 } }
    Deployment:
      type: object
      properties:
        source:
          {
            type: string,
            maxLength: 4096,
            description: Where it came from. An unrelated source may not take the name over.,
          }
        feeds: { type: array, maxItems: 1000, items: { $ref: '#/components/schemas/FeedNode' } }
        topics: { type: array, maxItems: 1000, items: { $ref: '#/components/schemas/TopicNode' } }
        bridges: { type: array, maxItems: 1000, items: { $ref: '#/components/schemas/Bridge' } }
        components: { type: array, maxItems: 100, items: { $ref: '#/components/schemas/ComponentNode' } }
        outputs: *anyObject
      example:
        topics: [{ node: alarms, use: either, name: cells.alarms }]
        components:
          - {
              node: main,
              name: collector,
              type: collector,
              config: { out: <<alarms>> },
              streams: [{ kind: publish_events, target: alarms }],
            }
    Deployed:
      type: object
      required: [components, outputs, changes, warnings]
      properties:
        components:
          type: object
          additionalProperties:
            type: object
            required: [dmaap, config]
            properties: { dmaap: *anyObject, config: *anyObject }
        outputs: *anyObject
        changes:
          type: array
          items:
            type: object
            required: [action, kind, name]
            properties:
              action: { type: string, enum: [create, update, delete] }
              kind: { type: string, enum: [feed, topic, publisher, subscriber, client, identity, component] }
              name: { type: string }
        warnings: { type: array, items: { type: string } }
