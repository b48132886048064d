import type { Command } from 'commander';
import type { OperationsSchemas } from '../client/index.js';
import { UsageError } from '../support/errors.js';
import { answerText, countText, dueText, sizeText, stateText, whenText } from '../support/wording.js';
import { feedIdOf } from './feed.js';
import { done, family, listAll, NEW_PASSWORD, remote, wholeNumber, type Shown } from './remote.js';
import { fields, table } from './tables.js';

type Subscription = OperationsSchemas['Subscription'];
type Change = OperationsSchemas['SubscriptionChange'];
type Options = Omit<Change, 'url' | 'user'> & { login?: string; to?: string };

const SWITCHES = {
  decompress: 'Unzip gzip content.',
  'metadata-only': 'Deliver the headers without the body.',
  'follow-redirect': "Follow redirects that keep the file's name.",
  privileged: 'Keep each file until the subscriber releases it.',
  use100: 'Send Expect: 100-continue.',
};

const pathOf = (id: string) => ({ subId: wholeNumber('SUB', id) });

const lastAnswer = ({ lastAttempt }: Subscription): string => answerText(lastAttempt?.status, lastAttempt?.error);

export const subscriptionTable = (subscriptions: Subscription[]): string =>
  table(
    subscriptions,
    (one) => ({
      ...{ id: one.id, feed: one.feedName, url: one.url, health: stateText(one.health) },
      ...{
        waiting: one.waiting,
        dead: one.deadLetters,
        'last answer': lastAnswer(one),
        next: dueText(one.nextAttemptAt),
      },
    }),
    'No subscriptions. Make one with trunkline sub create FEED URL.',
  );

function show(one: Subscription): Shown {
  const { id, url, user: login, owner, waiting, suspended } = one;
  const switches = (['decompress', 'metadataOnly', 'followRedirect', 'privileged', 'use100'] as const).filter(
    (name) => one[name],
  );
  const text = fields({
    ...{ id, feed: `${one.feedName} (${one.feedId})`, url, login, owner, options: switches.join(', ') },
    ...{ health: stateText(one.health), suspended, waiting, 'dead letters': one.deadLetters },
    'last attempt': one.lastAttempt && `${lastAnswer(one)}, ${whenText(one.lastAttempt.at)}`,
    'next attempt': dueText(one.nextAttemptAt),
  });
  return { json: one, text };
}

function changeOf({
  login: user,
  to: url,
  owner,
  decompress,
  metadataOnly,
  followRedirect,
  privileged,
  use100,
}: Options): Change {
  const password = user === undefined ? undefined : process.env[NEW_PASSWORD];
  if (user && password === undefined)
    throw new UsageError(`--login needs the subscriber's password in ${NEW_PASSWORD}.`);
  return { url, user, password, owner, decompress, metadataOnly, followRedirect, privileged, use100 };
}

function withFields(command: Command): Command {
  for (const [name, meaning] of Object.entries(SWITCHES))
    command.option(`--${name}`, meaning).option(`--no-${name}`, 'Do not.');
  return command
    .option('--login <ID>', `Sent to the subscriber, with the password in ${NEW_PASSWORD}.`)
    .option('--owner <NAME>', 'The X-DMAAP-DR-ON-BEHALF-OF that may manage it.');
}

const editing = (name: string, description: string, bodyOf: (options: Options) => Change): Command =>
  remote(`${name} <SUB>`, description, async (client, [id]: [string], options: Options) =>
    show((await client.editSubscription({ path: pathOf(id), body: bodyOf(options) })).data),
  );

const heldColumns = (file: OperationsSchemas['WaitingFile' | 'DeadLetter']) => ({
  ...{
    'publish id': file.publishId,
    name: file.name,
    size: file.method === 'DELETE' ? 'retraction' : sizeText(file.size),
  },
  ...{ attempts: file.attempts, 'last answer': answerText(file.lastStatus, file.lastError) },
});

const waiting = () =>
  remote(
    'waiting <SUB>',
    'List the files that it has yet to get.',
    async (client, [id]: [string], { limit }: { limit: string }) => {
      const files = await listAll(
        (after) => client.pageWaitingFiles({ path: pathOf(id), query: { after } }),
        wholeNumber('--limit', limit),
      );
      return {
        json: files,
        text: table(
          files,
          (file) => ({ ...heldColumns(file), next: dueText(file.nextAttemptAt) }),
          'Nothing is waiting.',
        ),
      };
    },
  ).option('--limit <N>', 'The most to list.', '100');

const dead = () =>
  remote('dead <SUB>', 'List its dead letters.', async (client, [id]: [string], { limit }: { limit: string }) => {
    const files = await listAll(
      (after) => client.pageDeadLetters({ path: pathOf(id), query: { after } }),
      wholeNumber('--limit', limit),
    );
    const text = table(
      files,
      (file) => ({ ...heldColumns(file), why: stateText(file.reason), 'given up': whenText(file.givenUpAt) }),
      'No dead letters.',
    );
    return { json: files, text };
  }).option('--limit <N>', 'The most to list.', '100');

const onDeadLetters = (action: 'redeliver' | 'discard', description: string, verb: string): Command =>
  remote(
    `${action} <SUB> [PUBLISH-ID]`,
    description,
    async (client, [id, publishId]: [string, string?], { all }: { all?: boolean }) => {
      if ((publishId === undefined) !== Boolean(all)) throw new UsageError('Give either a publish id or --all.');
      if (publishId !== undefined) await client[`${action}DeadLetter`]({ path: { ...pathOf(id), publishId } });
      const count = all ? (await client[`${action}DeadLetters`]({ path: pathOf(id) })).data.count : 1;
      return { json: { count }, text: `${verb} ${countText(count, 'dead letter')}.` };
    },
  ).option('--all', 'All of them.');

export const subCommand = (): Command =>
  family('sub', 'Manage subscriptions, their waiting files and their dead letters. SUB is an id.', [
    remote('list [FEED]', 'List subscriptions with their health.', async (client, [feed]: [string?]) => {
      const feedId = feed === undefined ? undefined : await feedIdOf(client, feed);
      const found = await listAll((after) => client.pageSubscriptions({ query: { feedId, after } }));
      return { json: found, text: subscriptionTable(found) };
    }),
    remote('show <SUB>', 'Show a subscription.', async (client, [id]: [string]) =>
      show((await client.inspectSubscription({ path: pathOf(id) })).data),
    ),
    withFields(
      remote(
        'create <FEED> <URL>',
        'Deliver the files of a feed to a URL.',
        async (client, [feed, url]: [string, string], options: Options) =>
          show(
            (
              await client.addSubscription({
                body: { ...changeOf(options), url, feedId: await feedIdOf(client, feed) },
              })
            ).data,
          ),
      ),
    ),
    withFields(editing('edit', 'Change a subscription, which also ends its back-off.', changeOf)).option(
      '--to <URL>',
      'Deliver here.',
    ),
    editing('suspend', 'Hold its waiting files. New ones pass it by.', () => ({ suspended: true })),
    editing('resume', 'Undo suspend.', () => ({ suspended: false })),
    editing('retry', 'End its back-off now.', () => ({})),
    remote(
      'delete <SUB>',
      'Delete a subscription, with its waiting files and dead letters.',
      async (client, [id]: [string]) => {
        await client.removeSubscription({ path: pathOf(id) });
        return done(`Deleted subscription ${id}.`);
      },
    ),
    waiting(),
    dead(),
    onDeadLetters('redeliver', 'Queue dead letters again.', 'Queued'),
    onDeadLetters('discard', 'Delete dead letters.', 'Discarded'),
  ]);
