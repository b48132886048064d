import { EVENTS, NO_SUCH_FEED, type Outcome, type Setup } from './flow.js';
import { client } from './generated/hey-api/client.gen.js';
import * as api from './generated/hey-api/index.js';

export async function runFlow({ url, user, password, name, subscriberUrl, file }: Setup): Promise<Outcome> {
  client.setConfig({ baseUrl: url, auth: `${user}:${password}` });
  const throwOnError = true;

  const { data: feed } = await api.addFeed({
    body: { name, logins: [{ id: 'me', password: 'secret' }] },
    throwOnError,
  });
  await api.addSubscription({ body: { feedId: feed.id, url: subscriberUrl }, throwOnError });
  const published = await api.publishAsOperator({ path: { feedId: feed.id, fileId: name }, body: file, throwOnError });

  await api.addTopic({ body: { name }, throwOnError });
  await api.publishToTopic({ path: { topic: name }, body: { events: EVENTS }, throwOnError });
  const path = { topic: name, group: 'readers' };
  const { events, lease } = (await api.pollEvents({ path, body: { from: 'start' }, throwOnError })).data;
  if (lease) await api.acknowledgeBatch({ path: { ...path, leaseId: lease.id }, throwOnError });

  const { error } = await api.inspectFeed({ path: { feedId: NO_SUCH_FEED } });
  return { publishId: published.data.publishId, events, errorCode: error?.code };
}
