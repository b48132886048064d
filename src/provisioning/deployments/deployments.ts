import type { Knex } from 'knex';
import type { BusCaller } from '../bus/caller.js';
import type { BusEdit } from '../bus/context.js';
import { conflict, noSuch } from '../errors.js';
import { streamsWithoutLogin } from './components.js';
import { DeploymentRun } from './run.js';
import { newHashedPassword, type HashedPassword } from './identities.js';
import { ResourceTracker, type Resource } from './resources.js';
import type { Plan } from './evaluator.js';

export const deploymentsTable = (db: Knex) => db<{ name: string; source: string; resources: string }>('deployments');

/** Carries a result out of a transaction that must not be committed. */
class DryRun extends Error {
  constructor(readonly result: Plan['Deployed']) {
    super('dry run');
  }
}

async function perform(
  caller: BusCaller,
  dryRun: boolean,
  work: (edit: BusEdit) => Promise<Plan['Deployed']>,
): Promise<Plan['Deployed']> {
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

async function load(db: Knex, name: string): Promise<{ source: string; resources: Resource[] } | undefined> {
  const row = await deploymentsTable(db).where({ name }).first();
  return row && { source: row.source, resources: JSON.parse(row.resources) as Resource[] };
}

/** Two files named blueprint.yaml must not replace each other's feeds. */
function ensureRelated(
  name: string,
  before: { source: string; resources: Resource[] },
  { source = '', feeds = [], topics = [], components = [] }: Plan['Deployment'],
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

async function secretsFor({ components = [] }: Plan['Deployment']): Promise<Map<string, HashedPassword>> {
  const secrets = new Map<string, HashedPassword>();
  for (const component of components)
    if (streamsWithoutLogin(component).length > 0) secrets.set(component.node, await newHashedPassword());
  return secrets;
}

export async function applyDeployment(
  caller: BusCaller,
  name: string,
  plan: Plan['Deployment'],
  options: { dryRun: boolean; enforced: boolean },
): Promise<Plan['Deployed']> {
  const secrets = options.enforced ? await secretsFor(plan) : undefined;
  return perform(caller, options.dryRun, async (edit) => {
    const before = await load(edit.db, name);
    if (before) ensureRelated(name, before, plan);
    const tracker = new ResourceTracker(before?.resources ?? []);
    const result = await new DeploymentRun(edit, tracker, plan, secrets).run();
    await deploymentsTable(edit.db)
      .insert({ name, source: plan.source ?? '', resources: JSON.stringify(tracker.current) })
      .onConflict('name')
      .merge();
    return result;
  });
}

export function destroyDeployment(caller: BusCaller, name: string, dryRun: boolean): Promise<Plan['Deployed']> {
  return perform(caller, dryRun, async (edit) => {
    const before = await load(edit.db, name);
    if (!before) throw noSuch('deployment', name);
    await deploymentsTable(edit.db).where({ name }).delete();
    return new DeploymentRun(edit, new ResourceTracker(before.resources), {}, undefined).run();
  });
}
