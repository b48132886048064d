#!/usr/bin/env node
// Queries, file syncs, unzipping and name lookups share Node's thread pool. With the default of four threads, a few
// large uploads would hold up every commit. The size is fixed at first use, which loading an ES module already is.
process.env.UV_THREADPOOL_SIZE ??= '6';
import('../dist/src/cli/main.js');
