import type { Api } from './api.js';
import type { BoundOperation } from './compile.js';
import type { RawPathParameters } from './parameters.js';

interface Route {
  operation: BoundOperation;
  parameters: { name: string; segmentIndex: number }[];
}

export interface Match {
  operation: BoundOperation;
  rawParameters: RawPathParameters;
}

class Node {
  readonly literals = new Map<string, Node>();
  readonly methods = new Map<string, Route>();
  parameter: Node | undefined;
  api: Api | undefined;

  child(segment: string): Node {
    if (segment.startsWith('{')) return (this.parameter ??= new Node());
    const child = this.literals.get(segment) ?? new Node();
    this.literals.set(segment, child);
    return child;
  }

  /** Visits the nodes that match, literal segments before parameters, until `visit` returns something. */
  search<Found>(segments: string[], index: number, visit: (node: Node) => Found | undefined): Found | undefined {
    const segment = segments[index];
    if (segment === undefined) return visit(this);
    const literal = this.literals.get(segment)?.search(segments, index + 1, visit);
    return literal ?? (segment === '' ? undefined : this.parameter?.search(segments, index + 1, visit));
  }
}

const segmentsOf = (path: string): string[] => (path === '/' ? [] : path.split('/').slice(1));

/**
 * The operations of all APIs in one tree. The path is split before anything is decoded, so `%2F` never separates
 * segments, and a broken escape is refused by the API that owns the route, in its own format.
 */
export class Routes {
  readonly #root = new Node();
  /** The paths without parameters, which need no search. */
  readonly #fixedPaths = new Map<string, Node>();

  constructor(operations: readonly BoundOperation[]) {
    for (const operation of operations) {
      const segments = segmentsOf(operation.path);
      let node = this.#root;
      for (const segment of segments) {
        node = node.child(segment);
        node.api ??= operation.api;
      }
      if (node.methods.has(operation.method))
        throw new Error(`${operation.method} ${operation.path} is defined twice.`);
      const parameters = segments.flatMap((segment, index): Route['parameters'] =>
        segment.startsWith('{') ? [{ name: segment.slice(1, -1), segmentIndex: index }] : [],
      );
      node.methods.set(operation.method, { operation, parameters });
      if (parameters.length === 0) this.#fixedPaths.set(operation.path, node);
    }
  }

  find(method: string, rawPath: string): Match | undefined {
    const fixed = this.#fixedPaths.get(rawPath)?.methods.get(method);
    if (fixed) return { operation: fixed.operation, rawParameters: {} };
    const segments = segmentsOf(rawPath);
    const route = this.#root.search(segments, 0, (node) => node.methods.get(method));
    if (!route) return undefined;
    const rawParameters: RawPathParameters = {};
    for (const { name, segmentIndex } of route.parameters) rawParameters[name] = segments[segmentIndex];
    return { operation: route.operation, rawParameters };
  }

  methodsAt(rawPath: string): string[] {
    const methods = new Set<string>();
    this.#root.search(segmentsOf(rawPath), 0, (node) => node.methods.forEach((_route, method) => methods.add(method)));
    return [...methods];
  }

  /** The API that has routes under the path's first segment. Its clients expect its error format there. */
  apiOfFirstSegment(rawPath: string): Api | undefined {
    return this.#root.literals.get(segmentsOf(rawPath)[0] ?? '')?.api;
  }
}
