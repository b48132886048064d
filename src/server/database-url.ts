import { parseTarget } from '../storage/postgres/target.js';
import type { OptionType } from './option-types.js';

export const postgresUrl: OptionType<string> = {
  placeholder: 'URL',
  expected: 'a URL such as postgres://user:password@host/database',
  isSecret: true,
  parse(url) {
    parseTarget(url);
    return url;
  },
};
