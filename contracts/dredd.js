import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import Dredd from 'dredd';
import { temporaryDirectory, withOwner } from '../test/support/cleanup.js';
import { documents, operations } from './documents.js';
import { contractHooks } from './hooks.js';

/** Dredd would expect status 200 of a `default` reply, and passes over a schema's example for a sample of its own. */
function forDredd(document) {
  return JSON.stringify(document, (key, value) => {
    if (key === 'responses') return { ...value, default: undefined };
    const named = key.endsWith('json') && document.components.schemas?.[value.schema?.$ref?.split('/').at(-1)];
    return named ? { example: named.example, ...value } : value;
  });
}

/** Runs one document's transactions against a fresh server. */
export function runDredd(api) {
  return withOwner(async (owner) => {
    const scenario = await (await import(`./scenarios/${api}.js`)).start(owner);
    const path = join(temporaryDirectory(owner), `${api}.json`);
    writeFileSync(path, forDredd(documents.get(api)));
    const passed = new Set();
    const dredd = new Dredd({
      endpoint: scenario.url,
      path: [path],
      hookfiles: [fileURLToPath(new URL('hook-file.cjs', import.meta.url))],
      custom: { register: contractHooks(api, scenario, passed) },
      loglevel: 'error',
      reporter: ['dot'],
    });
    const stats = await new Promise((resolve, reject) =>
      dredd.run((error, all) => (error ? reject(error) : resolve(all))),
    );

    const untried = operations.filter((operation) => operation.api === api && !passed.has(operation.operationId));
    return { ...stats, untried: untried.map(({ operationId }) => operationId) };
  });
}
