import { Administrator } from '../../support/aaf.js';
import { basic } from '../../support/http.js';
import { createTopic } from '../../support/message-router.js';
import { startServer } from '../../support/server.js';
import { repeat, wrk } from '../measuring.js';
import { inRounds } from '../report.js';

const TYPE = 'org.onap.dmaap.mr.topic';

/** One identity holds all of the permissions, every other one a wildcard, and all of the type that is asked for. */
async function loadWith(owner, count, seconds) {
  const server = await startServer(owner, { auth: 'aaf' });
  const admin = new Administrator(server);
  const user = await admin.user(`${TYPE}|:topic.wanted|view`);
  await repeat(
    32,
    (made) => made >= count - 1,
    (n) => {
      const perm = { type: TYPE, instance: `:topic.${n}${n % 2 ? '.*' : ''}`, action: 'view' };
      return admin.post('/authz/role/perm?force', { perm, role: user.role });
    },
  );
  const { path } = await createTopic(admin.server, {}, 'wanted');
  return () =>
    wrk(owner, seconds, server.url + path, { method: 'GET', headers: { Authorization: basic(...user.auth) } });
}

export async function run({ owner, report, rounds, seconds }) {
  const [few, many] = [await loadWith(owner, 100, seconds), await loadWith(owner, 100_000, seconds)];
  const results = await inRounds(rounds, async () => ({ 'with 100': await few(), many: await many() }));
  report.ratio('A guarded read, holding 100,000 permissions', results, 'many', 'requests/s', 'with 100', {
    atLeast: 0.9,
  });
}
