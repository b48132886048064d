// How a subscription is stored in its row.
import { NO_TEAM } from '../../http/teams.js';
import { seal, unseal } from '../../storage/secrets/sealing.js';
import type { SqlBoolean } from '../../storage/sql.js';
import type { Annotations } from './feeds.js';
import { compileNamePatterns } from './name-patterns.js';
import type {
  DeliveryOptions,
  DeliverySecrets,
  NewSubscription,
  Subscription,
  SubscriptionFields,
} from './subscription-types.js';

export interface SubscriptionRow {
  id: number;
  feed_id: number;
  team: string;
  is_for_team: SqlBoolean;
  revoked: SqlBoolean;
  url: string;
  delivery_user: string;
  delivery_password: string;
  use100: SqlBoolean;
  metadata_only: SqlBoolean;
  suspended: SqlBoolean;
  decompress: SqlBoolean;
  privileged: SqlBoolean;
  follow_redirect: SqlBoolean;
  older_spelling: SqlBoolean;
  group_id: number;
  owner: string;
  aaf_instance: string;
  creator: string;
  annotations: string;
  paused: SqlBoolean;
  resumed_at: number;
  retired: SqlBoolean;
  options: string;
  secrets: string;
  only_globs: string | null;
  only_regexes: string | null;
  created_at: number;
  updated_at: number;
  deleted_at: number | null;
}

function optionColumns(options: DeliveryOptions): Partial<SubscriptionRow> {
  const only = options.only?.length ? compileNamePatterns(options.only) : undefined;
  return {
    options: JSON.stringify(options),
    only_globs: only ? JSON.stringify(only.globs) : null,
    only_regexes: only ? JSON.stringify(only.regexes) : null,
  };
}

export function toColumns(fields: SubscriptionFields): Partial<SubscriptionRow> {
  return {
    url: fields.url,
    delivery_user: fields.user,
    delivery_password: seal('subscriptions.delivery_password', fields.password),
    use100: fields.use100,
    metadata_only: fields.metadataOnly,
    suspended: fields.suspended,
    decompress: fields.decompress,
    privileged: fields.privileged,
    follow_redirect: fields.followRedirect,
    group_id: fields.groupId,
    owner: fields.owner,
    ...(fields.annotations && { annotations: JSON.stringify(fields.annotations) }),
    ...(fields.paused !== undefined && { paused: fields.paused }),
    ...(fields.options && optionColumns(fields.options)),
    ...(fields.secrets && { secrets: seal('subscriptions.secrets', JSON.stringify(fields.secrets)) }),
    updated_at: Date.now(),
  };
}

export function toSubscription(row: SubscriptionRow): Subscription {
  return {
    id: row.id,
    feedId: row.feed_id,
    team: row.team,
    isForTeam: Boolean(row.is_for_team),
    revoked: Boolean(row.revoked),
    url: row.url,
    user: row.delivery_user,
    password: unseal('subscriptions.delivery_password', row.delivery_password),
    use100: Boolean(row.use100),
    metadataOnly: Boolean(row.metadata_only),
    suspended: Boolean(row.suspended),
    decompress: Boolean(row.decompress),
    privileged: Boolean(row.privileged),
    followRedirect: Boolean(row.follow_redirect),
    olderSpelling: Boolean(row.older_spelling),
    groupId: row.group_id,
    owner: row.owner,
    aafInstance: row.aaf_instance,
    creator: row.creator,
    annotations: JSON.parse(row.annotations) as Annotations,
    paused: Boolean(row.paused),
    options: JSON.parse(row.options) as DeliveryOptions,
    secrets: JSON.parse(unseal('subscriptions.secrets', row.secrets)) as DeliverySecrets,
    resumedAt: row.resumed_at,
    retired: Boolean(row.retired),
    deleted: row.deleted_at !== null,
    createdAt: row.created_at,
    updatedAt: row.updated_at,
  };
}

export function newSubscriptionRow(subscription: NewSubscription): Partial<SubscriptionRow> {
  const { feedId, olderSpelling, aafInstance, creator } = subscription;
  const fixed = { feed_id: feedId, older_spelling: olderSpelling, aaf_instance: aafInstance, creator };
  const team = { team: subscription.team ?? NO_TEAM, is_for_team: subscription.isForTeam ?? false };
  return { ...fixed, ...team, annotations: '{}', ...toColumns(subscription), created_at: Date.now() };
}
