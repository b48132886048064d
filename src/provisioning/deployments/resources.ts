import type { Schemas } from '../../../generated/operations/bindings.js';
import type { Permission } from '../../http/access.js';

type ChangeNote = Schemas['Deployed']['changes'][number];

export type Kind = ChangeNote['kind'];

/** Something that a deployment uses. */
export interface Resource {
  kind: Kind;
  /** Its place in the description: a node, or two with an arrow between. */
  place: string;
  id: string;
  /** Whether it goes when the deployment no longer asks for it. */
  isOwned: boolean;
  /** What was chosen at random, so that the next run chooses the same. */
  chosen?: string;
  /** For a topic: what else was made with it. */
  made?: { topic: boolean; namespace: boolean; permissions: Permission[] };
}

/** What a deployment used before, what it uses now, and what this run did to get there. */
export class ResourceTracker {
  readonly current: Resource[] = [];
  readonly changes: ChangeNote[] = [];
  readonly warnings: string[] = [];

  constructor(private readonly previous: readonly Resource[]) {}

  previousAt(kind: Kind, place: string): Resource | undefined {
    return this.previous.find((resource) => resource.kind === kind && resource.place === place);
  }

  /** Wherever it stood, so that renaming a node does not lose what it made. */
  previouslyOwned(kind: Kind, id: string): Resource | undefined {
    return this.previous.find((resource) => resource.kind === kind && resource.id === id && resource.isOwned);
  }

  record(resource: Resource, action?: ChangeNote['action'] | false, name = resource.place): void {
    this.current.push(resource);
    if (action) this.changes.push({ action, kind: resource.kind, name });
  }

  get obsolete(): Resource[] {
    const isKept = ({ kind, id }: Resource): boolean =>
      this.current.some((resource) => resource.kind === kind && resource.id === id);
    return this.previous.filter((resource) => resource.isOwned && !isKept(resource));
  }
}
