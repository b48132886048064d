openapi: 3.0.3
info:
  title: Config binding
  version: '2.0'
  description: |
    A component reads its configuration here, by its name. In a stored configuration, a string that starts with `<<key>>`
    is replaced by that entry of the component's `dmaap` object, and one that starts with `{{a,b}}` by the addresses of
    those components. The routes under `/api/v1/components` write it.

    With `--auth aaf` a read needs a source in `--trusted-net`, or the permission `local.trunkline.api|config|read`.
servers:
  - url: /
security: [{}, { identity: [] }]
tags:
  - { name: Configuration, description: It holds passwords. }
paths:
  /service_component/{name}:
    parameters: &name
      - {
          name: name,
          in: path,
          required: true,
          description: The component's name.,
          schema: { type: string },
          example: collector,
        }
    get:
      operationId: getBoundConfiguration
      x-access: component
      tags: [Configuration]
      summary: Read a component's configuration
      responses: &replies
        '200':
          description: An object.
          headers:
            x-onap-requestid:
              required: true
              description: The request's, or its `x-ecomp-requestid`, or a new one.
              schema: { type: string }
          content:
            application/json: { schema: { type: object, additionalProperties: true } }
        '404':
          description: There is no such component.
          content: &text
            text/plain; charset=utf-8: { schema: { type: string } }
        default: &failure { description: Another refusal or a failure., content: *text }
  /service_component_all/{name}:
    parameters: *name
    get:
      operationId: getWholeConfiguration
      x-access: component
      tags: [Configuration]
      summary: Read it as `config`, beside the component's further keys
      responses: *replies
  /dmaap/{name}:
    parameters: *name
    get:
      operationId: getConnections
      x-access: component
      tags: [Configuration]
      summary: Read a component's feeds and topics
      responses: *replies
  /healthcheck:
    get:
      operationId: getBindingHealth
      x-access: public
      security: []
      tags: [Configuration]
      summary: Can configurations be read?
      responses:
        '200': { description: They can., content: *text }
        default: *failure
components:
  securitySchemes:
    identity: { type: http, scheme: basic, description: 'An AAF identity, with `--auth aaf`.' }
