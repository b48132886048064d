// An installation with something of everything in it, for looking at the console.
import { Administrator } from './aaf.js';
import { createFeed } from './data-router.js';
import { CLOSED_URL } from './http.js';
import { createTopic } from './message-router.js';
import { startSubscriber } from './subscriber.js';
import { times } from './waiting.js';

export async function fillShowcase(owner, server) {
  const [healthy, picky] = [
    await startSubscriber(owner),
    await startSubscriber(owner, ({ name }) => (name.includes('3') ? 415 : 204)),
  ];
  const counters = await createFeed(server, {
    name: 'cell-counters',
    description: 'Performance counters of every cell',
  });
  const invoices = await createFeed(server, { name: 'invoices' });
  await createFeed(server, { name: 'audit-logs', suspend: true });
  await counters.subscribe(`${healthy.url}/warehouse`);
  const failing = await counters.subscribe(`${CLOSED_URL}/pm-mapper`);
  const refusing = await invoices.subscribe(`${picky.url}/archive`);
  const publishIds = [];
  for (let n = 1; n <= 6; n++) {
    publishIds.push(await counters.publish(`cells-${n}.csv`, 'x'.repeat(9000 * n), { 'Content-Type': 'text/csv' }));
    await invoices.publish(`invoice-${n}.pdf`, 'x'.repeat(31_000));
  }
  await Promise.all([failing.waitForLog('type=del'), refusing.waitForLog('type=exp')]);

  const alarms = await createTopic(server, {}, 'cells.alarms');
  await createTopic(server, {}, 'billing.events');
  for (const group of ['dashboard', 'pager']) await alarms.consume(group);
  await alarms.publish(
    times(12, (n) => ({ cell: n, state: n % 3 === 0 ? 'down' : 'up' })),
    'east',
  );
  await alarms.consume('dashboard');

  const admin = new Administrator(server);
  await admin.namespace('org.example.cells', { description: 'The radio team' });
  await admin.post('/authn/cred', { id: 'collector@cells.example.org', password: 'change-me-1' });
  await admin.role(
    'org.example.cells.collector',
    ['org.example.cells.report|east|write'],
    ['collector@cells.example.org'],
  );
  return { counters, failing, refusing, alarms, publishId: publishIds[0] };
}
