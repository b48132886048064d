openapi: 3.0.3
info:
  title: Session keys
  version: '1.5'
  description: |
    Login **tokens**, and the **keys** of users and groups, in the protocol of SessionKeyServer. Every call is a GET with
    its parameters in the query, and every reply is lines of plain text. Clients count the lines and ignore the status, so
    a refusal has an empty body.

    A realm and user have one *current* token. A newer one makes it *superseded*, which only `/valid` and `/revoke` take.
servers:
  - url: /
security: []
tags:
  - { name: Tokens, description: 'Log in, check and log out.' }
  - { name: Keys, description: 'A key belongs to a user and a source, in every realm.' }
  - { name: Groups, description: The members of a group can derive the same keys. }
paths:
  /version:
    get:
      operationId: getVersion
      x-access: public
      tags: [Tokens]
      summary: Read the protocol's version
      responses:
        '200':
          description: '`1.5`.'
          content:
            text/plain; charset=utf-8: { schema: { type: string, pattern: '^1\.5\n$' } }
        default: { $ref: '#/components/responses/Refused' }
  /stored_token:
    get:
      operationId: storeToken
      x-access: token-storer
      security: [{}, { identity: [] }]
      tags: [Tokens]
      summary: Store a token of the caller's choice
      description: |
        It asks for no proof of the user. With `--auth aaf` it needs a source in `--trusted-net`, or the permission
        `local.trunkline.api|stored-tokens|write`.
      parameters:
        - $ref: '#/components/parameters/Realm'
        - name: user
          in: query
          required: true
          description: Without control characters.
          schema: { type: string, minLength: 1, maxLength: 255 }
          example: demo
        - name: token
          in: query
          required: true
          description: Without control characters.
          schema: { type: string, minLength: 1, maxLength: 8192 }
          example: any-text
      responses:
        '200': { $ref: '#/components/responses/Issued' }
        '400': { $ref: '#/components/responses/BadRequest' }
        default: { $ref: '#/components/responses/Refused' }
  /auth_token:
    get:
      operationId: logIn
      x-access: public
      tags: [Tokens]
      summary: Log in
      parameters:
        - $ref: '#/components/parameters/Realm'
        - $ref: '#/components/parameters/User'
        - $ref: '#/components/parameters/Password'
        - name: module
          in: query
          description: '`aaf`, `pam`, `ldap` or an alias. The default is `--login-module`.'
          schema: { type: string }
      responses: &loginReplies
        '200': { $ref: '#/components/responses/Issued' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/Refused' }
        default: { $ref: '#/components/responses/Refused' }
  /pam_token:
    get:
      operationId: logInWithPam
      x-access: public
      deprecated: true
      tags: [Tokens]
      summary: Log in with the module `pam`, for the source `pam`
      parameters:
        - $ref: '#/components/parameters/Realm'
        - $ref: '#/components/parameters/User'
        - $ref: '#/components/parameters/Password'
      responses: *loginReplies
  /valid:
    get:
      operationId: checkToken
      x-access: public
      tags: [Tokens]
      summary: Check a token
      parameters: &tokenQuery
        - $ref: '#/components/parameters/Realm'
        - $ref: '#/components/parameters/Token'
      responses:
        '200':
          description: '`NO`; or `YES` or `SUPERCEDED`, the user, the source and a blank line.'
          content:
            text/plain; charset=utf-8:
              schema: { type: string, pattern: '^(NO\n|(YES|SUPERCEDED)\n([^\n]+\n){2,4}\n)$' }
        '400': { $ref: '#/components/responses/BadRequest' }
        default: { $ref: '#/components/responses/Refused' }
  /replace:
    get:
      operationId: replaceToken
      x-access: current-token
      tags: [Tokens]
      summary: Swap a current token for a new one
      parameters: *tokenQuery
      responses:
        '200':
          description: The new token, the user, the source and a blank line.
          content:
            text/plain; charset=utf-8: { schema: { type: string, pattern: '^[0-9a-f]{40}\n([^\n]+\n){2,4}\n$' } }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/Refused' }
        default: { $ref: '#/components/responses/Refused' }
  /revoke:
    get:
      operationId: revokeToken
      x-access: public
      tags: [Tokens]
      summary: Revoke a token
      parameters: *tokenQuery
      responses:
        '200':
          description: '`OK`, or `INVALID` for a token that is not known.'
          content:
            text/plain; charset=utf-8: { schema: { type: string, pattern: '^(OK|INVALID)\n$' } }
        '400': { $ref: '#/components/responses/BadRequest' }
        default: { $ref: '#/components/responses/Refused' }
  /get_key:
    get:
      operationId: getUserKey
      x-access: current-token
      tags: [Keys]
      summary: Read the user's key
      parameters: *tokenQuery
      responses: &keyReplies
        '200':
          description: 128 hex digits with no line feed, or nothing if there is no key yet.
          content:
            text/plain; charset=utf-8: { schema: { type: string, pattern: '^([0-9a-f]{128})?$' } }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/Refused' }
        default: { $ref: '#/components/responses/Refused' }
  /gen_key:
    get:
      operationId: generateUserKey
      x-access: current-token
      tags: [Keys]
      summary: Make a new key, which replaces the old one for good
      parameters: *tokenQuery
      responses: *keyReplies
  /create_group:
    get:
      operationId: createKeyGroup
      x-access: current-token
      tags: [Groups]
      summary: Create a group, with the caller as its admin
      parameters:
        - $ref: '#/components/parameters/Realm'
        - $ref: '#/components/parameters/Token'
        - $ref: '#/components/parameters/Group'
      responses: &groupReplies
        '200':
          description: '`OK`, or a warning if an admin tried to remove or demote themself.'
          content:
            text/plain; charset=utf-8: { schema: { type: string, pattern: '^(OK|WARN: self-removal ignored)\n$' } }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403':
          description: Empty, unless the name of a new group is taken.
          content:
            text/plain; charset=utf-8: { schema: { type: string, pattern: '^(ERROR: group exists)?$' } }
        default: { $ref: '#/components/responses/Refused' }
  /mod_group:
    get:
      operationId: changeKeyGroup
      x-access: current-token
      tags: [Groups]
      summary: Change who is in a group
      description: For its admins. Each list has commas between users, and they apply in this order. A user has one rank.
      parameters:
        - $ref: '#/components/parameters/Realm'
        - $ref: '#/components/parameters/Token'
        - $ref: '#/components/parameters/Group'
        - { name: add_members, in: query, description: Users who become members., schema: { type: string } }
        - { name: add_admins, in: query, description: Users who become admins., schema: { type: string } }
        - { name: remove, in: query, description: Users who leave., schema: { type: string } }
      responses: *groupReplies
  /group_hash:
    get:
      operationId: getGroupHash
      x-access: current-token
      tags: [Groups]
      summary: Derive a key from the group's secret
      parameters:
        - $ref: '#/components/parameters/Realm'
        - $ref: '#/components/parameters/Token'
        - $ref: '#/components/parameters/Group'
        - { name: salt, in: query, description: The same salt gives the same key., schema: { type: string } }
      responses:
        '200':
          description: 64 hex digits.
          content:
            text/plain; charset=utf-8: { schema: { type: string, pattern: '^[0-9a-f]{64}\n$' } }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/Refused' }
        default: { $ref: '#/components/responses/Refused' }
components:
  securitySchemes:
    identity: { type: http, scheme: basic, description: An AAF identity. }
  parameters:
    Realm:
      name: realm
      in: query
      required: true
      description: Any text, the empty one too. Realms are never declared.
      schema: { type: string, maxLength: 255 }
      example: rcloud
    Token: { name: token, in: query, description: A token of that realm., schema: { type: string } }
    User: { name: user, in: query, description: Up to 255 characters., schema: { type: string } }
    Password: { name: pwd, in: query, description: The user's password., schema: { type: string, format: password } }
    Group:
      name: group
      in: query
      description: The group's name, which is unique across realms.
      schema: { type: string, maxLength: 255 }
      example: notebook-7
  responses:
    Issued:
      description: The token, the user and the source. After a PAM login, `uid=` and `gid=` lines follow.
      content:
        text/plain; charset=utf-8: { schema: { type: string, pattern: '^([^\n]+\n){3,5}$' } }
    BadRequest:
      description: '`ERR: missing realm`. `/stored_token` names other causes too; elsewhere they have an empty body.'
      content:
        text/plain; charset=utf-8: { schema: { type: string, pattern: '^(ERR: [^\n]+\n)?$' } }
    Refused:
      description: A refusal or a failure.
      content:
        text/plain; charset=utf-8: { schema: { type: string, maxLength: 0 } }
