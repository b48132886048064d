import { isDeepStrictEqual } from 'node:util';
import type { Knex } from 'knex';
import type { Schemas } from '../../../generated/bus-controller/bindings.js';
import { invalidInput } from '../../http/errors.js';
import { present } from '../../support/collections.js';
import { noSuch } from '../errors.js';
import { storedAt, toId, type BusEdit, type BusView } from './context.js';
import { clusters } from './set-up.js';
import { setRight, type TopicRight, type TopicRoles } from './topic-access.js';

export type ClientFields = Omit<Schemas['ClientRequest'], 'fqtn'>;

export interface ClientTopic extends TopicRoles {
  id: number;
  fqtn: string;
}

export interface Client {
  id: number;
  fqtn: string;
  topicId: number;
  fields: ClientFields;
  /** The rights that exist for the sake of clients, and so go with the last client that has them. */
  granted: TopicRight[];
  updatedAt: number;
}

type Row = { id: number; topic_id: number; fields: string; granted: string; updated_at: number };

const table = (db: Knex) => db<Row>('bus_clients');

export async function selectClients(db: Knex, where: { 'c.id'?: number; topic_id?: number } = {}): Promise<Client[]> {
  const rows = await db('bus_clients as c')
    .join('topics as t', 't.id', 'c.topic_id')
    .where(where)
    .whereNotNull('t.name')
    .orderBy('c.id')
    .select<(Row & { name: string })[]>('c.*', 't.name');
  return rows.map(({ id, name: fqtn, topic_id: topicId, fields, granted, updated_at: updatedAt }) => {
    return {
      id,
      fqtn,
      topicId,
      fields: JSON.parse(fields) as ClientFields,
      granted: JSON.parse(granted) as TopicRight[],
      updatedAt,
    };
  });
}

export async function getClient({ db }: BusView, id: string): Promise<Client> {
  const [client] = await selectClients(db, { 'c.id': toId(id) });
  if (!client) throw noSuch('client', id);
  return client;
}

export async function showClient(
  { db, baseUrl }: BusView,
  { id, fqtn, fields, updatedAt }: Client,
): Promise<Schemas['Client']> {
  const cluster = await clusters.find(db, fields.dcaeLocationName);
  const origin = cluster ? `${cluster.topicProtocol}://${cluster.fqdn}:${cluster.topicPort}` : baseUrl;
  return { mrClientId: String(id), fqtn, ...fields, topicURL: `${origin}/events/${fqtn}`, ...storedAt(updatedAt) };
}

export function ensureRoleOrIdentity({ clientRole, clientIdentity }: ClientFields): void {
  if (!clientRole && !clientIdentity)
    throw invalidInput('Field clientRole is required, unless clientIdentity is given.');
}

function rightsWanted(
  { publisherRole, subscriberRole }: TopicRoles,
  { clientRole, clientIdentity: member, action: actions }: ClientFields,
): TopicRight[] {
  if (clientRole) return actions.map((action) => ({ role: clientRole, action }));
  const roles = [actions.includes('pub') && publisherRole, actions.includes('sub') && subscriberRole];
  return roles.flatMap((role) => (role && member ? [{ role, member }] : []));
}

const has = ({ granted }: Pick<Client, 'granted'>, right: TopicRight): boolean =>
  granted.some((other) => isDeepStrictEqual(other, right));

async function withdraw(edit: BusEdit, { fqtn, topicId, granted }: Client): Promise<void> {
  const remaining = await selectClients(edit.db, { topic_id: topicId });
  for (const right of granted)
    if (!remaining.some((client) => has(client, right))) await setRight(edit, fqtn, right, false);
}

/** Adds a client, or replaces `before`. A role that AAF does not know yet gets nothing, and is no error. */
export async function saveClient(
  edit: BusEdit,
  topic: ClientTopic,
  fields: ClientFields,
  before?: Client,
): Promise<Client> {
  const { db } = edit;
  const clients = await selectClients(db, { topic_id: topic.id });
  const granted = [];
  for (const right of rightsWanted(topic, fields)) {
    if ((await setRight(edit, topic.fqtn, right, true)) || clients.some((client) => has(client, right)))
      granted.push(right);
  }
  const columns = { topic_id: topic.id, fields: JSON.stringify(fields), granted: JSON.stringify(granted) };
  if (
    before &&
    (await table(db)
      .where({ id: before.id, ...columns })
      .first())
  )
    return before;
  const changed = { ...columns, updated_at: Date.now() };
  const [row] = await (before
    ? table(db).where('id', before.id).update(changed, ['id'])
    : table(db).insert(changed, ['id']));
  if (before) await withdraw(edit, before);
  return getClient(edit, String(present(row).id));
}

export async function removeClient(edit: BusEdit, client: Client): Promise<void> {
  await table(edit.db).where('id', client.id).delete();
  await withdraw(edit, client);
}
