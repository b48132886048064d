import type { Schemas } from '../../../generated/operations/bindings.js';
import type { BusCaller } from '../bus/caller.js';
import type { BusEdit } from '../bus/context.js';
import { conflict, noSuch } from '../errors.js';
import { deleteDeployment, findDeployment, putDeployment, type StoredDeployment } from '../store/deployments.js';
import { streamsWithoutLogin } from './components.js';
import { newHashedPassword, type HashedPassword } from './identities.js';
import { ResourceTracker } from './resources.js';
import { DeploymentRun } from './run.js';

/** Thrown to roll a dry run's transaction back. It carries the result. */
class DryRun extends Error {
  constructor(readonly result: Schemas['Deployed']) {
    super('dry run');
  }
}

async function perform(
  caller: BusCaller,
  dryRun: boolean,
  work: (edit: BusEdit) => Promise<Schemas['Deployed']>,
): Promise<Schemas['Deployed']> {
  try {
    return await caller.edit(async (edit) => {
      const result = await work(edit);
      if (dryRun) throw new DryRun(result);
      return result;
    });
  } catch (error) {
    if (error instanceof DryRun) return error.result;
    throw error;
  }
}

/**
 * Unrelated files can give a deployment the same name, as two named blueprint.yaml do. One must not delete the
 * other's feeds.
 */
function ensureRelated(
  name: string,
  before: StoredDeployment,
  { source = '', feeds = [], topics = [], components = [] }: Schemas['Deployment'],
): void {
  const nodes = [...feeds, ...topics, ...components].map(({ node }) => node);
  if (
    source === before.source ||
    before.resources.length === 0 ||
    before.resources.some(({ place }) => nodes.includes(place))
  )
    return;
  throw conflict(
    `Deployment ${name} came from ${before.source || 'elsewhere'} and has no node in common with this. Give this one another name.`,
  );
}

async function secretsFor({ components = [] }: Schemas['Deployment']): Promise<Map<string, HashedPassword>> {
  const secrets = new Map<string, HashedPassword>();
  for (const component of components)
    if (streamsWithoutLogin(component).length > 0) secrets.set(component.node, await newHashedPassword());
  return secrets;
}

export async function applyDeployment(
  caller: BusCaller,
  name: string,
  plan: Schemas['Deployment'],
  options: { dryRun: boolean; enforced: boolean },
): Promise<Schemas['Deployed']> {
  const secrets = options.enforced ? await secretsFor(plan) : undefined;
  return perform(caller, options.dryRun, async (edit) => {
    const before = await findDeployment(edit.db, name);
    if (before) ensureRelated(name, before, plan);
    const tracker = new ResourceTracker(before?.resources ?? []);
    const result = await new DeploymentRun(edit, tracker, plan, secrets).run();
    await putDeployment(edit.db, name, { source: plan.source ?? '', resources: tracker.current });
    return result;
  });
}

export function destroyDeployment(caller: BusCaller, name: string, dryRun: boolean): Promise<Schemas['Deployed']> {
  return perform(caller, dryRun, async (edit) => {
    const before = await findDeployment(edit.db, name);
    if (!before) throw noSuch('deployment', name);
    await deleteDeployment(edit.db, name);
    return new DeploymentRun(edit, new ResourceTracker(before.resources), {}, undefined).run();
  });
}
