// Teams, quotas, shares and tokens at ten times their usual number.
import { Team } from '../../support/teams.js';
import { createToken } from '../../support/tokens.js';
import { compareGrowth, each, inTurn } from '../growth.js';

const options = { auth: 'teams' };
const TOKENS_OF_AN_IDENTITY = 50;

const sendEvent = (caller, topic) =>
  caller.expect(200, 'POST', `/api/v1/topics/${topic}/events`, { json: { events: [{ text: 'event' }] } });

async function teamsWithQuotas(root, size) {
  const own = await Team.create(root);
  const json = { storage: 1e9, topics: 100, requestsPerSecond: 100_000 };
  await each(size, async (n) => {
    const { name } = await root.create('teams', { name: `org.example.team${n}`, admins: [own.admin.id] });
    await root.expect(200, 'PATCH', `/api/v1/teams/${name}/quotas`, { json });
    await root.create('topics', { name: `${name}.events` });
    await sendEvent(root, `${name}.events`);
  });
  await root.expect(200, 'PATCH', `${own.path}/quotas`, { json });
  const member = await own.identity('worker', 'member');
  await own.topic(`${own.name}.events`);
  let made = 0;
  return {
    'an event': () => each(300, () => sendEvent(member, `${own.name}.events`)),
    "a team's usage": () => inTurn(30, () => member.getJson(`${own.path}/quotas`)),
    'a new team': () => inTurn(5, () => root.create('teams', { name: `org.example.later${made++}` })),
    'topics listed by the admin of all': async () => (await own.admin.getJson('/api/v1/topics?limit=500')).items.length,
  };
}

async function shares(root, size) {
  const [host, guest] = [await Team.create(root), await Team.create(root)];
  const topicOf = (n) => `${host.name}.topic${n % size}`;
  await each(size, async (n) => {
    await host.topic(topicOf(n));
    await host.share('topic', topicOf(n), guest.name, 'publish');
  });
  return {
    'an event of the guest': () => each(300, (n) => sendEvent(guest.admin, topicOf(n % 10))),
    'sharing and unsharing': () =>
      inTurn(5, async () => {
        await host.share('topic', topicOf(0), guest.name, 'subscribe');
        await host.unshare('topic', topicOf(0), guest.name, ['subscribe']);
      }),
    'a share in the list': async () => (await host.admin.getJson(`${host.path}/shares`)).given.length,
  };
}

async function tokens(root, size) {
  const team = await Team.create(root);
  const identityOf = (n) => `bot${Math.floor(n / TOKENS_OF_AN_IDENTITY)}@${team.word}.example.org`;
  const callers = [];
  await each(size, async (n) => callers.push((await createToken(root, root, { identity: identityOf(n) })).caller));
  return {
    'a request': () => each(500, (n) => callers[(n * 37) % size].getJson('/api/v1/me')),
    'making, using and revoking one': () =>
      inTurn(10, async () => {
        const { id, caller } = await createToken(root, root, { identity: identityOf(0) });
        await caller.getJson('/api/v1/me');
        await root.expect(204, 'DELETE', `/api/v1/tokens/${id}`);
      }),
    'a page of the list': () => inTurn(10, () => team.admin.getJson(`/api/v1/tokens?team=${team.name}&limit=100`)),
  };
}

export const run = (plan) =>
  compareGrowth(plan, {
    'teams with quotas': { usual: 100, options, fill: teamsWithQuotas },
    shares: { usual: 100, options, fill: shares },
    tokens: { usual: 300, options, fill: tokens },
  });
