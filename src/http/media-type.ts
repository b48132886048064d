import { MIMEType } from 'node:util';

export interface MediaType {
  /** Type and subtype in lower case; empty if the header is absent or malformed. */
  essence: string;
  parameter(name: string): string | undefined;
}

const noParameters = (): undefined => undefined;

export function parseMediaType(header = ''): MediaType {
  if (!header.includes(';')) return { essence: header.trim().toLowerCase(), parameter: noParameters };
  try {
    // Hand-written headers have spaces around `=`, which the standard parser would read as part of the name.
    const { essence, params } = new MIMEType(header.replace(/ ?= ?/g, '='));
    return { essence, parameter: (name) => params.get(name) ?? undefined };
  } catch {
    return { essence: '', parameter: noParameters };
  }
}
