// Lists the commands, options and environment variables of a built checkout, without running a command.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { mock } from 'node:test';
import { pathToFileURL } from 'node:url';

/** The entry point exports nothing, so its program is caught as it is about to parse the command line. */
async function programOf(checkout) {
  const { Command } = createRequire(join(checkout, 'package.json'))('commander');
  const parse = mock.method(Command.prototype, 'parseAsync', () => undefined);
  await import(pathToFileURL(join(checkout, 'dist/src/cli/main.js')));
  const program = parse.mock.calls[0].this;
  parse.mock.restore();
  return program;
}

function describeOption({ long, short, required, envVar, argChoices = [] }) {
  const names = [long, short].filter(Boolean).map((name) => (required ? `${name} VALUE` : name));
  return [...names, ...argChoices.map((choice) => `${long} ${choice}`), ...(envVar ? [`${long} from ${envVar}`] : [])];
}

function describeCommand(command, parents) {
  const words = [...parents, command.name()];
  const lines = [
    ...command.aliases().map((alias) => `alias ${alias}`),
    ...command.registeredArguments.map(({ variadic }, index) => `argument ${index + 1}${variadic ? '...' : ''}`),
    ...command.options.flatMap(describeOption),
  ];
  return [[words.join(' '), lines], ...command.commands.flatMap((child) => describeCommand(child, words))];
}

export const commandsOf = async (checkout) => Object.fromEntries(describeCommand(await programOf(checkout), []));

/** The server makes the names of its variables from those of its options, so this watches it read them. */
async function serverVariablesOf(checkout) {
  const { readSettings } = await import(pathToFileURL(join(checkout, 'dist/src/server/settings.js')));
  const names = [];
  readSettings(new Map(), new Proxy({}, { get: (_target, name) => void names.push(name) }));
  return names;
}

function variablesNamedIn(directory) {
  return readdirSync(directory, { recursive: true })
    .filter((name) => name.endsWith('.js'))
    .flatMap((name) => readFileSync(join(directory, name), 'utf8').split('\n'))
    .filter((line) => !/^\s*(\/\/|\/?\*)/.test(line))
    .flatMap((line) => line.match(/\bTRUNKLINE_[A-Z_]+/g) ?? []);
}

export const variablesOf = async (checkout) => ({
  'read by the server': await serverVariablesOf(checkout),
  'named in the code': variablesNamedIn(join(checkout, 'dist/src')),
});
