import { invalidInput } from '../../http/errors.js';
import type { MessageRouterSettings } from '../settings.js';

const DEFAULT_WAIT_MS = 10_000;

/** How long a poll waits for events. `subject` names the parameter in a refusal. */
export function pollWaitMs(
  askedMs: number | undefined,
  subject: string,
  { maxPollWaitMs }: MessageRouterSettings,
): number {
  if (askedMs === undefined) return Math.min(DEFAULT_WAIT_MS, maxPollWaitMs);
  if (askedMs <= maxPollWaitMs) return askedMs;
  throw invalidInput(`${subject} is over the limit of ${maxPollWaitMs} ms (--max-poll-wait).`);
}
