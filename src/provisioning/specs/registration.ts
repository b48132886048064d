import type { Schemas } from '../../../generated/operations/bindings.js';
import type { Value } from '../documents/value.js';
import {
  connectionsOf,
  dmaapConnection,
  generateConfiguration,
  type Connection,
  type Overrides,
} from './configuration.js';
import { streamTypeOf } from './spec.js';

export interface Registration {
  name: string;
  baseUrl: string;
  /** The name of a feed or a topic, by `config_key`. */
  bindings: Map<string, Value>;
  overrides: Overrides;
}

/** By default a component is reached under its own name, on its first container port. */
export function defaultBaseUrl(spec: Value, name: string): string {
  const auxiliary = spec.get('auxilary');
  const [first] = auxiliary.get('ports').items();
  const scheme = auxiliary.get('healthcheck').get('type').text()?.toLowerCase() === 'https' ? 'https' : 'http';
  return `${scheme}://${name}${first ? `:${Number.parseInt(first.text() ?? '', 10)}` : ''}`;
}

/** The text by which config binding matches a caller with the components that it can call. */
function offerOf(kind: 'stream' | 'service', entry: Value): string {
  const formats = kind === 'stream' ? [entry] : [entry.get('request'), entry.get('response')];
  return [
    kind,
    ...formats.flatMap((format) => [
      encodeURIComponent(format.get('format').text() ?? ''),
      format.get('version').text(),
    ]),
  ].join(':');
}

/** Feeds and topics that a spec names belong to everyone who uses them, so they are never removed with it. */
export function deploymentOf(spec: Value, { name, baseUrl, bindings, overrides }: Registration): Schemas['Deployment'] {
  const url = new URL(baseUrl);
  const port = url.port || (url.protocol === 'https:' ? '443' : '80');
  const feeds: Schemas['FeedNode'][] = [];
  const topics: Schemas['TopicNode'][] = [];
  const streams: Schemas['Stream'][] = [];
  const all = connectionsOf(spec);

  function templateFor({ section, key, type, entry }: Connection): unknown {
    if (type === 'http' || type === 'service') return `{{${offerOf(type === 'http' ? 'stream' : 'service', entry)}}}`;
    const isFeed = type === 'data_router';
    const bound = bindings.get(key)?.text() ?? `${key.replace(/[^\w-]/g, '_')}_${isFeed ? 'feed' : 'topic'}`;
    if (type === 'kafka') {
      entry.warn('Kafka streams are not provisioned, so only the name of the topic is filled in');
      return { type, kafka_info: { topic_name: bound } };
    }
    const publishes = section === 'streams_publishes';
    const node =
      publishes || !all.some((other) => other.key === key && other.section === 'streams_publishes')
        ? key
        : `${key}:subscriber`;
    if (isFeed) feeds.push({ node, use: 'shared', name: bound });
    else topics.push({ node, use: 'shared', name: bound });
    const route = `${url.pathname.replace(/\/+$/, '')}/${entry.get('route').text()?.replace(/^\/+/, '')}`;
    const delivery = isFeed &&
      !publishes && { scheme: url.protocol.slice(0, -1), host: url.hostname, port: url.port, route };
    const flags = { decompress: entry.get('decompress').flag(), privileged: entry.get('privileged').flag() };
    streams.push({
      kind: `${publishes ? 'publish' : 'subscribe_to'}_${isFeed ? 'files' : 'events'}`,
      target: node,
      ...delivery,
      ...flags,
    });
    return dmaapConnection(type, `<<${node}>>`);
  }

  const bindable = all.filter(({ type }) => type !== 'http' && type !== 'service').map(({ key }) => key);
  for (const [key, value] of bindings)
    if (!bindable.includes(key)) value.refuse(`the spec has no such feed or topic. It has: ${bindable.join(', ')}`);
  const { config, preferences: extras } = generateConfiguration(
    spec,
    overrides,
    all.map((connection) => [connection, templateFor(connection)]),
  );
  const httpSubscribers = spec
    .get('streams')
    .get('subscribes')
    .items()
    .filter((entry) => streamTypeOf(entry.get('type').text()) === 'http');
  const offers = [
    ...httpSubscribers.map((entry) => offerOf('stream', entry)),
    ...spec
      .get('services')
      .get('provides')
      .items()
      .map((entry) => offerOf('service', entry)),
  ];
  return {
    feeds,
    topics,
    components: [
      { node: '(component)', name, type: name, config, streams, extras, address: `${url.hostname}:${port}`, offers },
    ],
  };
}
