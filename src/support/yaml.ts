import { parseDocument, type Document, type DocumentOptions, type ParseOptions, type SchemaOptions } from 'yaml';
import { UsageError } from './errors.js';

type Options = ParseOptions & DocumentOptions & SchemaOptions;

/** Syntax errors are left in the document's `errors`. */
export function parseYamlDocument(text: string, file: string, options: Options): Document.Parsed {
  try {
    return parseDocument(text, { prettyErrors: false, ...options });
  } catch (error) {
    // The library's parser calls itself for each level, and has no limit of its own.
    throw error instanceof RangeError ? new UsageError(`${file}: it is nested too deeply to be read.`) : error;
  }
}
