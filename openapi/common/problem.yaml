Problem:
  type: object
  description: An error, in the form of RFC 9457.
  required: [title, status, code, detail]
  properties:
    title: { type: string, description: The phrase of the HTTP status. }
    status: { type: integer, minimum: 400, maximum: 599 }
    code: { type: string, description: A stable name for the kind of error. }
    detail: { type: string, description: What went wrong. The wording may change. }
    problems:
      type: array
      description: Where a request has several things wrong with it, each of them.
      items:
        type: object
        required: [where, detail]
        properties: { where: { type: string }, detail: { type: string } }
  example:
    title: Bad Request
    status: 400
    code: invalid_input
    detail: Field authorization.endpoint_ids is required.
