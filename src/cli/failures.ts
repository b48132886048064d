// What a command prints when it fails.
import type { Command } from 'commander';
import { ConnectionError, TrunklineError } from '../client/index.js';
import { errorCode, errorMessage, UsageError } from '../support/errors.js';
import { SIGNING_SECRET } from './endpoint-options.js';
import { printable } from './output.js';

export interface Failure {
  error: unknown;
  command: Command;
}

/** The options or arguments that fill a field of another name. The first that the command has is meant. */
const FILLED_BY: Record<string, string[]> = {
  addresses: ['--address'],
  admins: ['--admin'],
  clientCertificate: ['--client-cert'],
  end: ['--until'],
  feedId: ['FEED'],
  filter: ['--filter'],
  headers: ['--header'],
  identity: ['ID'],
  'keep.maxBytes': ['--keep-size'],
  logins: ['--login'],
  maxBytes: ['--max-size'],
  name: ['NAME', '--name', 'TEAM', 'TOPIC'],
  'oauth.clientId': ['--oauth-client'],
  'oauth.scope': ['--oauth-scope'],
  'oauth.audience': ['--oauth-audience'],
  pattern: ['NAME'],
  topicName: ['TOPIC'],
  // On the command line, the options of these names are about the connection to the server.
  url: ['URL', '--to'],
  user: ['--login', 'ID'],
  timeout: [],
  data: [],
  version: ['--feed-version'],
};

function sourceOf(field: string, command: Command): string | undefined {
  if (field === 'secret' || field === 'signingSecret') return SIGNING_SECRET;
  const [first = ''] = field.split(/[.[]/);
  const plain = first.replace(/Ms$/, '').replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  const listed = [field, first].find((name) => Object.hasOwn(FILLED_BY, name));
  const names = [...command.options.map(({ long }) => long), ...command.registeredArguments.map((one) => one.name())];
  return (FILLED_BY[listed ?? ''] ?? [`--${plain}`, plain.toUpperCase()]).find((name) => names.includes(name));
}

/** The server names the fields of its API, which whoever types a command has never seen. */
const namingOptions = (message: string, command: Command): string =>
  message.replace(
    /(?<=^|\. )(?:Field|Parameter|Query parameter|Path parameter) (\w+(?:\.\w+|\[\d+\])*)/g,
    (whole, field: string) => sourceOf(field, command) ?? whole,
  );

function adviceOnRefusal({ message, code, status }: TrunklineError): string | undefined {
  const missing = /^(?:There is no|No such) (feed|topic|namespace|sub|team)/.exec(message)?.[1];
  if (missing === 'team') return 'Check the spelling. trunkline team list shows the teams that you may see.';
  if (missing) return `trunkline ${missing === 'namespace' ? 'ns' : missing} list shows those there are.`;
  if (code === 'unexpected_reply') return 'Check --url, and any proxy in front of the server.';
  if (/lacks the permission (?!org\.onap\.)\S+\.group\|/.test(message))
    return 'The group belongs to that team, whose admin can give you a role in it. For a group of your own, choose another name.';
  if (
    /lacks the permission (?!org\.onap\.)\S+\.(feed|topic|subscription|push|deployment|component|key)\|/.test(message)
  )
    return 'An admin of that team can give it with trunkline share or trunkline team add.';
  if (/lacks the permission/.test(message)) return 'An administrator can give it with trunkline perm grant.';
  if (status !== 401) return undefined;
  if (code === 'invalid_token') return 'The token is the one in TRUNKLINE_TOKEN.';
  return "Set TRUNKLINE_TOKEN, give --user and TRUNKLINE_PASSWORD, or name the server's data directory with --data.\nA server that was started with TRUNKLINE_ADMIN_PASSWORD needs that variable here too.";
}

function linesOf({ error, command }: Failure): (string | undefined)[] | undefined {
  if (error instanceof ConnectionError)
    return /Timeout Error/.test(error.message) && !/Connect Timeout/.test(error.message)
      ? [error.message, 'The request may still take effect. --timeout gives a slow server more time.']
      : [error.message, 'Start one with trunkline serve, or name another with --url.'];
  if (error instanceof TypeError && error.message.startsWith('path.')) return ['A name must not be empty, . or ..'];
  if (error instanceof TrunklineError) {
    const { saved } = command.opts<{ saved?: { name: string } }>();
    const advice =
      saved && error.status === 401
        ? `The login is that of the context ${saved.name}. Replace it with trunkline context save.`
        : adviceOnRefusal(error);
    return [namingOptions(error.message, command), advice];
  }
  if (errorCode(error) === 'ENOENT' && error instanceof Error && 'path' in error)
    return [`${String(error.path)}: there is no such file or directory.`];
  const isExpected = error instanceof UsageError || /^(E[A-Z]+|SQLITE_\w+)$/.test(errorCode(error) ?? '');
  return isExpected ? [errorMessage(error)] : undefined;
}

/** Only a bug is returned as the error itself, with its stack. For anything else, a stack would bury the message. */
export function describeFailure(failure: Failure): unknown {
  const lines = linesOf(failure);
  return lines ? printable(lines.filter(Boolean).join('\n')).replace(/^/gm, 'trunkline: ') : failure.error;
}
