import { isDeepStrictEqual } from 'node:util';
import type { Schemas } from '../../../generated/bus-controller/bindings.js';
import { invalidInput } from '../../http/errors.js';
import { noSuch } from '../errors.js';
import {
  deleteClientRow,
  isClientUnchanged,
  putClient,
  selectClients,
  type Client,
  type ClientFields,
  type TopicRight,
} from '../store/clients.js';
import { storedAt, toId, type BusEdit, type BusView } from './context.js';
import { clusters } from './set-up.js';
import { setRight, type TopicRoles } from './topic-access.js';

export interface ClientTopic extends TopicRoles {
  id: number;
  fqtn: string;
}

export async function getClient({ db }: BusView, id: string): Promise<Client> {
  const [client] = await selectClients(db, { id: toId(id) });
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

/** Takes away the client's rights, except those that another client of the topic still has. */
async function withdraw(edit: BusEdit, { fqtn, topicId, granted }: Client): Promise<void> {
  const remaining = await selectClients(edit.db, { topicId });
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
  const clients = await selectClients(db, { topicId: topic.id });
  const granted = [];
  for (const right of rightsWanted(topic, fields)) {
    if ((await setRight(edit, topic.fqtn, right, true)) || clients.some((client) => has(client, right)))
      granted.push(right);
  }
  const content = { topicId: topic.id, fields, granted };
  if (before && (await isClientUnchanged(db, before.id, content))) return before;
  const id = await putClient(db, content, before?.id);
  if (before) await withdraw(edit, before);
  return getClient(edit, String(id));
}

export async function removeClient(edit: BusEdit, client: Client): Promise<void> {
  await deleteClientRow(edit.db, client.id);
  await withdraw(edit, client);
}
