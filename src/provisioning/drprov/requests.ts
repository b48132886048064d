import { existsSync, readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { parseJsonText, readDocumentText } from '../documents/parse.js';
import type { Findings, Value } from '../documents/value.js';
import type { JsonObject } from '../json.js';
import type { Variables } from './variables.js';

export interface Request {
  path: string;
  feedName: string;
  feedVersion: string;
  body: JsonObject;
}

/** In name order. Kubernetes mounts each file as a link, beside directories whose names start with a dot. */
export const filesIn = (directory: string): string[] =>
  (existsSync(directory) ? readdirSync(directory) : [])
    .filter((name) => !name.startsWith('.') && statSync(join(directory, name), { throwIfNoEntry: false })?.isFile())
    .sort();

export function readRequests(
  directory: string,
  variables: Variables,
  findings: Findings,
  read: (file: Value) => Omit<Request, 'path'>,
): Request[] {
  const paths = filesIn(directory)
    .filter((name) => name.endsWith('.json'))
    .map((name) => join(directory, name));
  return paths.flatMap(
    (path) =>
      findings.attempt(() => ({
        path,
        ...read(parseJsonText(variables.fillInJson(readDocumentText(path)), path, findings)),
      })) ?? [],
  );
}

const textsOf = <Name extends string>(parent: Value, ...names: Name[]) =>
  Object.fromEntries(names.map((name) => [name, parent.get(name).required().text() ?? ''])) as Record<Name, string>;

const fieldsOf = (value: Value): JsonObject => value.with(value.required().members()).plain() as JsonObject;

export function readFeed(file: Value): Omit<Request, 'path'> {
  const { name, version } = textsOf(file, 'name', 'version');
  const authorization = file.get('authorization');
  const logins = authorization
    .get('endpoint_ids')
    .required()
    .items()
    .map((login) => textsOf(login, 'id', 'password'));
  const complete = {
    endpoint_addrs: [],
    ...fieldsOf(authorization),
    ...textsOf(authorization, 'classification'),
    endpoint_ids: logins,
  };
  return { feedName: name, feedVersion: version, body: { ...fieldsOf(file), name, version, authorization: complete } };
}

export function readSubscription(file: Value): Omit<Request, 'path'> {
  const { name, version } = textsOf(file.get('feed'), 'name', 'version');
  const delivery = {
    use100: false,
    ...fieldsOf(file.get('delivery')),
    ...textsOf(file.get('delivery'), 'url', 'user', 'password'),
  };
  if (delivery.url !== '' && !/^https?:\/\/./i.test(delivery.url))
    file.get('delivery').get('url').refuse('it must be an http or https URL');
  // ONAP's charts write the flag under a name that Data Router does not read.
  const privilegedSubscriber =
    file.get('privilegedSubscriber').flag() ?? file.get('privileged_subscriber').flag() ?? false;
  return {
    feedName: name,
    feedVersion: version,
    body: { metadataOnly: false, groupid: 0, ...fieldsOf(file), delivery, privilegedSubscriber },
  };
}
