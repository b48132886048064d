import type { Schemas } from '../../../generated/operations/bindings.js';
import type { Feed } from '../../data-router/store/feeds.js';
import type { Subscription } from '../../data-router/store/subscription-types.js';
import { ApiError, invalidInput, type Problems } from '../../http/errors.js';
import { bindConfiguration, getComponent } from '../binding/components.js';
import { feedUrls } from '../bus/feeds.js';
import { centralLocation } from '../bus/set-up.js';
import { invalidDeployment } from '../errors.js';
import type { JsonObject } from '../json.js';
import { ensureFeed, ensureTopic, type DeployedTopic, type DeploymentEdit } from './channels.js';
import { linkComponent, storeComponent, type ComponentContext, type LinkedComponent } from './components.js';
import { Evaluator } from './evaluator.js';
import type { HashedPassword } from './identities.js';
import { ensurePublisher, ensureSubscriber } from './links.js';
import { formsLoop } from './loops.js';
import { removeObsolete } from './removal.js';
import type { ResourceTracker } from './resources.js';

/**
 * Thrown when a step has failed and its problem is recorded. The steps that depend on it stop, and record nothing
 * more.
 */
class AlreadyReported extends Error {}

/**
 * One run that makes storage match a deployment. Each node is made when it is first needed, so their order does not
 * matter.
 */
export class DeploymentRun implements ComponentContext {
  readonly evaluator = new Evaluator((node) => this.#attributesOf(node));
  readonly #plan: Required<Omit<Schemas['Deployment'], 'source'>>;
  readonly #steps = new Map<string, Promise<unknown> | 'running'>();
  readonly #problems: Problems['problems'] = [];
  readonly #bridges: [source: string, subscription: Subscription][] = [];

  constructor(
    readonly edit: DeploymentEdit,
    readonly tracker: ResourceTracker,
    plan: Schemas['Deployment'],
    readonly secrets: Map<string, HashedPassword> | undefined,
  ) {
    this.#plan = { feeds: [], topics: [], bridges: [], components: [], outputs: {}, ...plan };
  }

  async run(): Promise<Schemas['Deployed']> {
    const { feeds, topics, bridges, components } = this.#plan;
    const names = [...feeds, ...topics, ...components].map(({ node }) => node);
    const repeated = names.find((name, index) => names.indexOf(name) < index);
    if (repeated !== undefined) throw invalidInput(`Node ${repeated} is given twice.`);

    for (const name of [...names, ...bridges.map(({ source }) => source)])
      await this.#attempt(() => this.#attributesOf(name));
    for (const node of components) {
      await this.#attempt(() =>
        this.#step('store', node.node, async () => storeComponent(this, node, await this.#link(node))),
      );
    }
    const outputs = await this.#attempt(() =>
      this.#step('', 'outputs', () => this.evaluator.value(this.#plan.outputs)),
    );
    await removeObsolete(this);
    for (const [where, subscription] of this.#bridges) {
      if (await formsLoop(this.edit, subscription))
        this.#problems.push({ where, detail: 'Its bridge would form a loop, and files would circle for ever.' });
    }
    if (this.#problems.length > 0) throw invalidDeployment(this.#problems);
    return {
      components: await this.#showComponents(),
      outputs: outputs as JsonObject,
      changes: this.tracker.changes,
      warnings: this.tracker.warnings,
    };
  }

  feed(name: string): Promise<Feed> {
    const node = this.#plan.feeds.find((other) => other.node === name);
    if (!node) throw invalidInput(`Node ${name} is no feed.`);
    return this.#step('feed', name, async () => ensureFeed(this, await this.evaluator.texts(node)));
  }

  topic(name: string): Promise<DeployedTopic> {
    const node = this.#plan.topics.find((other) => other.node === name);
    if (!node) throw invalidInput(`Node ${name} is no topic.`);
    return this.#step('topic', name, async () => ensureTopic(this, await this.evaluator.texts(node)));
  }

