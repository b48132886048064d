const METHODS = ['get', 'put', 'post', 'patch', 'delete'];

export function resolve(document, node) {
  if (!node?.$ref) return node;
  const keys = node.$ref.split('/').slice(1);
  return keys.reduce((parent, key) => parent[key], document);
}

export const operationsOf = (document) =>
  Object.entries(document.paths).flatMap(([path, item]) =>
    METHODS.filter((method) => item[method]).map((method) => ({
      path,
      method: method.toUpperCase(),
      operation: item[method],
      parameters: [...(item.parameters ?? []), ...(item[method].parameters ?? [])].map((given) =>
        resolve(document, given),
      ),
    })),
  );
