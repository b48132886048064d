import type { Command } from 'commander';
import type { Client, OperationsSchemas } from '../client/index.js';
import { ROOT_NAMESPACE } from '../http/access.js';
import { distinct } from '../support/collections.js';
import { UsageError } from '../support/errors.js';
import { collect } from './connection.js';
import { feedIdOf } from './feed-names.js';
import { warn } from './output.js';
import { done, family, remote } from './remote.js';
import { table } from './tables.js';
import { domainOf, teamOrOwn } from './team-names.js';

type Share = OperationsSchemas['Share'];
type Kind = Share['kind'];

const KINDS: Kind[] = ['feed', 'topic'];
const RIGHTS: Share['can'] = ['publish', 'subscribe', 'view'];

function onlyOne(grantee: string, earlier: string | undefined): string {
  if (earlier === undefined) return grantee;
  throw new UsageError('Give --with once, and run the command again for each other identity or team.');
}

const WITH = ['--with <ID|TEAM>', 'An identity, such as bot@shop.example.org, or a team.', onlyOne] as const;

interface Options {
  with: string;
  can?: string[];
  team?: string;
}

function readRights(given: string[]): Share['can'] {
  return distinct(given.flatMap((text) => text.split(',')).map((word) => word.trim())).map((word) => {
    const right = RIGHTS.find((one) => one === word);
    if (right) return right;
    throw new UsageError(`--can must be publish, subscribe or view, not ${JSON.stringify(word)}.`);
  });
}

/** What has no team is shared by the super-user, from the root namespace. */
async function findObject(client: Client, kind: Kind, given: string): Promise<{ team: string; name: string }> {
  const { data } = await (kind === 'feed'
    ? client.feeds.get({ path: { feedId: await feedIdOf(client, given) } })
    : client.topics.get({ path: { topic: given } }));
  return { team: data.team ?? ROOT_NAMESPACE, name: data.name };
}

const share = (kind: Kind): Command =>
  remote(
    `${kind} <NAME>`,
    `Let an identity or a team use a ${kind}.`,
    async (client, [given]: [string], options: Options) => {
      const can = readRights(options.can ?? []);
      const { team, name } = await findObject(client, kind, given);
      const { data } = await client.shares.create({ path: { team }, body: { kind, name, with: options.with, can } });
      warn(data.warnings ?? []);
      return { json: data, text: `${data.with} may now use ${kind} ${name}: ${data.can.join(', ')}.` };
    },
  )
    .requiredOption(...WITH)
    .requiredOption('--can <RIGHT>', 'publish, subscribe or view. Repeatable, or with commas between.', collect);

/** A team and an identity of that team each have their own share, so ending one leaves the other. */
function overlapWarnings({ kind, name, with: other, can }: Share, grantee: string): string[] {
  const isOfTeam = (id: string, team: string): boolean => id.endsWith(`@${domainOf(team)}`);
  if (!isOfTeam(other, grantee) && !isOfTeam(grantee, other)) return [];
  return [`The ${kind} ${name} is still shared with ${other}: ${can.join(', ')}.`];
}

/** A role in the owning team gives rights of its own. */
async function roleWarnings(client: Client, team: string, grantee: string): Promise<string[]> {
  const { members } = (await client.teams.get({ path: { team } })).data;
  return members
    .filter(({ id }) => id === grantee)
    .map(({ role }) => `${grantee} keeps the rights of its role in ${team}: ${role}.`);
}

const unshare = (kind: Kind): Command =>
  remote(`${kind} <NAME>`, `Take back rights to a ${kind}.`, async (client, [given]: [string], options: Options) => {
    const can = options.can && readRights(options.can);
    const { team, name } =
      options.team === undefined ? await findObject(client, kind, given) : { team: options.team, name: given };
    await client.shares.revoke({ path: { team }, body: { kind, name, with: options.with, can } });
    const { given: shares } = (await client.shares.list({ path: { team } })).data;
    warn(
      shares
        .filter((one) => one.kind === kind && one.name === name)
        .flatMap((one) => overlapWarnings(one, options.with)),
    );
    warn(await roleWarnings(client, team, options.with));
    return done(`Took back ${can ? can.join(', ') : 'every shared right'} of ${options.with} to ${kind} ${name}.`);
  })
    .requiredOption(...WITH)
    .option('--can <RIGHT>', 'Only this right. The default is all.', collect)
    .option('--team <TEAM>', `The team that shared it. Only needed once the ${kind} is deleted.`);

const list = (): Command =>
  remote('list [TEAM]', 'List what a team shares, and what is shared with it.', async (client, [team]: [string?]) => {
    const { data } = await client.shares.list({ path: { team: await teamOrOwn(client, team) } });
    const text = table(
      [...data.given, ...data.received],
      (one) => ({ team: one.team, kind: one.kind, name: one.name, with: one.with, can: one.can.join(', ') }),
      'Nothing is shared. Begin with trunkline share feed NAME --with ID --can subscribe.',
    );
    return { json: data, text };
  });

export const shareCommand = (): Command =>
  family('share', "Share a team's feeds and topics.", [...KINDS.map(share), list()]);

export const unshareCommand = (): Command => family('unshare', 'Take back what was shared.', KINDS.map(unshare));
