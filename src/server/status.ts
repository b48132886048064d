import { areaPermission, type Access, type Identity } from '../http/access.js';
import { ApiError } from '../http/errors.js';
import { timeText, type OperatorHandlers, type OperatorSchemas } from '../http/operations.js';
import { isOperator, type Kind, type Member } from '../http/teams.js';
import type { ServerTls } from '../http/tls.js';
import type { SecretEncryption } from '../storage/secrets/encryption.js';
import type { Platform } from '../storage/storage.js';
import { expose, type Sample } from '../support/metrics.js';
import { VERSION } from '../support/version.js';
import { serverStartTime } from '../support/workers/group.js';
import { authModeWarnings } from './auth-mode.js';

const AREAS = ['status', 'feeds', 'topics', 'access', 'components'];

type Overview = OperatorSchemas['Overview'];

export interface StatusSources {
  access: Access;
  tls: ServerTls | undefined;
  encryption: SecretEncryption;
  providerWarnings: () => string[];
  countFiles: (member: Member) => Promise<Overview['files']>;
  countEvents: (member: Member) => Promise<Overview['events']>;
  countPushes: (member: Member) => Promise<Overview['pushes']>;
}

export function exposeProcess({ metrics, health, workers }: Platform, tls: ServerTls | undefined): void {
  const series = (name: string, help: string, read: () => number | undefined): void =>
    expose(metrics, name, help, [], () => [read() ?? []].flat().map((value): Sample => [value]));
  series('trunkline_ready', '1 while /readyz succeeds.', () => Number(health.problems().length === 0));
  series(
    'trunkline_certificate_expiry_timestamp_seconds',
    'When the first certificate expires.',
    () => tls && tls.expiresAt / 1000,
  );
  series('process_resident_memory_bytes', 'Resident memory.', () => process.memoryUsage.rss());
  series('process_start_time_seconds', 'When the process started.', () => Math.floor(serverStartTime(workers) / 1000));
  series('process_cpu_seconds_total', 'Processor time, user and system.', () => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1e6;
  });
}

const KINDS_OF_AREA: Record<string, Kind[] | undefined> = {
  status: [],
  feeds: ['feed', 'subscription'],
  topics: ['topic', 'group'],
  components: ['component', 'deployment'],
};

/** With teams, everyone may read these areas, and may write where it manages a whole kind in one of its teams. */
function mayUseArea(access: Access, caller: Identity, area: string, action: 'read' | 'write'): boolean {
  const kinds = access.mode === 'teams' ? KINDS_OF_AREA[area] : undefined;
  if (!kinds) return caller.holds(areaPermission(area, action));
  const mayManageAny = (kind: Kind): boolean => {
    const { isEverything, teams } = caller.scope(kind);
    return isEverything || teams.some((team) => caller.mayUse('manage', { kind, team, name: '' }));
  };
  return action === 'read' || kinds.some(mayManageAny);
}

export function statusHandlers(
  platform: Platform,
  { access, tls, encryption, providerWarnings, countFiles, countEvents, countPushes }: StatusSources,
) {
  const { health, disk } = platform;
  return {
    getLiveness: () => ({ status: 200, body: { status: 'ok' } }),

    getReadiness() {
      const problems = health.problems();
      if (problems.length > 0) throw new ApiError(503, 'not_ready', `Not ready: ${problems.join('; ')}.`);
      return { status: 200, body: { status: 'ok' } };
    },

    getCaller(_request, caller) {
      const areasTo = (action: 'read' | 'write') => AREAS.filter((area) => mayUseArea(access, caller, area, action));
      const areas = { reads: areasTo('read'), writes: areasTo('write') };
      const teams = { isOperator: isOperator(caller), teams: caller.teamRoles() };
      return { status: 200, body: { id: caller.id, auth: access.mode, version: VERSION, ...areas, ...teams } };
    },

    async getOverview(_request, caller) {
      const member = caller.holds(areaPermission('status', 'read')) ? undefined : caller;
      const [files, events, pushes] = await Promise.all([countFiles(member), countEvents(member), countPushes(member)]);
      const problems = [
        ...health.problems(),
        ...health.ofOtherWorkers.warnings,
        ...(tls?.expiryWarnings() ?? []),
        ...encryption.warnings(),
        ...providerWarnings(),
        ...(await authModeWarnings(platform.db, access.mode)),
      ];
      return {
        status: 200,
        body: {
          time: timeText(Date.now()),
          problems,
          freeDiskBytes: member ? undefined : disk.freeBytes,
          secretKeyId: member ? undefined : encryption.keyId,
          files,
          events,
          pushes,
        },
      };
    },
  } satisfies Partial<OperatorHandlers>;
}
