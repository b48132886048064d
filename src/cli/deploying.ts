import { TrunklineError, type OperationsSchemas, type Result } from '../client/index.js';
import type { Findings, Place } from '../provisioning/documents/value.js';
import { note, printJson, warn } from './output.js';

/** Prints what a deployment did. Problems that the server found are reported with their lines in the file. */
export async function report(
  call: Promise<Result<OperationsSchemas['Deployed']>>,
  dryRun: boolean | undefined,
  found?: { findings: Findings; placeOf(node: string): Place },
): Promise<OperationsSchemas['Deployed']> {
  try {
    const { data } = await call;
    warn(data.warnings);
    if (dryRun) printJson({ plan: data.changes });
    else
      note(data.changes.map(({ action, kind, name }) => `${action}d ${kind} ${name}`).join('\n') || 'Nothing changed.');
    return data;
  } catch (error) {
    for (const { where, detail } of error instanceof TrunklineError ? error.problems : [])
      found?.findings.problem(found.placeOf(where), detail);
    found?.findings.throwIfAny();
    throw error;
  }
}
