type Node = Record<string, unknown>;

function targetOf(document: Node, reference: string): unknown {
  const steps = reference.split('/').map((step) => step.replaceAll('~1', '/').replaceAll('~0', '~'));
  const target = steps.slice(1).reduce<unknown>((node, step) => (node as Node | undefined)?.[step], document);
  if (steps[0] !== '#' || target === undefined) throw new Error(`The document has no ${reference}.`);
  return target;
}

/**
 * A copy of an OpenAPI document in which each `$ref` is replaced by its target. All references to one target share one
 * copy of it, so a schema may refer to itself. `openapi-backend` gives the same result, in several times the time.
 */
export function resolveReferences(document: object): object {
  const targets = new Map<string, unknown>();

  function copyOf(node: unknown, reference?: string): unknown {
    if (typeof node !== 'object' || node === null) return node;
    const { $ref } = node as Node;
    if (typeof $ref === 'string') return targets.get($ref) ?? copyOf(targetOf(document as Node, $ref), $ref);
    const copy = (Array.isArray(node) ? [...(node as unknown[])] : { ...node }) as Node;
    if (reference !== undefined) targets.set(reference, copy);
    for (const key in copy) if (typeof copy[key] === 'object') copy[key] = copyOf(copy[key]);
    return copy;
  }

  return copyOf(document) as object;
}
