import type { Schemas } from '../../../generated/operations/bindings.js';
import type { Value } from '../documents/value.js';
import type { JsonObject } from '../json.js';
import { textOrCall } from './functions.js';

export interface BlueprintNode {
  name: string;
  /** The node's type, without its prefix. Every kind of container is `Component`. */
  type: string;
  /** Their functions have been evaluated, as far as that needs no server. */
  template: Value;
}

const useOf = (properties: Value) => (properties.get('useExisting').flag() ? 'either' : 'new');

/** An empty text counts as absent: generated blueprints leave inputs blank. */
function textsIn(properties: Value): (name: string) => Schemas['Text'] | undefined {
  return (name) => textOrCall(properties.get(name)) || undefined;
}

export function readFeed({ name: node, type, template }: BlueprintNode): Schemas['FeedNode'] {
  const properties = template.get('properties');
  const text = textsIn(properties);
  const name = text('feed_name');
  if (type === 'Feed') {
    return {
      node,
      use: useOf(properties),
      name,
      version: text('feed_version'),
      description: text('feed_description'),
      classification: text('aspr_classification'),
    };
  }
  if (!name && !text('feed_id')) properties.refuse('it needs feed_id or feed_name');
  return { node, use: 'existing', id: text('feed_id'), name };
}

export function readTopic({ name: node, type, template }: BlueprintNode): Schemas['TopicNode'] {
  const properties = template.get('properties');
  const text = textsIn(properties);
  const name = text('topic_name');
  if (type === 'ExistingTopic') {
    if (!name && !text('fqtn')) properties.refuse('it needs fqtn or topic_name');
    return { node, use: 'existing', fqtn: text('fqtn'), name };
  }
  if (typeof name === 'string' && !/^([\w.-]*|\s+)$/.test(name))
    properties.get('topic_name').refuse('it may only have A-Z a-z 0-9 . _ -');
  return {
    node,
    use: useOf(properties),
    name,
    description: text('topic_description'),
    transactional: properties.get('tnxEnabled').flag() ?? properties.get('txenable').flag(),
    replicationCase: text('replication_case'),
    globalMrUrl: text('global_mr_url'),
  };
}

export function readOutsideFeed({ template }: BlueprintNode): Pick<Schemas['Bridge'], 'url' | 'username' | 'password'> {
  const [url, username, password] = ['url', 'username', 'userpw'].map((name) =>
    textOrCall(template.get('properties').get(name).required()),
  );
  return { url, username, password };
}

function firstContainerPort(template: Value): string | undefined {
  const lifecycle = template.get('interfaces').get('cloudify.interfaces.lifecycle');
  const holders = [
    template.get('properties').get('docker_config'),
    ...['create', 'start'].map((step) => lifecycle.get(step).get('inputs')),
  ];
  const [first] = holders.flatMap((holder) => holder.get('ports').items());
  return first && (/^\d+/.exec(first.text() ?? '')?.[0] ?? first.refuse('it must be "<container port>:<host port>"'));
}

/** The relationship decides what is made. The entry of the same name in a stream list only gives its settings. */
export function readStream(
  { template }: BlueprintNode,
  kind: Schemas['Stream']['kind'],
  target: string,
): Schemas['Stream'] {
  const list = template.get('properties').get(kind.startsWith('publish') ? 'streams_publishes' : 'streams_subscribes');
  const entry = list.items().find((item) => item.get('name').text() === target);
  const text = textsIn(entry ?? list.with(undefined));
  const stream = { kind, target, location: text('location') };
  if (kind !== 'subscribe_to_files')
    return kind === 'publish_files' ? stream : { ...stream, clientRole: text('client_role') };

  if (!entry) list.refuse(`it needs an entry named ${target}, with a route`);
  const port = firstContainerPort(template);
  return {
    ...stream,
    port,
    route: entry && textOrCall(entry.get('route').required()),
    scheme: entry?.get('scheme').oneOf(['http', 'https']),
    username: text('username'),
    password: text('password'),
    decompress: entry?.get('decompress').flag(),
    privileged: entry?.get('privileged').flag(),
  };
}

export function readComponent({ name: node, template }: BlueprintNode): Schemas['ComponentNode'] {
  const properties = template.get('properties');
  const config = properties.get('application_config');
  return {
    node,
    name: textsIn(properties)('service_component_name_override'),
    type: properties.get('service_component_type').text() ?? node,
    config: config.with(config.members()).plain() as JsonObject,
    streams: [],
  };
}
