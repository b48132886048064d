import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Dredd from 'dredd';
import { temporaryDirectory, withOwner } from '../test/support/cleanup.js';
import { createCallers } from './callers.js';
import { documents, operations } from './documents.js';
import { contractHooks } from './hooks.js';
import { isTried } from './selection.js';
import { SKIPPED } from './skipped.js';

function forDredd(document, withAuth) {
  return JSON.stringify(document, (key, value) => {
    if (value?.operationId) {
      const responses = Object.entries(value.responses).filter(([status]) => isTried(value, Number(status), withAuth));
      // Callbacks are requests that the server makes, which test/contracts/callback.test.js checks.
      return { ...value, callbacks: undefined, responses: Object.fromEntries(responses) };
    }
    // Dredd passes over a schema's example for a sample of its own.
    const named = key.endsWith('json') && document.components.schemas?.[value.schema?.$ref?.split('/').at(-1)];
    return named ? { example: named.example, ...value } : value;
  });
}

/** Runs one document's transactions against a fresh server. */
export function runDredd(api, withAuth) {
  return withOwner(async (owner) => {
    const scenario = await (await import(`./scenarios/${api}.js`)).start(owner);
    const path = join(temporaryDirectory(owner), `${api}.json`);
    writeFileSync(path, forDredd(documents.get(api), withAuth));
    const callers = withAuth ? createCallers(owner, scenario.url) : undefined;
    const outcome = { passed: new Set(), skipped: new Set() };
    const dredd = new Dredd({
      endpoint: scenario.url,
      path: [path],
      hookfiles: [fileURLToPath(new URL('hook-file.cjs', import.meta.url))],
      custom: { register: contractHooks(api, scenario, callers, outcome) },
      loglevel: 'error',
      reporter: ['dot'],
    });
    const stats = await new Promise((resolve, reject) =>
      dredd.run((error, all) => (error ? reject(error) : resolve(all))),
    );

    const untried = operations.filter(
      (operation) => operation.api === api && !outcome.passed.has(operation.operationId),
    );
    return {
      ...stats,
      untried: untried.map(({ operationId }) => operationId),
      unlisted: [...outcome.skipped].filter((name) => !SKIPPED[name]),
    };
  });
}
