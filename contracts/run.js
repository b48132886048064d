// Checks the server against every OpenAPI document, or against those named on the command line.
import { documents } from './documents.js';
import { runDredd } from './dredd.js';

for (const api of process.argv.length > 2 ? process.argv.slice(2) : documents.keys()) {
  const { passes, failures, errors, skipped, untried } = await runDredd(api);
  for (const operationId of untried) console.log(`${operationId} has no passing transaction.`);
  const failed = failures + errors + untried.length;
  console.log(`${api}: ${passes} passed, ${failed} failed, ${skipped} skipped`);
  if (failed > 0) process.exitCode = 1;
}