  #link(node: Schemas['ComponentNode']): Promise<LinkedComponent> {
    return this.#step('link', node.node, () => linkComponent(this, node));
  }

  async #bridge({ source, target, ...outside }: Schemas['Bridge']): Promise<JsonObject> {
    const place = `${source} to ${target}`;
    const location = await centralLocation(this.edit.db);
    const isFeed = (name: string): boolean => this.#plan.feeds.some(({ node }) => node === name);
    const inner = isFeed(target) || !isFeed(source) ? await this.feed(target) : undefined;
    const publisher = inner && (await ensurePublisher(this, place, inner, location));
    const {
      url = '',
      username,
      password,
    } = inner && publisher
      ? { url: feedUrls(this.edit, inner).publishURL, username: publisher.username, password: publisher.userpwd }
      : await this.evaluator.texts(outside);
    if (!isFeed(source)) return { publisher_id: publisher?.pubId, url, username, userpw: password };
    const subscription = await ensureSubscriber(this, place, await this.feed(source), {
      deliveryURL: url,
      dcaeLocationName: location,
      username,
      userpwd: password,
    });
    this.#bridges.push([source, subscription]);
    return { publisher_id: publisher?.pubId, subscriber_id: String(subscription.id) };
  }

  async #attributesOf(name: string): Promise<JsonObject> {
    const { feeds, topics, bridges, components } = this.#plan;
    if (topics.some(({ node }) => node === name)) return { fqtn: (await this.topic(name)).fqtn };
    const component = components.find(({ node }) => node === name);
    const linked = component && (await this.#link(component));
    if (linked) return { ...linked.dmaap, service_component_name: linked.name };

    const feed = feeds.some(({ node }) => node === name) ? await this.feed(name) : undefined;
    const fromHere = bridges.filter(({ source }) => source === name);
    if (!feed && fromHere.length === 0) throw invalidInput(`Node ${name} has no attributes.`);
    const results: [string, JsonObject][] = [];
    for (const bridge of fromHere) {
      // A bridge may use an attribute of its own source, which must not count as a cycle.
      const isUnderWay = this.#steps.get(`bridge to ${bridge.target}:${name}`) === 'running';
      if (!isUnderWay)
        results.push([bridge.target, await this.#step(`bridge to ${bridge.target}`, name, () => this.#bridge(bridge))]);
    }
    const urls = feed && feedUrls(this.edit, feed);
    return {
      ...Object.fromEntries(results),
      ...(urls && { feed_id: String(feed.id), publish_url: urls.publishURL, log_url: urls.logURL }),
    };
  }

  /**
   * Runs `work` once and keeps its result. Steps never run concurrently, so asking for a running step means a cycle.
   */
  async #step<Result>(kind: string, where: string, work: () => Promise<Result>): Promise<Result> {
    const key = `${kind}:${where}`;
    const known = this.#steps.get(key);
    if (known === 'running') throw invalidInput(`It depends on ${where}, which depends on it.`);
    if (known) return known as Promise<Result>;
    this.#steps.set(key, 'running');
    const step = work().catch((error: unknown) => {
      if (!(error instanceof ApiError)) throw error;
      this.#problems.push({ where, detail: error.message });
      throw new AlreadyReported();
    });
    await step.finally(() => this.#steps.set(key, step));
    return step;
  }

  async #attempt(work: () => Promise<unknown>): Promise<unknown> {
    try {
      return await work();
    } catch (error) {
      if (error instanceof AlreadyReported) return undefined;
      throw error;
    }
  }

  async #showComponents(): Promise<Schemas['Deployed']['components']> {
    const { db, rights, deployment } = this.edit;
    const shown = new Map<string, { dmaap: JsonObject; config: JsonObject }>();
    for (const node of this.#plan.components) {
      const { name, dmaap } = await this.#link(node);
      const component = await getComponent(db, rights, name, deployment.team);
      shown.set(name, { dmaap, config: await bindConfiguration(db, component, rights.keepsTeamsApart) });
    }
    return Object.fromEntries(shown);
  }
}
