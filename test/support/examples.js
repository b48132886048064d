/** The path and options of an operation's example request. */
export function exampleRequest({ path, parameters, requestBody }) {
  const examplesIn = (place) =>
    Object.fromEntries(
      parameters
        .filter((given) => given.in === place && given.example !== undefined)
        .map(({ name, example }) => [name, example]),
    );
  const filled = path.replace(/\{(\w+)\}/g, (_, name) => encodeURIComponent(examplesIn('path')[name]));
  const [type, content] = Object.entries(requestBody?.content ?? {})[0] ?? [];
  const example = content && (content.example ?? content.schema.example ?? 'text');
  const body = typeof example === 'object' ? JSON.stringify(example) : example;
  return [
    `${filled}?${new URLSearchParams(examplesIn('query'))}`,
    { headers: { ...examplesIn('header'), 'Content-Type': type }, body },
  ];
}
