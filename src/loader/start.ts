// The entry point of the bundle, which bin/trunkline.cjs requires. It is built as CommonJS, so that a command does not
// wait for Node's loader of ES modules.
import { join } from 'node:path';
import { Chunks } from './chunks.js';
import { CodeCache } from './code-cache.js';

const cache = new CodeCache(join(__dirname, '../cache'));
// --help and --version end the process while the first chunk is still running.
process.once('exit', () => cache.save());
new Chunks(__dirname, cache).load('./main.js');
