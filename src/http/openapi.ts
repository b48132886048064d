/** The parts of a dereferenced OpenAPI document that the pipeline reads. */

export interface Schema {
  type?: string;
  properties?: Record<string, Schema>;
  items?: Schema;
  format?: string;
  xml?: { name: string; namespace: string };
}

export interface Parameter {
  name: string;
  in: 'path' | 'query' | 'header';
  schema: Schema;
  /** A flag, which is on when it is given without a value. */
  allowEmptyValue?: boolean;
  /** Other names of a header. */
  'x-aliases'?: string[];
  /** A value that is not of the schema's type counts as absent. */
  'x-lenient'?: boolean;
}

export type Content = Record<string, { schema?: Schema }>;

export interface Operation {
  operationId: string;
  method: string;
  path: string;
  parameters?: Parameter[];
  /** `x-versions` lists the values that a media type's `version` parameter may have. */
  requestBody?: { required?: boolean; content: Content; 'x-versions'?: string[]; 'x-max-bytes'?: number };
  responses: Record<string, { content?: Content; headers?: Record<string, object> }>;
  /** The alternative ways to log in, each by the names of its schemes. An empty one means none is needed. */
  security?: Record<string, unknown>[];
  'x-access'?: string;
  /** A field or query parameter that is not declared is refused. */
  'x-strict'?: boolean;
}
