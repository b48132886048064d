// The libraries that are bundled: the parts that are left out of them, and their licenses.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** For each library, what it imports for features that Trunkline does not use. */
const UNUSED_PARTS = {
  // Other databases, and migrations and seeds that are read from files.
  knex: /^(\.\/(better-sqlite3|cockroachdb|mssql|mysql2?|mariadb|oracle|oracledb|pgnative|redshift)|pg-query-stream)$/,
  // Reading a document from a file, checking it, and mocking replies.
  'openapi-backend': /^(\.\/refparser|openapi-schema-validator|mock-json-schema)$/,
  // Metrics of the runtime, a push gateway, and sums over a cluster.
  'prom-client': /^\.\/lib\/(defaultMetrics|pushgateway|cluster)$/,
  // Writing the log from a thread.
  pino: /^thread-stream$/,
};

const directoryOfLibrary = (path) => /^.*node_modules[\\/](@[^\\/]+[\\/])?[^\\/]+/.exec(path)?.[0];

/** An esbuild plugin. A part that is left out can be imported, and throws when it is called. */
export const leaveOutUnusedParts = {
  name: 'leave-out-unused-parts',
  setup(build) {
    for (const [library, filter] of Object.entries(UNUSED_PARTS)) {
      build.onResolve({ filter }, ({ path, importer }) =>
        directoryOfLibrary(importer)?.endsWith(library) ? { path: `${library}: ${path}`, namespace: 'unused' } : null,
      );
    }
    build.onLoad({ filter: /./, namespace: 'unused' }, ({ path }) => {
      const message = JSON.stringify(`${path} is not in the bundle. See scripts/bundle/libraries.js.`);
      return { contents: `module.exports = function () { throw new Error(${message}); };` };
    });
  },
};

function noticeOf(directory) {
  const { name, version, license, author } = JSON.parse(readFileSync(join(directory, 'package.json'), 'utf8'));
  if (!/^(MIT|ISC|BSD-[23]-Clause|Apache-2\.0|BlueOak-1\.0\.0)$/.test(license))
    throw new Error(`${name} has the license ${license}. Check that it may be bundled.`);
  const texts = readdirSync(directory)
    .filter((file) => /^(licen[cs]e|notice)/i.test(file))
    .map((file) => readFileSync(join(directory, file), 'utf8').trim());
  const text = texts.join('\n\n') || `By ${author?.name ?? author}. The package has no license file.`;
  return `== ${name} ${version} (${license})\n\n${text}\n`;
}

/** The name, version and license of every library that one of these files belongs to. */
export function licensesOf(paths) {
  const notices = [...new Set(paths.map(directoryOfLibrary))].filter(Boolean).map(noticeOf);
  return ['The files in program/ include these libraries.\n', ...new Set(notices.sort())].join('\n');
}
