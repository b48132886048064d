// Headers are kept as Node's raw lists, in which names and values alternate, so that order, case and repeats survive.

/** `key` is in lower case. */
export function valuesOf(headers: readonly string[], key: string): string[] {
  const values = [];
  for (let index = 0; index < headers.length; index += 2) {
    const name = headers[index] ?? '';
    if (name.length === key.length && name.toLowerCase() === key) values.push(headers[index + 1] ?? '');
  }
  return values;
}

/** The items of a header whose value is a list, in lower case. */
export function itemsOf(headers: readonly string[], key: string): string[] {
  const values = valuesOf(headers, key);
  if (values.length === 0) return values;
  return values
    .join(',')
    .toLowerCase()
    .split(',')
    .map((item) => item.trim());
}

/** A message's head as it goes on the wire, with one character for each byte. */
export function headText(firstLine: string, headers: readonly string[]): string {
  let text = `${firstLine}\r\n`;
  for (let index = 0; index < headers.length; index += 2) text += `${headers[index]}: ${headers[index + 1]}\r\n`;
  return `${text}\r\n`;
}
