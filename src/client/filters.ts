/** Compared as text, so `17` equals `"17"`. In a string, `${path}` stands for the event's text at that path. */
type Value = string | number | boolean;

/**
 * Selects events that are JSON objects. A `field` is a path such as `cell.name` or `tags[0]`. The server also takes
 * other spellings of these names; give such a filter as JSON text.
 */
export type Filter =
  | { class: 'AllAlarms' | 'NoAlarms' }
  | { class: 'And' | 'Or'; filters: readonly Filter[] }
  | { class: 'Not'; filter: Filter }
  | { class: 'Equals' | 'NotEqual'; field: string; value: Value }
  | { class: 'OneOf' | 'NotOneOf'; field: string; values: readonly Value[] }
  | { class: 'Assigned' | 'Unassigned'; field: string; emptyIsAssigned?: boolean | undefined }
  | { class: 'Contains' | 'StartsWith' | 'EndsWith'; field: string; value: Value }
  | { class: 'Contains' | 'StartsWith' | 'EndsWith'; string: string; value: Value }
  | { class: 'RegEx'; field: string; value: string }
  | { class: 'IsNumeric' | 'IsAging'; field: string }
  | { class: 'MathCondition'; field: string; operator: '<' | '<=' | '>' | '>='; value: number | string }
  | {
      class: 'WithinSecondsFrom';
      field: string;
      baseline: number | string;
      seconds: number;
      eventTimeInMillis?: boolean | undefined;
      baselineTimeInMillis?: boolean | undefined;
    }
  | { class: 'WithinTimeFromNow'; field: string; seconds: number; eventTimeInMillis?: boolean | undefined };

export const filterText = (filter: object | string | undefined): string | undefined =>
  typeof filter === 'object' ? JSON.stringify(filter) : filter;
