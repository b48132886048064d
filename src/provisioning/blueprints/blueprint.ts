import type { Schemas } from '../../../generated/operations/bindings.js';
import { parseYaml, readDocumentText } from '../documents/parse.js';
import type { Findings, Place, Value } from '../documents/value.js';
import { Functions, type GivenInputs } from './functions.js';
import { readComponent, readFeed, readOutsideFeed, readStream, readTopic, type BlueprintNode } from './nodes.js';

const FEEDS = ['Feed', 'ExistingFeed'];
const TOPICS = ['Topic', 'ExistingTopic'];
const NODE_TYPES = [...FEEDS, ...TOPICS, 'ExternalTargetFeed', 'ExternalSourceFeed'];

/** The types of node that each relationship may join. */
const RELATIONSHIPS = new Map([
  ['publish_files', { from: ['Component'], to: FEEDS }],
  ['subscribe_to_files', { from: ['Component'], to: FEEDS }],
  ['publish_events', { from: ['Component'], to: TOPICS }],
  ['subscribe_to_events', { from: ['Component'], to: TOPICS }],
  ['bridges_to', { from: FEEDS, to: FEEDS }],
  ['bridges_to_external', { from: FEEDS, to: ['ExternalTargetFeed'] }],
  ['bridges_from_external_to_internal', { from: ['ExternalSourceFeed'], to: FEEDS }],
]);

export interface Blueprint {
  deployment: Schemas['Deployment'];
  /** Where each node is in the file, so that the problems that the server finds can name a line. */
  places: Map<string, Place>;
}

/**
 * Blanks the imports, keeping the line numbers. They are never fetched, and in templates they hold `{{ }}`, which is
 * not YAML.
 */
const withoutImports = (text: string): string =>
  text.replace(/^imports[ \t]*:.*(\n([ \t#].*|-[ \t].*|$))*/m, (block) => block.replace(/[^\n]/g, ''));

const withoutPrefix = (type: Value, family: string): string | undefined =>
  new RegExp(`^(?:ccsdk|dcaegen2|dcae)\\.${family}\\.(\\w+)$`).exec(type.required().text() ?? '')?.[1];

function typeOf(template: Value): string | undefined {
  const type = withoutPrefix(template.get('type'), 'nodes') ?? '';
  if (/^(Containerized|DockerContainerFor)\w*Component/.test(type)) return 'Component';
  if (!NODE_TYPES.includes(type) && /feed|topic/i.test(type))
    template.get('type').warn('this type is not known, so the node is skipped');
  return NODE_TYPES.includes(type) ? type : undefined;
}

function relationshipsOf(
  source: BlueprintNode,
  nodes: readonly BlueprintNode[],
): { kind: string; target: BlueprintNode }[] {
  const seen = new Set<string>();
  return source.template
    .get('relationships')
    .items()
    .flatMap((relationship) => {
      const kind = withoutPrefix(relationship.get('type'), 'relationships') ?? '';
      const joins = RELATIONSHIPS.get(kind);
      if (!joins && /^(publish|subscribe|bridge)/.test(kind))
        relationship.get('type').refuse(`it must be one of: ${[...RELATIONSHIPS.keys()].join(', ')}`);
      const name = joins && relationship.get('target').required().text();
      if (!joins || name === undefined || seen.has(`${kind} ${name}`)) return [];
      seen.add(`${kind} ${name}`);
      const target = nodes.find((node) => node.name === name && joins.to.includes(node.type));
      if (!joins.from.includes(source.type))
        relationship.refuse(`${kind} belongs on a node of type ${joins.from.join(' or ')}`);
      else if (!target) relationship.get('target').refuse(`there is no node ${name} of type ${joins.to.join(' or ')}`);
      else if (seen.has(`publish_files ${name}`) && seen.has(`subscribe_to_files ${name}`)) {
        relationship.refuse(`a component has one entry for ${name}, so publishing and subscribing need a node each`);
      } else return [{ kind, target }];
      return [];
    });
}

function toDeployment(nodes: readonly BlueprintNode[]): Schemas['Deployment'] {
  const ofType = (types: string[]) => nodes.filter(({ type }) => types.includes(type));
  const outside = new Map(ofType(['ExternalTargetFeed']).map((node) => [node, readOutsideFeed(node)]));
  const bridges = nodes
    .filter(({ type }) => type !== 'Component')
    .flatMap((source) =>
      relationshipsOf(source, nodes).map(({ target }) => ({
        source: source.name,
        target: target.name,
        ...outside.get(target),
      })),
    );
  const components = ofType(['Component']).map((node) => ({
    ...readComponent(node),
    streams: relationshipsOf(node, nodes).map(({ kind, target }) =>
      readStream(node, kind as Schemas['Stream']['kind'], target.name),
    ),
  }));
  return { feeds: ofType(FEEDS).map(readFeed), topics: ofType(TOPICS).map(readTopic), bridges, components };
}

/** Reads a Cloudify blueprint. Nodes that are not about feeds and topics are skipped. */
export function readBlueprint(path: string, inputs: GivenInputs, findings: Findings): Blueprint {
  const root = parseYaml(withoutImports(readDocumentText(path)), path, findings);
  const templates = [...root.get('node_templates').required().members()].flatMap(([name, template]) => {
    const type = typeOf(template);
    return type === undefined ? [] : [{ name, type, template }];
  });
  const functions = new Functions(root.get('inputs'), new Set(templates.map(({ name }) => name)), inputs);
  const nodes = templates.map((node) => ({ ...node, template: functions.resolve(node.template) }));
  const outputs = [...root.get('outputs').members()].map(
    ([name, output]) => [name, functions.resolve(output.get('value')).plain()] as const,
  );
  const deployment = { ...toDeployment(nodes), outputs: Object.fromEntries(outputs) };
  functions.refuseUnknownInputs();
  return {
    deployment,
    places: new Map([
      ['outputs', root.get('outputs').place],
      ...nodes.map(({ name, template }) => [name, template.place] as const),
    ]),
  };
}
