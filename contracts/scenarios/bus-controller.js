import { randomUUID } from 'node:crypto';
import { CLOSED_URL } from '../../test/support/http.js';
import { startServer } from '../../test/support/server.js';

export async function start(owner) {
  const server = await startServer(owner);
  const add = async (route, json) => (await server.request('POST', `/webapi/${route}`, { json })).json;

  /** One of everything, all by the same new name. */
  async function furnish(name) {
    const at = { dcaeLocationName: name };
    for (const route of ['dcaeLocations', 'mr_clusters', 'dr_nodes']) await add(route, { ...at, fqdn: name });
    const newFeed = (feedVersion) =>
      add('feeds', { feedName: name, feedVersion, owner: 'demo', asprClassification: '' });
    const [{ feedId, pubs }] = [await newFeed('v1'), await newFeed('v2')];
    const { subId } = await add('dr_subs', { ...at, feedId, deliveryURL: CLOSED_URL });
    const { fqtn } = await add('topics', { topicName: name, topicDescription: '', owner: 'demo' });
    const { mrClientId } = await add('mr_clients', { ...at, fqtn, clientRole: 'a.b', action: ['pub'] });
    return { name, feedId, subId, fqtn, mrClientId, onlyPubId: pubs[0].pubId, locationName: name, fqdn: name };
  }

  function rename(call, name) {
    const names = ['feedName', 'topicName', 'fqdn', 'dcaeLocationName'].filter(
      (field) => field in JSON.parse(call.body),
    );
    call.change(Object.fromEntries(names.map((field) => [field, name])));
  }

  return {
    url: server.url,
    async always(call) {
      const made = (call.made = await furnish(randomUUID()));
      const pubId =
        call.status === 400
          ? made.onlyPubId
          : (await add('dr_pubs', { feedId: made.feedId, dcaeLocationName: 'x' })).pubId;
      for (const name of Object.keys(call.path)) call.path[name] = { ...made, pubId }[name];
      if (!call.body) return;
      rename(call, randomUUID());
      call.change({ feedId: made.feedId, fqtn: made.fqtn });
    },
    refusals: {
      400: (call) => (call.body &&= '[]'),
      404(call) {
        for (const name of Object.keys(call.path)) call.path[name] = '0';
        if (call.body && call.operation.method === 'POST') call.change({ feedId: '0', fqtn: 'unknown' });
      },
      409(call) {
        rename(call, call.made.name);
        if (call.operation.operationId === 'addSubscriber')
          call.change({ feedId: undefined, feedName: call.made.name });
      },
    },
  };
}
