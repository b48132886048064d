import createClient from 'openapi-fetch';
import { basic, EVENTS, NO_SUCH_FEED, type Outcome, type Setup } from './flow.js';
import type { paths } from './generated/openapi-typescript.js';

function dataOf<Data>({ data, error }: { data?: Data; error?: unknown }): Data {
  if (data === undefined) throw new Error(JSON.stringify(error));
  return data;
}

export async function runFlow(setup: Setup): Promise<Outcome> {
  const { name } = setup;
  const client = createClient<paths>({ baseUrl: setup.url, headers: { Authorization: basic(setup) } });

  const feed = dataOf(
    await client.POST('/api/v1/feeds', { body: { name, logins: [{ id: 'me', password: 'secret' }] } }),
  );
  dataOf(await client.POST('/api/v1/subscriptions', { body: { feedId: feed.id, url: setup.subscriberUrl } }));
  const { publishId } = dataOf(
    await client.PUT('/api/v1/feeds/{feedId}/files/{fileId}', {
      params: { path: { feedId: feed.id, fileId: name } },
      headers: { 'Content-Type': 'application/octet-stream' },
      // openapi-typescript types a binary body as a string, and openapi-fetch would send it as JSON.
      body: '',
      bodySerializer: () => setup.file,
    }),
  );

  dataOf(await client.POST('/api/v1/topics', { body: { name } }));
  const path = { topic: name, group: 'readers' };
  dataOf(await client.POST('/api/v1/topics/{topic}/events', { params: { path }, body: { events: EVENTS } }));
  const { events, lease } = dataOf(
    await client.POST('/api/v1/topics/{topic}/groups/{group}/poll', { params: { path }, body: { from: 'start' } }),
  );
  if (lease) {
    const params = { path: { ...path, leaseId: lease.id } };
    await client.POST('/api/v1/topics/{topic}/groups/{group}/leases/{leaseId}/ack', { params });
  }

  const { error } = await client.GET('/api/v1/feeds/{feedId}', { params: { path: { feedId: NO_SUCH_FEED } } });
  return { publishId, events, errorCode: error?.code };
}
