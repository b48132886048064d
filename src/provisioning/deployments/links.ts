// Creates or updates one publisher, subscriber or topic client, so that it matches the deployment.
import { isDeepStrictEqual } from 'node:util';
import type { Schemas } from '../../../generated/bus-controller/bindings.js';
import { findRole } from '../../aaf/store/roles.js';
import type { Feed } from '../../data-router/store/feeds.js';
import type { Subscription } from '../../data-router/store/subscription-types.js';
import { liveSubscriptions, updateSubscription } from '../../data-router/store/subscriptions.js';
import { randomText } from '../../support/secrets.js';
import { maySaveClient, saveClient, showClient, topicUrlOf } from '../bus/clients.js';
import { toId } from '../bus/context.js';
import { addPublisher, changeLogins, ensureMayManage, findPublisher, showPublisher } from '../bus/feeds.js';
import { addSubscriber, getSubscriber, subscriberFields } from '../bus/subscribers.js';
import { mayNotShare, noSuch } from '../errors.js';
import { selectClients, type ClientFields } from '../store/clients.js';
import { ensureWithin, type DeployedTopic, type RunContext, type SharedTopic } from './channels.js';

export async function ensurePublisher(
  { edit, tracker }: RunContext,
  place: string,
  feed: Feed,
  location: string,
): Promise<Schemas['Publisher']> {
  ensureMayManage(edit, feed);
  const earlier = await findPublisher(edit, tracker.previousAt('publisher', place)?.id ?? '');
  const found = earlier?.feed.id === feed.id ? earlier.login : undefined;
  const hasMoved = found !== undefined && found.location !== location;
  if (hasMoved)
    await changeLogins(edit, feed, (logins) =>
      logins.map((login) => (login.label === found.label ? { ...login, location } : login)),
    );
  const publisher = found
    ? showPublisher(edit, feed, found)
    : await addPublisher(edit, feed, { dcaeLocationName: location, username: randomText(8), userpwd: randomText(16) });
  tracker.record(
    { kind: 'publisher', place, id: publisher.pubId, isOwned: true },
    found ? hasMoved && 'update' : 'create',
  );
  return publisher;
}

/**
 * A login that is not given is generated once. Settings that an operator has changed since, such as a suspension, are
 * kept.
 */
export async function ensureSubscriber(
  { edit, tracker }: RunContext,
  place: string,
  feed: Feed,
  requested: Schemas['SubscriberRequest'],
): Promise<Subscription> {
  const [found] = await liveSubscriptions(edit.db, {
    id: toId(tracker.previousAt('subscriber', place)?.id ?? ''),
    feed_id: feed.id,
  });
  if (found && !found.retired) await getSubscriber(edit, String(found.id), 'change');
  const username = requested.username || (found?.user ?? randomText(8));
  const userpwd = requested.userpwd || (found?.password ?? randomText(10));
  ensureWithin({ 'delivery URL': [requested.deliveryURL, 256], username: [username, 60], password: [userpwd, 32] });
  const request = { ...requested, username, userpwd };
  const { url, user, password, decompress, privileged } = subscriberFields(edit, request, feed.owner);
  const wanted = found && {
    ...found,
    url,
    user,
    password,
    decompress,
    privileged,
    annotations: { ...found.annotations, location: requested.dcaeLocationName },
  };
  const isOutdated = !isDeepStrictEqual(found, wanted);
  if (wanted && isOutdated) await updateSubscription(edit.change, wanted.id, wanted);
  const subscription = wanted ?? (await addSubscriber(edit, feed, request));
  tracker.record(
    { kind: 'subscriber', place, id: String(subscription.id), isOwned: true },
    found ? isOutdated && 'update' : 'create',
  );
  return subscription;
}

/** A topic's client is a grant of its team, so a deployment makes none on another team's topic. */
function useSharedTopic(
  { edit, tracker }: RunContext,
  place: string,
  { fqtn, topic }: SharedTopic,
  fields: ClientFields,
  grantee: string | undefined,
): void {
  const action = fields.action.includes('pub') ? 'publish' : 'subscribe';
  edit.rights.ensureMay(action, topic, () => noSuch('topic', fqtn));
  if (!grantee) return;
  tracker.warnings.push(
    `${place}: ${grantee} was granted nothing, because topic ${fqtn} is only shared with you. ` +
      `An admin of its team can let it ${action}, with trunkline share.`,
  );
}

/** `grantee` is how a warning names whom the client stands for. */
export async function ensureClient(
  run: RunContext,
  place: string,
  topic: DeployedTopic,
  wanted: ClientFields,
  grantee = wanted.clientRole,
): Promise<{ topicURL: string; mrClientId: string | null }> {
  const { edit, tracker } = run;
  if (!('notes' in topic)) {
    useSharedTopic(run, place, topic, wanted, grantee);
    return { topicURL: await topicUrlOf(edit, topic.fqtn, wanted.dcaeLocationName), mrClientId: null };
  }
  const [found] = await selectClients(edit.db, {
    id: toId(tracker.previousAt('client', place)?.id ?? ''),
    topicId: topic.id,
  });
  // Real blueprints name roles of ONAP's by default. That must not keep a team from applying them.
  const isAllowed = maySaveClient(edit, topic, wanted, found);
  if (!isAllowed) tracker.warnings.push(`${place}: nothing was granted. ${mayNotShare(topic, grantee).message}`);
  const fields = isAllowed ? wanted : { ...wanted, clientRole: undefined };
  const client = await saveClient(edit, topic, fields, found);
  tracker.record(
    { kind: 'client', place, id: String(client.id), isOwned: true },
    found ? client !== found && 'update' : 'create',
  );
  if (fields.clientRole && !(await findRole(edit.db, fields.clientRole))) {
    tracker.warnings.push(
      `${place}: AAF has no role ${fields.clientRole}, so it was granted nothing. Apply again once it exists.`,
    );
  }
  return showClient(edit, client);
}
