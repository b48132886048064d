#!/usr/bin/env node
// Queries, file syncs, password hashes and name lookups share Node's thread pool, and four threads could all be taken.
// Many more would each keep memory of their own. The size is fixed at first use, which loading an ES module already is.
process.env.UV_THREADPOOL_SIZE ??= '6';

// The range is that of `engines`, which npm only warns about.
const [major, minor] = process.versions.node.split('.').map(Number);
if (!(major > 22 || (major === 22 && minor >= 2) || (major === 20 && minor >= 19))) {
  console.error(`trunkline: this is Node.js ${process.versions.node}. Use 20.19 or a later 20, or 22.2 or later.`);
  // Without this function the server cannot even be loaded. With it most things work, so it goes on.
  if (!require('node:zlib').crc32) process.exit(1);
}
require('../dist/bundle/program/start.cjs');
