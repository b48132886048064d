import { createRequire } from 'node:module';

// The path is from the built file, which lies one directory deeper than this one.
export const { version: VERSION } = createRequire(import.meta.url)('../../../package.json') as { version: string };
