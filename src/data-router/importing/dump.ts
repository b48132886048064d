// Reads the `/internal/prov` of an ONAP Data Router into this one's terms.
import type { OperatorSchemas } from '../../http/operations.js';
import { distinct } from '../../support/collections.js';
import { parseNetwork } from '../../support/networks.js';
import { guardedBy } from '../access.js';
import { distinctLogins } from '../store/feeds.js';
import { importedOwner } from '../owner-names.js';
import { mirroredSettings } from '../internal/parameters.js';
import type { Takeover } from '../store/import.js';
import { urlObjection } from '../../outbound/destinations.js';
import type { DataRouterSettings } from '../settings.js';

type Dump = OperatorSchemas['ProvisioningDump'];

const NO_PASSWORD = "has no password. Trunkline's own dump leaves them out: move it with trunkline backup.";

function readFeed(feed: Dump['feeds'][number], { problems }: Takeover): Takeover['feeds'][number] {
  const { feedid: id, name, version, deleted = false, authorization } = feed;
  const {
    endpoint_ids: logins,
    endpoint_addrs: addresses = [],
    classification = '',
  } = deleted ? { endpoint_ids: [] } : authorization;
  if (logins.some(({ password }) => password === undefined))
    problems.push({ where: `feed ${id}`, detail: `A login ${NO_PASSWORD}` });
  // Leaving one out could leave none, which would let every address publish.
  for (const address of addresses.filter((text) => !parseNetwork(text)))
    problems.push({
      where: `feed ${id}`,
      detail: `Replace ${address} in endpoint_addrs with an IP address or a CIDR block.`,
    });
  return {
    id,
    name,
    version,
    deleted,
    classification,
    ...guardedBy(undefined, feed.aaf_instance),
    description: feed.description ?? '',
    businessDescription: feed.business_description ?? '',
    endpointIds: distinctLogins(logins.map((login) => ({ id: login.id, password: login.password ?? '' }))),
    endpointAddrs: distinct(addresses),
    suspended: feed.suspend ?? false,
    groupId: feed.groupid ?? 0,
    owner: importedOwner(feed.publisher ?? ''),
  };
}

function readSubscription(
  given: Dump['subscriptions'][number],
  olderSpelling: boolean,
): Takeover['subscriptions'][number] {
  const { url, user = '', password = '', use100 = false } = given.delivery;
  return {
    id: given.subid,
    feedId: given.feedid,
    url,
    user,
    password,
    use100,
    olderSpelling,
    ...guardedBy(undefined, given.aaf_instance),
    metadataOnly: given.metadataOnly ?? false,
    suspended: given.suspend ?? false,
    decompress: given.decompress ?? false,
    privileged: given.privilegedSubscriber ?? false,
    followRedirect: given.follow_redirect ?? false,
    groupId: given.groupid ?? 0,
    owner: importedOwner(given.subscriber ?? ''),
  };
}

function settingWarnings({ parameters = {} }: Dump, settings: DataRouterSettings): string[] {
  return mirroredSettings(settings).flatMap(([name, option, value]) => {
    const theirs = Number(parameters[name]);
    // The original's threads serve all subscriptions together, so their number is no limit for one.
    if (name === 'DELIVERY_THREADS' || !(theirs > 0) || theirs === value) return [];
    return `${name} is ${theirs} there and ${value} here. To keep it, start the server with ${option} ${theirs}s.`;
  });
}

const highest = (ids: (number | undefined)[]): number => ids.reduce<number>((most, id = 0) => Math.max(most, id), 0);

export function readDump(dump: Dump, settings: DataRouterSettings, olderSpelling: boolean): Takeover {
  const { groups = [] } = dump;
  const highestIds = {
    feeds: highest(dump.feeds.map(({ feedid }) => feedid)),
    subscriptions: highest(dump.subscriptions.map(({ subid }) => subid)),
    owner_groups: highest(groups.map(({ groupid }) => groupid)),
  };
  const warnings = settingWarnings(dump, settings);
  const takeover: Takeover = { feeds: [], subscriptions: [], groups: [], highestIds, problems: [], warnings };
  takeover.feeds = dump.feeds.map((feed) => readFeed(feed, takeover));
  const liveFeedIds = new Set(takeover.feeds.flatMap(({ id, deleted }) => (deleted ? [] : id)));

  for (const given of dump.subscriptions) {
    const { subid: id, feedid: feedId, delivery } = given;
    const objection = urlObjection(delivery.url, settings.deliveryAllow);
    if (!liveFeedIds.has(feedId))
      warnings.push(`Subscription ${id} is left out: feed ${feedId} is deleted or missing.`);
    else if (objection) warnings.push(`Subscription ${id} is left out: its URL ${objection}.`);
    else if (delivery.password === undefined)
      takeover.problems.push({ where: `subscription ${id}`, detail: `It ${NO_PASSWORD}` });
    else takeover.subscriptions.push(readSubscription(given, olderSpelling));
  }
  for (const { groupid: id, authid, name, description = '', classification = '', members = '' } of groups) {
    if (id === undefined) warnings.push(`Group ${name} is left out: it has no groupid.`);
    else takeover.groups.push({ id, authid, name, description, classification, members });
  }
  return takeover;
}
