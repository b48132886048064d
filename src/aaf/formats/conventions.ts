import { STATUS_CODES } from 'node:http';
import type { Schemas } from '../../../generated/aaf-authz/bindings.js';
import type { Conventions } from '../../http/api.js';
import { invalidInput, type ApiError, type ErrorReply } from '../../http/errors.js';
import type { Exchange } from '../../http/exchange.js';
import { decodeLooseJson } from '../../http/json-body.js';
import { parseMediaType } from '../../http/media-type.js';
import { present } from '../../support/collections.js';
import { ChoiceNeeded } from '../errors.js';
import { readXml, writeXml } from './xml.js';

const VERSIONS = [undefined, '2', '2.0', '2.1'];
const GENERIC_TYPES = ['application/json', 'application/xml', 'text/xml'];
const ERROR_ROOT = { name: 'error', namespace: 'urn:aaf:v2_0' };

/** The digit after `SVC` in an error's `messageId`, by error code. It is 1 for the others. */
const ERROR_KINDS: Record<string, number | undefined> = {
  no_such_namespace: 2,
  no_such_role: 3,
  no_such_permission: 4,
  no_such_credential: 5,
  no_such_membership: 6,
  not_trusted: 2,
  cross_site: 2,
  policy: 3,
};

interface Format {
  syntax: 'json' | 'xml';
  /** Absent for a vendor type such as `application/Perms+json`, where the operation decides the reply's type. */
  genericType?: string;
}

function formatOf(entry: string): Format | undefined {
  const type = parseMediaType(entry.trim() || '*/*');
  const { essence } = type;
  if (!VERSIONS.includes(type.parameter('version'))) return undefined;
  const syntax = essence.endsWith('xml') ? 'xml' : 'json';
  if (GENERIC_TYPES.includes(essence)) return { syntax, genericType: essence };
  // Browsers ask for application/xhtml+xml, which only looks like a vendor type.
  return /^(\*\/\*|application\/(\*|(?!xhtml)\w+\+(json|xml)))$/.test(essence) ? { syntax } : undefined;
}

const firstUsable = (header = ''): Format | undefined => header.split(',').map(formatOf).find(Boolean);

const headerThatChooses = ({ method }: Exchange): string =>
  method === 'GET' || method === 'DELETE' ? 'Accept' : 'Content-Type';

const replyFormat = (exchange: Exchange): Format | undefined =>
  firstUsable(exchange.header(headerThatChooses(exchange).toLowerCase()));

const unusable = (header: string): ApiError =>
  invalidInput(
    `Header ${header} must be application/json, text/xml or application/<Entity>+json or +xml, with no version or 2.0 or 2.1.`,
  );

/** Call it before the handler, so that a request is never refused after its change was made. */
export function ensureReplyFormat(exchange: Exchange): void {
  if (!replyFormat(exchange)) throw unusable(headerThatChooses(exchange));
}

function renderError(error: ApiError, exchange: Exchange): ErrorReply {
  const status = error.status === 400 || error.status === 415 ? 406 : error.status;
  // Its refusal must not tell a wrong password from an unknown identity or a malformed request.
  if (status === 406 && exchange.operationId === 'validatePassword') return { status };
  const variables = [
    STATUS_CODES[status] ?? '',
    error.message,
    ...(error instanceof ChoiceNeeded ? error.choices : []),
  ];
  const text = `%1 - ${variables
    .slice(1)
    .map((_variable, index) => `%${index + 2}`)
    .join('\n')}`;
  const body: Schemas['Error'] = { messageId: `SVC${ERROR_KINDS[error.code] ?? 1}${status}`, text, variables };
  if (replyFormat(exchange)?.syntax !== 'xml') return { status, mediaType: 'application/json', body };
  return { status, mediaType: 'text/xml', body: writeXml(ERROR_ROOT, body) };
}

export const conventions: Conventions = {
  renderError,

  decodeBody(body, exchange, schema) {
    const format = firstUsable(exchange.header('content-type'));
    if (!format) throw unusable('Content-Type');
    const charset = exchange.mediaType.parameter('charset');
    return format.syntax === 'xml' ? readXml(body, charset, schema) : decodeLooseJson(body, exchange, schema);
  },

  adaptReply(reply, exchange, content) {
    const { syntax, genericType } = replyFormat(exchange) ?? { syntax: 'json' };
    reply.mediaType = genericType ?? Object.keys(content).find((type) => type.endsWith(`+${syntax}`));
    if (syntax === 'xml') reply.body = writeXml(present(content['text/xml']?.schema?.xml), reply.body);
  },
};
