import { commandsOf, variablesOf } from './commands.js';
import { routesOf } from './routes.js';
import { exportsOf, methodsOf, typesOf } from './sdk.js';

/** The parts of what a release offers. Each reads a built checkout, and gives lines of text under names. */
export const PARTS = {
  routes: routesOf,
  commands: commandsOf,
  variables: variablesOf,
  'SDK exports': exportsOf,
  'SDK methods': methodsOf,
  'SDK types': typesOf,
};

/** The names and lines of `recorded` that `current` lacks. */
export const missingFrom = (current, recorded) =>
  Object.entries(recorded).flatMap(([name, lines]) =>
    Object.hasOwn(current, name)
      ? lines.filter((line) => !current[name].includes(line)).map((line) => `${name}: ${line}`)
      : [name],
  );
