import { findGiven, readOptions, type ConfigFile, type Given } from './options.js';
import { ensureSettingsFit } from './setting-checks.js';
import { SETTINGS, type Settings } from './setting-specs.js';

export * from './setting-specs.js';

export function readSettings(
  flags: ReadonlyMap<string, string[]>,
  env: NodeJS.ProcessEnv,
  file?: ConfigFile,
  found?: Map<string, Given>,
): Settings {
  const settings = readOptions(SETTINGS, flags, env, file, found);
  ensureSettingsFit(settings, (spec) => findGiven(spec, flags, env, file) !== undefined);
  return settings;
}
