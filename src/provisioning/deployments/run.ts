import type { Feed } from '../../data-router/store/feeds.js';
import type { Subscription } from '../../data-router/store/subscriptions.js';
import { ApiError, invalidInput, Problems } from '../../http/errors.js';
import { bindConfiguration, getComponent } from '../binding/components.js';
import type { BusEdit } from '../bus/context.js';
import { feedUrls } from '../bus/feeds.js';
import { centralLocation } from '../bus/set-up.js';
import type { BusTopic } from '../bus/topics.js';
import type { JsonObject } from '../json.js';
import { ensureFeed, ensureTopic } from './channels.js';
import { linkComponent, storeComponent, type LinkedComponent, type ComponentContext } from './components.js';
import type { HashedPassword } from './identities.js';
import type { ResourceTracker } from './resources.js';
import { ensurePublisher, ensureSubscriber } from './links.js';
import { formsLoop } from './loops.js';
import { Evaluator, type Plan } from './evaluator.js';
import { removeObsolete } from './removal.js';

/** A step failed, and its problem is on the list. What depends on it stops without a word. */
class AlreadyReported extends Error {}

/** One run that makes storage match a deployment. Each node is made when it is first needed, so their order does not matter. */
export class DeploymentRun implements ComponentContext {
  readonly evaluator = new Evaluator((node) => this.#attributesOf(node));
  readonly #plan: Required<Omit<Plan['Deployment'], 'source'>>;
  readonly #steps = new Map<string, Promise<unknown> | 'running'>();
  readonly #problems: Problems['problems'] = [];
  readonly #bridges: [source: string, subscription: Subscription][] = [];

  constructor(
    readonly edit: BusEdit,
    readonly tracker: ResourceTracker,
    plan: Plan['Deployment'],
    readonly secrets: Map<string, HashedPassword> | undefined,
  ) {
    this.#plan = { feeds: [], topics: [], bridges: [], components: [], outputs: {}, ...plan };
  }

  async run(): Promise<Plan['Deployed']> {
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
    if (this.#problems.length > 0) throw new Problems(this.#problems);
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

  topic(name: string): Promise<BusTopic> {
    const node = this.#plan.topics.find((other) => other.node === name);
    if (!node) throw invalidInput(`Node ${name} is no topic.`);
    return this.#step('topic', name, async () => ensureTopic(this, await this.evaluator.texts(node)));
  }

  #link(node: Plan['ComponentNode']): Promise<LinkedComponent> {
    return this.#step('link', node.node, () => linkComponent(this, node));
  }

  async #bridge({ source, target, ...outside }: Plan['Bridge']): Promise<JsonObject> {
    const [place, location] = [`${source} to ${target}`, await centralLocation(this.edit.db)];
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
      // A bridge may quote its own source.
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

  /** Runs once. Steps never overlap, so one that is asked for while it runs depends on itself. */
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

  async #showComponents(): Promise<Plan['Deployed']['components']> {
    const shown = new Map<string, { dmaap: JsonObject; config: JsonObject }>();
    for (const node of this.#plan.components) {
      const { name, dmaap } = await this.#link(node);
      shown.set(name, {
        dmaap,
        config: await bindConfiguration(this.edit.db, name, await getComponent(this.edit.db, name)),
      });
    }
    return Object.fromEntries(shown);
  }
}
