// Warnings about input that is allowed, but is seldom what was meant.
import { existsSync } from 'node:fs';
import { TrunklineError, type Client } from '../client/index.js';
import { SUPER_USER, type Permission } from '../http/access.js';
import { closestName, didYouMean } from './likely-meaning.js';
import { warn } from './output.js';
import { listAll } from './remote.js';

/** A look that only serves a warning must not stop a caller who has no right to it. */
async function ifAllowed<Value>(look: Promise<Value>): Promise<Value | undefined> {
  try {
    return await look;
  } catch (error) {
    if (error instanceof TrunklineError && error.status >= 400 && error.status < 500) return undefined;
    throw error;
  }
}

export function warnIfFileNames(topic: string, events: readonly string[]): void {
  const isFileName = (text: string): boolean =>
    text === '-' || /^[^\s{["]+\.(jsonl?|ndjson|csv|tsv)$/i.test(text) || (/[./]/.test(text) && existsSync(text));
  const name = events.find(isFileName);
  if (name !== undefined)
    warn([
      `the text "${name}" is sent as an event. For the events in that file: trunkline send ${topic} --file ${name.replace(/^@/, '')}`,
    ]);
}

/** `line` is the first line of standard input. */
export function warnIfJsonDocument(topic: string, line: string): void {
  if (!/^\s*(\[\s*($|\{)|\[\s*".*,\s*$|\{\s*($|".*[,{[]\s*$))/.test(line)) return;
  warn([
    `the input looks like one JSON document, but each line is sent as an event. For an event from each object: trunkline send ${topic} --file -`,
  ]);
}

/** Call it before the request that would create the group. */
export async function warnIfGroupIsNew(
  client: Client,
  topic: string,
  group: string,
  { onlyIfSimilar = false } = {},
): Promise<void> {
  const listing = ifAllowed(client.messageRouter.consumerGroups.list({ path: { topic } }));
  // The request that follows reports a server that does not answer, and may try again.
  const names = (await listing.catch(() => undefined))?.data.map(({ name }) => name);
  if (!names || names.includes(group)) return;
  const similar = closestName(group, names);
  if (onlyIfSimilar && similar === undefined) return;
  warn([
    `topic ${topic} has no group ${group}, so this creates it.${didYouMean(similar)} To undo that: trunkline topic delete-group ${topic} ${group}`,
  ]);
}

export async function warnIfIdentityIsUnknown(client: Client, id: string): Promise<void> {
  if (id === SUPER_USER) return;
  const ns = id.replace(/^.*@/, '').split('.').reverse().join('.');
  const found = await client.aaf.credentials.ofNamespace({ path: { ns } }).then(
    ({ data }) => data.user ?? [],
    (error: unknown) => (error instanceof TrunklineError && error.status === 404 ? [] : undefined),
  );
  const known = found?.map((one) => one.id);
  if (!known || known.includes(id)) return;
  if ((await ifAllowed(client.tokens.list({ query: { identity: id } })))?.data.items.length) return;
  warn([
    `${id} has no password or token here.${didYouMean(closestName(id, known))} Unless it logs in with a certificate or through a provider, make it with trunkline user create ${id}`,
  ]);
}

/** The actions that the server itself asks about. Other types belong to users' services, which may ask about any. */
const CHECKED_ACTIONS: [type: RegExp, actions: string[]][] = [
  [/^local\.trunkline\.api$/, ['read', 'write']],
  [/^org\.onap\.dmaap-dr\.feed$/, ['create', 'edit', 'delete', 'publish', 'approveSub']],
  [/^org\.onap\.dmaap-dr\.sub$/, ['edit', 'delete']],
  [/^org\.onap\.dmaap\.mr\.topicFactory$/, ['create', 'destroy']],
  [/^org\.onap\.dmaap-bc\.api\./, ['GET', 'POST', 'PUT', 'DELETE']],
  [/^org\.onap\..*\.topic$/, ['pub', 'sub', 'view']],
];

/** These are checked when the namespace is a team. */
const TEAM_ACTIONS: [type: RegExp, actions: string[]][] = [
  [/\.topic$/, ['pub', 'sub', 'view', 'manage']],
  [/\.(feed|subscription|group|push|deployment|component|key)$/, ['publish', 'subscribe', 'view', 'manage']],
];

async function actionsCheckedOn(client: Client, type: string): Promise<string[] | undefined> {
  const among = (kinds: typeof CHECKED_ACTIONS) => kinds.find(([pattern]) => pattern.test(type))?.[1];
  const [fixed, ofTeams] = [among(CHECKED_ACTIONS), among(TEAM_ACTIONS)];
  if (fixed ?? !ofTeams) return fixed;
  return (await ifAllowed(client.teams.get({ path: { team: type.replace(/\.\w+$/, '') } }))) && ofTeams;
}

export async function warnIfActionIsUnchecked(client: Client, { type, action }: Permission): Promise<void> {
  const checked = await actionsCheckedOn(client, type);
  // An action with these characters is a pattern.
  if (!checked || /[*!:]/.test(action)) return;
  for (const given of action.split(',').map((one) => one.trim())) {
    if (checked.includes(given)) continue;
    const likely = checked.find((one) => one.startsWith(given) || given.startsWith(one)) ?? closestName(given, checked);
    warn([`Trunkline never checks the action ${given} on ${type}, only ${checked.join(', ')}.${didYouMean(likely)}`]);
  }
}

const withoutEndSlash = (url: string): string => url.replace(/\/+$/, '');

const twinOf = <Item extends { id: number; url: string }>(made: Item, all: Item[] | undefined): Item | undefined =>
  all?.find(({ id, url }) => id !== made.id && withoutEndSlash(url) === withoutEndSlash(made.url));

export async function warnIfPushedTwice(
  client: Client,
  made: { id: number; topic: string; url: string },
): Promise<void> {
  const twin = twinOf(
    made,
    await ifAllowed(listAll((after) => client.pushes.list({ query: { topic: made.topic, after } }))),
  );
  if (twin) warn([`number ${twin.id} already sends this topic to that URL, so events may arrive twice.`]);
}

export async function warnIfSubscribedTwice(
  client: Client,
  made: { id: number; feedId: number; url: string },
): Promise<void> {
  const all = await ifAllowed(listAll((after) => client.subscriptions.list({ query: { feedId: made.feedId, after } })));
  const twin = twinOf(made, all);
  if (!twin) return;
  warn([
    `subscription ${twin.id} already delivers this feed to that URL, so files may arrive twice. To change it instead: trunkline sub delete ${made.id}, then trunkline sub edit ${twin.id}`,
  ]);
}

/** For a `redeliver` that found no dead letter. `family` is `sub`, `push` or `mirror`. */
export const retryAdvice = (family: string, id: string, waiting: number): string =>
  waiting > 0
    ? `\nWhat still waits (${waiting}) is not a dead letter. To try that now: trunkline ${family} retry ${id}`
    : '';

export async function warnIfNeverPublished(client: Client, feedId: number, name: string): Promise<void> {
  const listing = client.files.list({ path: { feedId }, query: { name, limit: 1 } });
  // The retraction that follows reports a server that does not answer, and may try again.
  if ((await listing.catch(() => undefined))?.data.items.length === 0)
    warn([`the feed's log has no file named ${name}. The retraction is sent all the same, for exactly that name.`]);
}

/** For a list that `--team` left empty. */
export async function warnIfTeamIsUnknown(client: Client, team: string | undefined): Promise<void> {
  if (!team) return;
  const isMissing = await client.teams.get({ path: { team } }).then(
    () => false,
    (error: unknown) => error instanceof TrunklineError && [403, 404].includes(error.status),
  );
  if (isMissing) warn([`there is no team ${team} that you may see. trunkline team list shows those there are.`]);
}

/** A number without a unit is an offset, where an age or a count may have been meant. */
export async function warnIfOffsetIsAhead(client: Client, topic: string, from: string): Promise<void> {
  if (!/^\d+$/.test(from)) return;
  // The request that follows reports a server that does not answer, and may try again.
  const next = (await client.topics.get({ path: { topic } }).catch(() => undefined))?.data.endOffset;
  if (next !== undefined && Number(from) > next)
    warn([
      `--from ${from} is an offset, and the topic's next is only ${next}. Did you mean --from ${from}m, or --last ${from}?`,
    ]);
}
