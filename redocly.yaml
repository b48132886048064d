extends: [recommended-strict]
telemetry: 'off'
rules:
  info-license: 'off'
  # Every operation has a `default` reply, which covers refusals.
  operation-4xx-response: 'off'
  no-invalid-schema-examples: error
  no-invalid-parameter-examples: error
