import { hash } from 'node:crypto';
import { MAX_HOPS, readTrail } from '../outbound/trail.js';
import type { Installation } from '../storage/installation.js';
import { deliveryLoop } from './errors.js';

/** Stands for one feed of one installation in the trail of a delivery, and tells a subscriber nothing else. */
export const trailMarkOf = ({ id }: Installation, feedId: number): string =>
  hash('sha256', `${id} ${feedId}`).slice(0, 12);

/** The refusal makes a dead letter at the subscription that closes the loop, where an operator sees it. */
export function ensureNoLoop(trailHeader: string | undefined, installation: Installation, feedId: number): void {
  const trail = readTrail(trailHeader);
  if (trail.length === 0) return;
  if (trail.includes(trailMarkOf(installation, feedId)))
    throw deliveryLoop(`This file has passed feed ${feedId} before.`);
  if (trail.length >= MAX_HOPS) throw deliveryLoop(`This file has passed ${trail.length} feeds, which is the limit.`);
}
