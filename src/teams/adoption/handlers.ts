import type { Knex } from 'knex';
import { ROOT_NAMESPACE } from '../../http/access.js';
import type { OperatorHandlers, OperatorSchemas } from '../../http/operations.js';
import { NO_TEAM } from '../../http/teams.js';
import { countObjectsOf } from '../../storage/team-objects.js';
import { editTeam, ensureOperator, rightsOf, type TeamServices } from '../caller.js';
import { ensureTeamRoles } from '../members/roles.js';
import { adopt } from './adopt.js';
import { MoveCheck, type Finding, type Installation } from './would-stop.js';

type Adopted = OperatorSchemas['Adopted'];

const MAX_FINDINGS = 1000;

/** Thrown to roll a dry run's transaction back. */
class DryRunEnded extends Error {
  constructor(readonly result: Adopted) {
    super('The dry run has ended.');
  }
}

async function outlook(db: Knex, installation: Installation): Promise<Omit<Adopted, 'adopted'>> {
  const wouldStop: Finding[] = [];
  let wouldStopCount = 0;
  for await (const finding of new MoveCheck(db, installation).findings())
    if (wouldStopCount++ < MAX_FINDINGS) wouldStop.push(finding);
  return { wouldStop, wouldStopCount, withoutTeam: await countObjectsOf(db, NO_TEAM) };
}

export function adoptionHandlers(services: TeamServices, installation: Installation) {
  return {
    async adoptObjects(request) {
      const { team } = request.path;
      const adoption = await request.json();
      const rights = await rightsOf(services, request.exchange);
      ensureOperator(rights, 'give objects to a team');
      const body = await editTeam(services, rights, team, async (edit, change) => {
        if (team !== ROOT_NAMESPACE) await ensureTeamRoles(edit, team);
        const objects = await adopt(change, rights, adoption, team);
        const adopted = objects.map(({ kind, name, team: from }) => ({ kind, name, from: from || undefined }));
        const result = { adopted, ...(await outlook(change.trx, installation)) };
        if (request.query.dryRun) throw new DryRunEnded(result);
        return result;
      }).catch((error: unknown) => {
        if (error instanceof DryRunEnded) return error.result;
        throw error;
      });
      return { status: 200, body };
    },
  } satisfies Partial<OperatorHandlers>;
}
