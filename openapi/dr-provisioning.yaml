openapi: 3.0.3
info:
  title: Data Router provisioning
  version: '2.0'
  description: |
    Create a **feed**, then **subscribe** a URL to it. Every file published to the feed is delivered to each
    subscription. A change is in force before its call is answered.

    The caller names itself in `X-DMAAP-DR-ON-BEHALF-OF`, and owns what it creates. The older `X-ATT-DR-*` headers and
    `application/vnd.att-dr.*` types mean the same; a request that uses them is answered in them.

    In request bodies, unknown fields are ignored, `null` counts as absent, and booleans and integers may be strings.
    A body may be up to 1 MiB.

    With `--auth aaf` every call also needs an AAF identity (else 401), and a resource with an `aaf_instance` a
    permission on that instance (else 403). `/internal` needs a permission or a source in `--trusted-net`.
servers:
  - url: /
security: [{}, { identity: [] }]
tags:
  - { name: Feeds, description: A feed is a named channel that files are published to. }
  - { name: Subscriptions, description: A subscription delivers the files of one feed to one URL. }
  - { name: Groups, description: A group lets its members manage feeds and subscriptions that they do not own. }
  - { name: Internal, description: The calls that health checks and set-up scripts make. }
paths:
  /:
    parameters:
      - $ref: '#/components/parameters/OnBehalfOf'
    post:
      operationId: createFeed
      x-access: named-caller
      tags: [Feeds]
      summary: Create a feed
      description: The name and version must differ from those of every live feed, whatever the letter case.
      parameters:
        - $ref: '#/components/parameters/ExcludeAaf'
      requestBody:
        required: true
        x-versions: ['1.0', '2.0']
        content:
          application/vnd.dmaap-dr.feed: { schema: { $ref: '#/components/schemas/NewFeed' } }
          application/vnd.att-dr.feed: { schema: { $ref: '#/components/schemas/NewFeed' } }
      responses:
        '201':
          description: The new feed.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content: &feed
            application/vnd.dmaap-dr.feed-full; version=2.0: { schema: { $ref: '#/components/schemas/Feed' } }
            application/vnd.att-dr.feed-full; version=2.0: { schema: { $ref: '#/components/schemas/Feed' } }
        '400': { $ref: '#/components/responses/BadRequest' }
        '409': { $ref: '#/components/responses/LimitReached' }
        '415': { $ref: '#/components/responses/UnsupportedType' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: findFeeds
      x-access: named-caller
      tags: [Feeds]
      summary: List feeds, or look one up
      description: |
        With both `name` and `version`, the reply is that feed, with passwords only for its owner, or 400 if there is
        none. Otherwise it is a list of feed URLs, narrowed by the first of `name`, `publisher` and `subscriber` given.
      parameters:
        - { name: name, in: query, description: The feed's name., schema: { type: string } }
        - { name: version, in: query, description: The feed's version. Needs `name`., schema: { type: string } }
        - { name: publisher, in: query, description: The feed's owner., schema: { type: string } }
        - { name: subscriber, in: query, description: The owner of a subscription to it., schema: { type: string } }
      responses:
        '200':
          description: The URLs of the feeds, or the one feed.
          content:
            application/vnd.dmaap-dr.feed-list; version=1.0: { schema: { $ref: '#/components/schemas/UrlList' } }
            application/vnd.att-dr.feed-list; version=1.0: { schema: { $ref: '#/components/schemas/UrlList' } }
            application/vnd.dmaap-dr.feed-full; version=2.0: { schema: { $ref: '#/components/schemas/Feed' } }
            application/vnd.att-dr.feed-full; version=2.0: { schema: { $ref: '#/components/schemas/Feed' } }
        '400': { $ref: '#/components/responses/BadRequest' }
        default: { $ref: '#/components/responses/Problem' }
  /feed/{feedId}:
    parameters:
      - $ref: '#/components/parameters/OnBehalfOf'
      - $ref: '#/components/parameters/OnBehalfOfGroup'
      - $ref: '#/components/parameters/FeedId'
    get:
      operationId: getFeed
      x-access: named-caller
      tags: [Feeds]
      summary: Read a feed
      responses:
        '200': { description: The feed., content: *feed }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/NotOwner' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
    put:
      operationId: updateFeed
      x-access: named-caller
      tags: [Feeds]
      summary: Replace a feed
      description: |
        Optional fields that are left out return to their defaults. The name and version cannot change. A caller who is
        not the owner gets 400, or 403 with the group header.
      requestBody:
        required: true
        x-versions: ['1.0', '2.0']
        content:
          application/vnd.dmaap-dr.feed: { schema: { $ref: '#/components/schemas/FeedUpdate' } }
          application/vnd.att-dr.feed: { schema: { $ref: '#/components/schemas/FeedUpdate' } }
      responses:
        '200': { description: The feed as it is now., content: *feed }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/NotOwner' }
        '404': { $ref: '#/components/responses/NotFound' }
        '415': { $ref: '#/components/responses/UnsupportedType' }
        default: { $ref: '#/components/responses/Problem' }
    delete:
      operationId: deleteFeed
      x-access: named-caller
      tags: [Feeds]
      summary: Delete a feed
      description: Its subscriptions stay readable but get nothing more. Files still waiting become dead letters.
      responses:
        '204': { description: Deleted. }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/NotOwner' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
  /subscribe/{feedId}:
    parameters:
      - $ref: '#/components/parameters/OnBehalfOf'
      - $ref: '#/components/parameters/FeedId'
    post:
      operationId: createSubscription
      x-access: named-caller
      tags: [Subscriptions]
      summary: Subscribe to a feed
      description: |
        The subscription gets the files published from now on. One made with the older header or media type gets
        `X-ATT-DR-*` headers on delivery.
      parameters:
        - $ref: '#/components/parameters/ExcludeAaf'
      requestBody: &subscriptionBody
        required: true
        x-versions: ['1.0', '2.0']
        content:
          application/vnd.dmaap-dr.subscription: { schema: { $ref: '#/components/schemas/SubscriptionRequest' } }
          application/vnd.att-dr.subscription: { schema: { $ref: '#/components/schemas/SubscriptionRequest' } }
      callbacks:
        delivery:
          '{$request.body#/delivery/url}': { $ref: 'common/subscriber-callback.yaml#/SubscriberEndpoint' }
      responses:
        '201':
          description: The new subscription.
          headers:
            Location: { $ref: '#/components/headers/Location' }
          content: &subscription
            application/vnd.dmaap-dr.subscription-full; version=2.0:
              schema: { $ref: '#/components/schemas/Subscription' }
            application/vnd.att-dr.subscription-full; version=2.0:
              schema: { $ref: '#/components/schemas/Subscription' }
        '400': { $ref: '#/components/responses/BadRequest' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/LimitReached' }
        '415': { $ref: '#/components/responses/UnsupportedType' }
        default: { $ref: '#/components/responses/Problem' }
    get:
      operationId: listSubscriptions
      x-access: named-caller
      tags: [Subscriptions]
      summary: List a feed's subscriptions
      responses:
        '200':
          description: The URLs of the subscriptions.
          content:
            application/vnd.dmaap-dr.subscription-list; version=1.0:
              { schema: { $ref: '#/components/schemas/UrlList' } }
            application/vnd.att-dr.subscription-list; version=1.0: { schema: { $ref: '#/components/schemas/UrlList' } }
        '400': { $ref: '#/components/responses/BadRequest' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
  /subs/{subId}:
    parameters:
      - $ref: '#/components/parameters/OnBehalfOf'
      - $ref: '#/components/parameters/OnBehalfOfGroup'
      - name: subId
        in: path
        required: true
        description: The number at the end of the subscription's `links.self`.
        schema: { type: integer, format: int64 }
        example: 1
    get:
      operationId: getSubscription
      x-access: named-caller
      tags: [Subscriptions]
      summary: Read a subscription
      responses:
        '200': { description: The subscription., content: *subscription }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/NotOwner' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
    put:
      operationId: updateSubscription
      x-access: named-caller
      tags: [Subscriptions]
      summary: Replace a subscription
      description: |
        Waiting files are tried again at once with the new settings. A caller who is not the owner gets 400, or 403
        with the group header.
      requestBody: *subscriptionBody
      responses:
        '200': { description: The subscription as it is now., content: *subscription }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/NotOwner' }
        '404': { $ref: '#/components/responses/NotFound' }
        '415': { $ref: '#/components/responses/UnsupportedType' }
        default: { $ref: '#/components/responses/Problem' }
    post:
      operationId: controlSubscription
      x-access: named-caller
      tags: [Subscriptions]
      summary: End a subscription's back-off
      description: An unknown subscription is 400 on this route.
      requestBody:
        required: true
        x-versions: ['1.0']
        content:
          application/vnd.dmaap-dr.subscription-control:
            { schema: { $ref: '#/components/schemas/SubscriptionControl' } }
          application/vnd.att-dr.subscription-control: { schema: { $ref: '#/components/schemas/SubscriptionControl' } }
      responses:
        '202': { description: Accepted. }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/NotOwner' }
        '415': { $ref: '#/components/responses/UnsupportedType' }
        default: { $ref: '#/components/responses/Problem' }
    delete:
      operationId: deleteSubscription
      x-access: named-caller
      tags: [Subscriptions]
      summary: Delete a subscription
      description: Nothing more is delivered. Its waiting files and dead letters are removed.
      responses:
        '204': { description: Deleted. }
        '400': { $ref: '#/components/responses/BadRequest' }
        '403': { $ref: '#/components/responses/NotOwner' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
  /group:
    parameters:
      - $ref: '#/components/parameters/OnBehalfOf'
    post:
      operationId: createGroup
      x-access: named-caller
      tags: [Groups]
      summary: Create a group
      requestBody: &groupBody
        required: true
        x-versions: ['1.0', '2.0']
        content:
          application/vnd.dmaap-dr.group: { schema: { $ref: '#/components/schemas/GroupRequest' } }
          application/vnd.att-dr.group: { schema: { $ref: '#/components/schemas/GroupRequest' } }
      responses:
        '201':
          description: The new group.
          content: &group
            application/vnd.dmaap-dr.group-full; version=2.0: { schema: { $ref: '#/components/schemas/Group' } }
            application/vnd.att-dr.group-full; version=2.0: { schema: { $ref: '#/components/schemas/Group' } }
        '400': { $ref: '#/components/responses/BadRequest' }
        '415': { $ref: '#/components/responses/UnsupportedType' }
        default: { $ref: '#/components/responses/Problem' }
  /group/{groupId}:
    parameters:
      - $ref: '#/components/parameters/OnBehalfOf'
      - name: groupId
        in: path
        required: true
        description: The group's `groupid`.
        schema: { type: integer, format: int64 }
        example: 1
    get:
      operationId: getGroup
      x-access: named-caller
      tags: [Groups]
      summary: Read a group
      responses:
        '200': { description: The group., content: *group }
        '400': { $ref: '#/components/responses/BadRequest' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
    put:
      operationId: updateGroup
      x-access: named-caller
      tags: [Groups]
      summary: Replace a group
      requestBody: *groupBody
      responses:
        '200': { description: The group as it is now., content: *group }
        '400': { $ref: '#/components/responses/BadRequest' }
        '404': { $ref: '#/components/responses/NotFound' }
        '415': { $ref: '#/components/responses/UnsupportedType' }
        default: { $ref: '#/components/responses/Problem' }
  /internal/prov:
    get:
      operationId: dumpProvisioning
      x-access: operator
      tags: [Internal]
      summary: Read every feed, subscription, group and parameter
      description: Deleted feeds are listed too. No password is shown.
      responses:
        '200':
          description: Everything that is provisioned.
          content:
            application/vnd.dmaap-dr.provfeed-full; version=2.0:
              schema: { $ref: '#/components/schemas/ProvisioningDump' }
        default: { $ref: '#/components/responses/Problem' }
  /internal/fetchProv:
    get:
      operationId: fetchProvisioning
      x-access: operator
      tags: [Internal]
      summary: Ask for a reload of the provisioning data
      description: Changes are in force at once, so there is nothing to reload. Set-up scripts call it all the same.
      responses:
        '200': { description: Up to date. }
        default: { $ref: '#/components/responses/Problem' }
  /internal/api/{name}:
    description: |
      Parameters are stored for the scripts that set and read them, and do not steer the server. Those that mirror a
      setting of `trunkline serve`, such as `DELIVERY_MAX_AGE`, show its value and cannot be changed here.
    parameters:
      - name: name
        in: path
        required: true
        description: The parameter's name.
        schema: { type: string, pattern: '^[A-Za-z0-9_.-]{1,64}$' }
        example: NODES
    get:
      operationId: getParameter
      x-access: operator
      tags: [Internal]
      summary: Read a parameter
      responses:
        '200':
          description: The value and a line feed.
          content:
            text/plain; charset=utf-8: { schema: { type: string, example: "trunkline\n" } }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Problem' }
    put:
      operationId: updateParameter
      x-access: operator
      tags: [Internal]
      summary: Change a parameter that exists
      parameters:
        - $ref: '#/components/parameters/ParameterValue'
      responses:
        '200': { description: Changed. }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Setting' }
        default: { $ref: '#/components/responses/Problem' }
    post:
      operationId: createParameter
      x-access: operator
      tags: [Internal]
      summary: Add a parameter
      description: A name that is taken is 404. There may be 1,000 parameters.
      parameters:
        - $ref: '#/components/parameters/ParameterValue'
      responses:
        '200': { description: Added. }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Setting' }
        default: { $ref: '#/components/responses/Problem' }
    delete:
      operationId: deleteParameter
      x-access: operator
      tags: [Internal]
      summary: Remove a parameter
      responses:
        '200': { description: Removed. }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Setting' }
        default: { $ref: '#/components/responses/Problem' }
components:
  securitySchemes:
    identity: { type: http, scheme: basic, description: 'An AAF identity, with `--auth aaf`.' }
  parameters:
    ExcludeAaf:
      name: X-EXCLUDE-AAF
      in: header
      description: |
        With `--auth aaf`, required to create a feed and to subscribe to one that has an `aaf_instance`. `true` asks for
        a `legacy` resource, and `false` for one with an instance.
      schema: { type: string }
    OnBehalfOf:
      name: X-DMAAP-DR-ON-BEHALF-OF
      x-aliases: [X-ATT-DR-ON-BEHALF-OF]
      in: header
      required: true
      description: The caller's name. Replies show its first 8 characters; ownership is decided on all of it.
      schema: { type: string, minLength: 1, maxLength: 255 }
      example: demo
    OnBehalfOfGroup:
      name: X-DMAAP-DR-ON-BEHALF-OF-GROUP
      x-aliases: [X-ATT-DR-ON-BEHALF-OF-GROUP]
      in: header
      description: The `authid` of the resource's group. Membership of that group then counts in place of ownership.
      schema: { type: string }
    FeedId:
      name: feedId
      in: path
      required: true
      description: The number at the end of the feed's `links.self`.
      schema: { type: integer, format: int64 }
      example: 1
    ParameterValue:
      name: val
      in: query
      required: true
      description: The value. Give a list as `a|b`, or repeat `val`.
      schema: { type: array, maxItems: 100, items: { type: string, maxLength: 4096 } }
      example: [trunkline]
  headers:
    Location:
      required: true
      description: The same as `links.self`.
      schema: { type: string }
  responses:
    Problem:
      description: Another refusal or a failure, such as 413 for a body over the limit or 507 for a full disk.
      content: &problem
        application/problem+json: { schema: { $ref: 'common/problem.yaml#/Problem' } }
    BadRequest: { description: 'A header, parameter or field is wrong. `detail` names it.', content: *problem }
    NotOwner: { description: The caller is not the owner or not in the group., content: *problem }
    NotFound: { description: There is no such thing., content: *problem }
    LimitReached: { description: 'There are 10,000 feeds or 100,000 subscriptions already.', content: *problem }
    Setting: { description: The parameter mirrors a setting of the server., content: *problem }
    UnsupportedType: { description: The `Content-Type` or its `version` is not one of this route's., content: *problem }
  schemas:
    UrlList:
      type: array
      items: { type: string, format: uri }
      example: ['http://127.0.0.1:3904/feed/1']
    FeedAuthorization:
      type: object
      required: [classification, endpoint_ids, endpoint_addrs]
      properties:
        classification: { type: string, maxLength: 32, description: A label with no effect. }
        endpoint_ids:
          description: The logins that may publish.
          type: array
          minItems: 1
          maxItems: 1000
          items:
            type: object
            required: [id, password]
            properties:
              id: { type: string, maxLength: 60 }
              password: { type: string, format: password, maxLength: 100 }
        endpoint_addrs:
          description: The IPv4 or IPv6 addresses and CIDR blocks that may publish. Empty means any.
          type: array
          maxItems: 1000
          items: { type: string, maxLength: 49 }
    FeedUpdate:
      type: object
      required: [name, authorization]
      properties:
        name: &feedName { type: string, minLength: 1, maxLength: 255 }
        version: &feedVersion { type: string, maxLength: 20 }
        description: &description { type: string, maxLength: 1000, default: '' }
        business_description: *description
        authorization: { $ref: '#/components/schemas/FeedAuthorization' }
        suspend: &suspendFeed
          type: boolean
          default: false
          description: While true, publishing is refused and waiting files are held.
        groupid: &groupid
          type: integer
          format: int32
          default: 0
          description: The group whose members may manage this. It need not exist.
        changeowner: &changeowner
          type: boolean
          description: With the group header on an update, makes the caller the owner.
      example: &feedExample
        name: counters
        version: v1
        description: Cell counters, every 15 minutes
        authorization:
          classification: unclassified
          endpoint_ids: [{ id: collector, password: change-me }]
          endpoint_addrs: []
    NewFeed:
      type: object
      required: [name, version, authorization]
      properties:
        name: *feedName
        version: *feedVersion
        description: *description
        business_description: *description
        authorization: { $ref: '#/components/schemas/FeedAuthorization' }
        suspend: *suspendFeed
        groupid: *groupid
        aaf_instance: &aafInstance
          type: string
          maxLength: 255
          pattern: '^([^!]|$)'
          default: legacy
          description: With `--auth aaf`, the instance of the permissions that guard this. It is fixed at creation.
      example: *feedExample
    Feed:
      type: object
      required: [name, version, description, business_description, authorization, suspend, groupid, publisher, links]
      properties:
        name: { type: string, example: counters }
        version: { type: string, example: v1 }
        description: { type: string }
        business_description: { type: string }
        authorization:
          type: object
          required: [classification, endpoint_ids, endpoint_addrs]
          properties:
            classification: { type: string, example: unclassified }
            endpoint_ids:
              type: array
              items:
                type: object
                required: [id]
                properties:
                  id: { type: string, example: collector }
                  password: { type: string, format: password, description: Shown to the owner only. }
            endpoint_addrs: { type: array, items: { type: string } }
        suspend: { type: boolean, example: false }
        groupid: { type: integer, format: int32 }
        aaf_instance: &shownInstance { type: string, example: legacy }
        publisher: { type: string, maxLength: 8, description: The start of the owner's name., example: demo }
        links:
          type: object
          required: [self, publish, subscribe, log]
          properties:
            self: { type: string, format: uri, example: 'http://127.0.0.1:3904/feed/1' }
            publish: { type: string, format: uri, example: 'http://127.0.0.1:3904/publish/1' }
            subscribe: { type: string, format: uri, example: 'http://127.0.0.1:3904/subscribe/1' }
            log: { type: string, format: uri, example: 'http://127.0.0.1:3904/feedlog/1' }
    SubscriptionRequest:
      type: object
      required: [delivery, metadataOnly]
      properties:
        delivery:
          type: object
          required: [url, user, password, use100]
          properties:
            url:
              type: string
              maxLength: 256
              description: An `http` or `https` URL. Each file is PUT to it with a slash and its name appended.
            user: { type: string, maxLength: 60, description: Sent with `password` as Basic credentials. }
            password: { type: string, format: password, maxLength: 32 }
            use100:
              { type: boolean, description: 'Send `Expect: 100-continue` and wait up to a second for the answer.' }
        metadataOnly: { type: boolean, description: Deliver the headers without the body. }
        suspend:
          type: boolean
          default: false
          description: While true, waiting files are held and new files pass this subscription by.
        decompress: { type: boolean, default: false, description: 'Unzip gzip content, and cut `.gz` from its name.' }
        privilegedSubscriber:
          type: boolean
          default: false
          description: Keep each delivered file, and send it again from time to time, until it is released.
        follow_redirect: { type: boolean, default: false, description: Follow redirects that keep the file's name. }
        groupid: *groupid
        changeowner: *changeowner
        aaf_instance: *aafInstance
      example:
        delivery: { url: 'http://127.0.0.1:7070/', user: '', password: '', use100: false }
        metadataOnly: false
    Subscription:
      type: object
      required:
        [delivery, metadataOnly, suspend, decompress, privilegedSubscriber, follow_redirect, groupid, subscriber, links]
      properties:
        delivery:
          type: object
          required: [use100, user, url]
          properties:
            use100: { type: boolean, example: false }
            password: { type: string, format: password, description: Shown to the owner only. }
            user: { type: string }
            url: { type: string, example: 'http://127.0.0.1:7070/' }
        metadataOnly: &flag { type: boolean, example: false }
        suspend: *flag
        decompress: *flag
        privilegedSubscriber: *flag
        follow_redirect: *flag
        groupid: { type: integer, format: int32 }
        aaf_instance: *shownInstance
        subscriber: { type: string, maxLength: 8, description: The start of the owner's name., example: demo }
        links:
          type: object
          required: [self, log, feed]
          properties:
            self: { type: string, format: uri, example: 'http://127.0.0.1:3904/subs/1' }
            log: { type: string, format: uri, example: 'http://127.0.0.1:3904/sublog/1' }
            feed: { type: string, format: uri, example: 'http://127.0.0.1:3904/feed/1' }
        created_date: { type: integer, format: int64, description: Epoch milliseconds. Absent from a GET. }
    SubscriptionControl:
      type: object
      required: [failed]
      properties:
        failed: { type: boolean, description: '`false` resumes delivery now; `true` does nothing.' }
      example: { failed: false }
    GroupRequest:
      type: object
      required: [authid, name, description, classification, members]
      properties:
        authid: { type: string, maxLength: 100, description: What members send in the group header. }
        name: { type: string, minLength: 1, maxLength: 50, description: 'Unique, whatever the letter case.' }
        description: { type: string, maxLength: 255 }
        classification: { type: string, maxLength: 20 }
        members:
          type: string
          maxLength: 255
          description: A string of up to 255 bytes that holds a JSON array of objects with `id`. Other text names nobody.
      example:
        authid: operations-group
        name: Operations
        description: Runs the collectors
        classification: publisher
        members: '[{"id":"demo"}]'
    Group:
      type: object
      required: [groupid, authid, name, description, classification, members, last_mod]
      properties:
        groupid: { type: integer, format: int64, example: 1 }
        authid: { type: string, example: operations-group }
        name: { type: string, example: Operations }
        description: { type: string }
        classification: { type: string }
        members: { type: string, example: '[{"id":"demo"}]' }
        last_mod: &epochMs { type: integer, format: int64, description: Epoch milliseconds. }
    DumpedFeed:
      allOf:
        - $ref: '#/components/schemas/Feed'
        - type: object
          required: [feedid, deleted, created_date, last_mod]
          properties:
            feedid: { type: integer, format: int64 }
            deleted: *flag
            created_date: *epochMs
            last_mod: *epochMs
    DumpedSubscription:
      allOf:
        - $ref: '#/components/schemas/Subscription'
        - type: object
          required: [subid, feedid, last_mod]
          properties:
            subid: { type: integer, format: int64 }
            feedid: { type: integer, format: int64 }
            last_mod: *epochMs
    ProvisioningDump:
      type: object
      required: [feeds, groups, subscriptions, parameters, ingress, egress, routing]
      properties:
        feeds: { type: array, items: { $ref: '#/components/schemas/DumpedFeed' } }
        groups: { type: array, items: { $ref: '#/components/schemas/Group' } }
        subscriptions: { type: array, items: { $ref: '#/components/schemas/DumpedSubscription' } }
        parameters:
          type: object
          description: Counts and intervals are numbers, other names that end in `S` are lists, the rest are strings.
          additionalProperties:
            oneOf: [{ type: string }, { type: number }, { type: array, items: { type: string } }]
        ingress: &noRoutes { type: array, maxItems: 0, items: { type: object }, description: Always empty. }
        egress: { type: object, maxProperties: 0, description: Always empty. }
        routing: *noRoutes
