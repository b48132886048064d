openapi: 3.0.3
info:
  title: Credential cache (fproxy)
  version: '1.0'
  description: |
    Served by `trunkline fproxy`, not by the server. The reverse proxy leaves a caller's credential here under a transaction
    id, and the forward proxy adds it to outgoing requests that carry that id. Every other request is forwarded.
servers:
  - url: http://127.0.0.1:10680
security: []
tags:
  - { name: Credentials, description: They can be neither read nor deleted. }
paths:
  /credential-cache/{transactionId}:
    post:
      operationId: cacheCredential
      x-access: public
      tags: [Credentials]
      summary: Leave a credential for a transaction
      description: |
        Keeps a credential in memory for `credential.cache.timeout.ms`, in place of any earlier one of the
        transaction. The forward proxy adds it to outgoing requests that carry the transaction id.

        **Permission:** none. Whoever can reach the forward proxy may call it.
      parameters:
        - name: transactionId
          in: path
          required: true
          description: The value of the transaction id header.
          schema: { type: string, maxLength: 255 }
          example: 3f0c1d52-7c1e-4b7a-9d55-0a1b2c3d4e5f
      requestBody:
        required: true
        content:
          application/json: { schema: { $ref: '#/components/schemas/Credential' } }
      responses:
        '200':
          description: The transaction id.
          content:
            text/plain; charset=utf-8: { schema: { type: string } }
        '400':
          description: The body is wrong. `detail` names the cause.
          content:
            application/problem+json:
              schema: { $ref: 'common/problem.yaml#/Problem' }
              example:
                title: Bad Request
                status: 400
                code: invalid_input
                detail: Field credentialType must be one of HEADER, COOKIE.
        default:
          description: Any other refusal or failure.
          content:
            application/problem+json:
              schema: { $ref: 'common/problem.yaml#/Problem' }
              example:
                title: Unsupported Media Type
                status: 415
                code: unsupported_type
                detail: The Content-Type must be application/json.
components:
  schemas:
    Credential:
      type: object
      required: [credentialName, credentialValue, credentialType]
      properties:
        credentialName:
          type: string
          maxLength: 255
          pattern: ^[A-Za-z0-9!#$%&'*+.^_`|~-]+$
          description: The name of the header or cookie. A request that has one of that name keeps its own.
        credentialValue:
          type: string
          maxLength: 16384
          pattern: ^[\t\x20-\x7e\x80-\xff]*$
          description: The header's value, or the whole `name=value` of the cookie.
        credentialType:
          type: string
          enum: [HEADER, COOKIE]
          description: Whether the credential is added as a header or as a cookie.
      example:
        credentialName: Authorization
        credentialValue: Basic ZGVtbzpjaGFuZ2UtbWUtMQ==
        credentialType: HEADER
