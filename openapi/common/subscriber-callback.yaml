# The requests that a subscriber receives. The key of a callback says where the request body has the subscriber's URL,
# which differs between documents, so each refers to this path item under a key of its own.
SubscriberEndpoint:
  description: |
    A request goes to the subscription's URL, with a slash and the file's name appended. The query of that URL and the
    query of the publish are both kept. The publisher's own `X-` headers are passed on, except those that speak for a
    proxy, and the subscription's own headers are added.
  parameters:
    - name: Authorization
      in: header
      required: true
      description: |
        The subscription's user and password as Basic credentials, even if they are empty, or else its bearer or OAuth
        token. It is left out only after a redirect to another origin.
      schema: { type: string, pattern: '^(Basic|Bearer) ' }
    - name: X-DMAAP-DR-PUBLISH-ID
      in: header
      description: |
        The id that the publisher was given. It is the same on every try, so use it to recognise a repeat. Every request
        has either this header or `X-ATT-DR-PUBLISH-ID`.
      schema: { type: string, minLength: 1 }
    - name: X-DMAAP-DR-RECEIVED
      in: header
      description: When the server accepted the file, from which address and at which address of its own.
      schema: &received { type: string, pattern: '^[0-9T:.-]+Z;from=[^;]*;by=[^;]*$' }
      example: 2026-01-15T09:30:00.000Z;from=127.0.0.1;by=127.0.0.1
    - name: X-DMAAP-DR-META
      in: header
      description: The publisher's metadata, unchanged, if it sent any. It is one flat JSON object.
      schema: { type: string }
      example: '{"cell":7}'
    - name: X-ATT-DR-PUBLISH-ID
      in: header
      description: Replaces `X-DMAAP-DR-PUBLISH-ID` for a subscription that was made with the older header names.
      schema: { type: string, minLength: 1 }
    - name: X-ATT-DR-RECEIVED
      in: header
      description: Replaces `X-DMAAP-DR-RECEIVED` for a subscription that was made with the older header names.
      schema: *received
    - name: X-ATT-DR-META
      in: header
      description: Replaces `X-DMAAP-DR-META` for a subscription that was made with the older header names.
      schema: { type: string }
    - name: X-ONAP-RequestID
      in: header
      required: true
      description: The publisher's header of this name, or else a UUID that was made when the file was accepted.
      schema: { type: string }
    - name: X-InvocationID
      in: header
      required: true
      description: A UUID that is new for each request.
      schema: { type: string, pattern: '^[0-9a-f-]{36}$' }
    - name: X-Trunkline-Via
      in: header
      required: true
      description: |
        A mark for each feed that the file has passed, with commas between them. If you publish the file again, pass the
        header on, so that a loop is noticed.
      schema: { type: string, minLength: 1 }
    - name: Content-Digest
      in: header
      description: The SHA-256 of the body as it is sent (RFC 9530), if the subscription asks for digests or signatures.
      schema: { type: string, pattern: '^sha-256=:[A-Za-z0-9+/]{43}=:$' }
    - name: Signature-Input
      in: header
      description: |
        What `Signature` covers (RFC 9421), if the subscription has a signing secret: the method, authority, path and
        query, and those that are present of the digest, the content type, the publish id and the metadata.
      schema: { type: string, pattern: '^trunkline=\(.+\);created=\d+;keyid="subscription-\d+";alg="hmac-sha256"$' }
    - name: Signature
      in: header
      description: The HMAC-SHA256 of what `Signature-Input` lists, with the subscription's signing secret as its key.
      schema: { type: string, pattern: '^trunkline=:[A-Za-z0-9+/]{43}=:$' }
  put:
    summary: Receive a file
    description: |
      Answer with a 2xx status only once the file is safely stored. Delivery is at least once, so a file can come again
      with the same publish id.
    security: []
    parameters:
      - name: Expect
        in: header
        description: Sent if the subscription asks for it, so that you can refuse a file before its body is sent.
        schema: { type: string, enum: [100-continue] }
      - name: Content-Language
        in: header
        description: The publisher's header of this name, if it sent one.
        schema: { type: string }
      - name: Content-MD5
        in: header
        description: The publisher's header of this name, if it sent one and the file was not unzipped.
        schema: { type: string }
      - name: Content-Range
        in: header
        description: The publisher's header of this name, if it sent one and the file was not unzipped.
        schema: { type: string }
      - name: Decompression_Status
        in: header
        description: |
          For a subscription that unzips files. With `SUCCESS` the body is unzipped and the name has lost its `.gz`.
          Otherwise the file comes as it was published, because it is not gzip (`UNSUPPORTED_FORMAT`), or is
          damaged or unzips to too much (`FAILURE`).
        schema: { type: string, enum: [SUCCESS, FAILURE, UNSUPPORTED_FORMAT] }
    requestBody:
      description: |
        The file, with a `Content-Length` and the `Content-Type` that its publisher gave it, whichever that is. The
        body is empty for a subscription that takes only metadata.
      content:
        application/octet-stream: { schema: { type: string, format: binary } }
    responses: &answers
      2XX: { description: The request counts as delivered. }
      3XX:
        description: |
          A subscription that follows redirects repeats the request at the `Location` of a 301, 302, 307 or 308, if that
          ends in the file's name.
      4XX:
        description: |
          The file becomes a dead letter. It is tried again instead after 407, 408 or 429, and while the subscriber
          answers every file with 401, 403, 404, 405, 410 or 421, as it would with a wrong password or URL.
      5XX: { description: 'The request is repeated after a growing delay, or after the one in `Retry-After`.' }
  delete:
    summary: Receive the retraction of a file
    description: The publisher has withdrawn the file of this name. The request has a publish id of its own, and no body.
    security: []
    responses: *answers
