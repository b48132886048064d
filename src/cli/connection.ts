import { Command, Option } from 'commander';
import { createClient, type Client, type ClientOptions } from '../client/index.js';
import { SUPER_USER } from '../http/access.js';
import { baseUrl, parseOption, timeout } from '../server/option-types.js';
import { passwordFileIn, readPasswordFile } from '../storage/password-file.js';
import { UsageError } from '../support/errors.js';
import { postponeOptimizingFetch } from '../support/garbage.js';
import { hostOfUrl, isLoopback } from '../support/networks.js';
import { tokenIn } from '../support/secrets.js';
import { contextNamed, readContexts, type Context } from './context-file.js';
import { endOnOutputError, warn } from './output.js';
import { secretIn } from './variables.js';

export interface ConnectionOptions {
  url: string;
  user?: string;
  data: string;
  timeout: string;
  context?: string;
  /** The context whose login is used. No option of this name exists. */
  saved?: Context;
}

/** The server may work on these for minutes before it answers. */
const SLOW_COMMANDS = ['backup', 'import', 'apply', 'destroy', 'delete', 'adopt', 'lost', 'skip-lost'];

export const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

/** A saved login only ever goes to the URL that it was saved with. */
async function chosenContext(command: Command): Promise<Context | undefined> {
  const { context: name } = command.opts<ConnectionOptions>();
  const isTyped = (option: string): boolean => command.getOptionValueSource(option) === 'cli';
  if (isTyped('context')) {
    if (isTyped('url')) throw new UsageError('Give either --context or --url.');
  } else if (isTyped('url') || isTyped('data')) {
    return undefined;
  } else if (process.env.TRUNKLINE_URL !== undefined) {
    if (name) warn(['TRUNKLINE_URL is set, so TRUNKLINE_CONTEXT is not used.']);
    return undefined;
  }
  const saved = await readContexts();
  const chosen = isTyped('context') ? name : name || saved.current;
  return chosen === undefined ? undefined : contextNamed(saved, chosen);
}

async function applyContext(command: Command): Promise<void> {
  const context = await chosenContext(command);
  if (!context) return;
  command.setOptionValue('url', context.url);
  if (context.data && command.getOptionValueSource('data') !== 'cli') command.setOptionValue('data', context.data);
  const secret = context.token ?? context.password;
  if (secret === undefined || command.getOptionValueSource('user') === 'cli') return;
  command.setOptionValue('user', context.user).setOptionValue('saved', context);
  const unused = ['TRUNKLINE_TOKEN', 'TRUNKLINE_PASSWORD'].filter((name) => (process.env[name] || secret) !== secret);
  warn(unused.map((name) => `the context ${context.name} has a login of its own, so ${name} is not used.`));
}

/** A command that talks to a server. */
export function remoteCommand(name: string, description: string): Command {
  return new Command(name)
    .description(description)
    .addOption(new Option('--url <URL>', 'The server.').env('TRUNKLINE_URL').default('http://127.0.0.1:3904'))
    .addOption(
      new Option(
        '--user <ID>',
        'Log in as this identity, with the password in TRUNKLINE_PASSWORD. Or set TRUNKLINE_TOKEN.',
      ).env('TRUNKLINE_USER'),
    )
    .addOption(
      new Option('--data <DIR>', "Without --user, a local server's super-user password is read from here.")
        .env('TRUNKLINE_DATA')
        .default('./data'),
    )
    .addOption(new Option('--context <NAME>', 'A saved server with its login.').env('TRUNKLINE_CONTEXT'))
    .addOption(
      new Option('--timeout <DURATION>', 'How long the server may be silent.')
        .env('TRUNKLINE_TIMEOUT')
        .default(SLOW_COMMANDS.includes(name) ? '5m' : '1m'),
    )
    .hook('preAction', (command) => {
      process.stdout.off('error', endOnOutputError).on('error', endOnOutputError);
      postponeOptimizingFetch();
      return applyContext(command);
    });
}

/** `TRUNKLINE_TOKEN`, unless the command line names a user that has a password. */
export function tokenFor({ user, saved }: ConnectionOptions): string | undefined {
  if (saved) return saved.token;
  const { env } = process;
  return user && user !== env.TRUNKLINE_USER && env.TRUNKLINE_PASSWORD ? undefined : tokenIn(env);
}

async function loginFor(url: string, options: ConnectionOptions): Promise<ClientOptions> {
  const { user, data, saved } = options;
  if (saved) return saved.token === undefined ? { user, password: saved.password } : { token: saved.token };
  const { TRUNKLINE_PASSWORD: password } = process.env;
  const token = tokenFor(options);
  // As the password, the token is refused unless it is this user's.
  if (token && user && !password) return { user, password: token };
  if (token && user) console.error('trunkline: TRUNKLINE_TOKEN is set, so TRUNKLINE_USER is not used.');
  if (token) return { token };
  if (user && !password) throw new UsageError('--user needs a password in TRUNKLINE_PASSWORD.');
  if (user) return { user, password };
  if (password) warn(['TRUNKLINE_PASSWORD is not used without --user or TRUNKLINE_USER.']);
  // The local super-user's password is only sent to a loopback address, so that no other machine learns it.
  const local = isLoopback(hostOfUrl(new URL(url)))
    ? ((await readPasswordFile(passwordFileIn(data))) ?? secretIn(process.env, 'TRUNKLINE_ADMIN_PASSWORD'))
    : undefined;
  return local ? { user: SUPER_USER, password: local } : {};
}

const addressIn = (options: ConnectionOptions) => ({
  url: parseOption(baseUrl, '--url', options.url),
  timeoutMs: options.timeout === '' ? undefined : parseOption(timeout, '--timeout', options.timeout),
});

export const connectWithoutLogin = (options: ConnectionOptions): Client => createClient(addressIn(options));

export async function connect(options: ConnectionOptions): Promise<Client> {
  const address = addressIn(options);
  return createClient({ ...address, ...(await loginFor(address.url, options)) });
}
