openapi: 3.0.3
info:
  title: Operations
  version: '1.0'
  description: Trunkline's own routes, for the people and programs that run it.
servers:
  - url: /
security: []
tags:
  - { name: Health, description: For load balancers and orchestrators. }
paths:
  /healthz:
    get:
      operationId: getLiveness
      x-access: public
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
components:
  responses:
    Problem: { description: Another refusal or a failure., content: *problem }
  schemas:
    Healthy:
      type: object
      required: [status]
      properties:
        status: { type: string, enum: [ok] }
