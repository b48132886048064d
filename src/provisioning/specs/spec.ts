// A file does not say which of the schema's three versions it follows, so this accepts what any of them does.
import { readJson } from '../documents/parse.js';
import type { Findings, Value } from '../documents/value.js';
import { constraints, warnOfBrokenConstraints } from './constraints.js';
import { anything, boolean, listOf, matching, number, oneOf, record, text, varying, type Shape } from './shapes.js';

const version = matching(/^\d+\.\d+\.(\d+|\*)$/, 'a version such as 1.0.0 or 1.0.*');
const format = record({ format: text, version });
const programType = oneOf('flows', 'mapreduce', 'schedules', 'spark', 'workflows', 'workers', 'services');
const VALUE_TYPES = ['string', 'number', 'boolean', 'datetime', 'list'];

export const streamTypeOf = (written: string | undefined): string | undefined =>
  written?.replace(' ', '_').replace('https', 'http');

const stream = (needs: (type: string | undefined) => Record<string, Shape>): Shape =>
  varying(
    record({
      format: text,
      version,
      type: oneOf('message_router', 'message router', 'data_router', 'data router', 'http', 'https', 'kafka'),
    }),
    'type',
    (type) => record(needs(streamTypeOf(type)), { privileged: boolean, decompress: boolean }),
  );

const streams = record({
  publishes: listOf(stream(() => ({ config_key: text }))),
  subscribes: listOf(
    stream((type) => ({
      ...(type !== 'http' && { config_key: text }),
      ...((type === 'http' || type === 'data_router') && { route: text }),
    })),
  ),
});

/** `blankIsUnset` is for a policy's schema, where an empty value is a placeholder. */
const checked =
  (shape: Shape, { blankIsUnset = false } = {}): Shape =>
  (value) => {
    shape(value);
    if (value.content instanceof Map && !(blankIsUnset && value.get('value').content === ''))
      warnOfBrokenConstraints(value);
  };

const policyEntries: Shape = (value) => listOf(policyEntry)(value);

const policyEntry = checked(
  record(
    { name: text, type: oneOf(...VALUE_TYPES, 'map') },
    { description: text, required: boolean, constraints, entry_schema: policyEntries },
  ),
  { blankIsUnset: true },
);

const parameters = listOf(
  checked(
    record(
      { name: text, value: anything, description: text },
      {
        designer_editable: boolean,
        sourced_at_deployment: boolean,
        policy_editable: boolean,
        required: boolean,
        type: oneOf(...VALUE_TYPES),
        constraints,
        policy_group: text,
        policy_schema: policyEntries,
      },
    ),
  ),
);

const groupedParameters = record(
  {},
  {
    app_config: parameters,
    app_preferences: parameters,
    program_preferences: listOf(record({ program_type: programType, program_id: text, program_pref: parameters })),
  },
);

const healthcheck = varying(
  record(
    { type: oneOf('http', 'https', 'HTTP', 'HTTPS', 'docker', 'script') },
    { interval: text, timeout: text, port: number, initialDelaySeconds: number },
  ),
  'type',
  (type) => record(/^http/i.test(type) ? { endpoint: text } : { script: text }),
);

const volume: Shape = (value) => {
  record(
    { container: record({ bind: text }, { mode: text }) },
    { host: record({ path: text }), config_volume: record({ name: text }) },
  )(value);
  if (!value.get('host').isGiven && !value.get('config_volume').isGiven) value.refuse('it needs host or config_volume');
};

const DOCKER = {
  parameters: (value: Value) => (value.content instanceof Map ? groupedParameters : parameters)(value),
  services: record({ provides: listOf(record({ route: text, request: format, response: format }, { verb: text })) }),
  auxilary: record(
    { healthcheck },
    {
      ports: listOf(matching(/^\d+(\/\w+)?:\d+$/, '"<container port>:<host port>"')),
      volumes: listOf(volume),
      policy: record({ trigger_type: text, script_path: text }),
      log_info: record({}),
      tls_info: record({}),
      databases: record({}),
      helm: record({}),
    },
  ),
};

const CDAP = {
  parameters: groupedParameters,
  services: record({
    provides: listOf(
      record({ service_name: text, service_endpoint: text, verb: text, request: format, response: format }),
    ),
  }),
  auxilary: record(
    {
      streamname: text,
      artifact_name: text,
      artifact_version: version,
      programs: listOf(record({ program_type: programType, program_id: text })),
    },
    { namespace: text },
  ),
};

const COMMON = {
  self: record({ name: text, version, description: text, component_type: oneOf('docker', 'cdap') }),
  streams,
  services: record({ calls: listOf(record({ config_key: text, request: format, response: format })) }),
  parameters: anything,
  auxilary: anything,
  artifacts: listOf(record({ uri: text, type: oneOf('docker image', 'jar') })),
};

const LATER = {
  policy_info: record({}, { policy: listOf(record({ node_label: text, policy_id: text }, { policy_model_id: text })) }),
};

export const isCdap = (spec: Value): boolean => spec.get('self').get('component_type').content === 'cdap';

/** Throws with every problem in the file. */
export function readSpec(path: string, findings: Findings): Value {
  const spec = readJson(path, findings);
  record(COMMON, LATER)(spec);
  if (spec.content instanceof Map) record({}, isCdap(spec) ? CDAP : DOCKER)(spec);
  for (const [name, member] of spec.members()) {
    if (!Object.hasOwn({ ...COMMON, ...LATER }, name))
      member.refuse(name === 'auxiliary' ? 'it is spelled auxilary' : 'a spec has no such key');
  }
  findings.throwIfAny();
  return spec;
}
