/**
 * Every request of the sender has this header, so a server can tell it from a request of its own network's clients. For a
 * delivery it lists the feeds that the file has passed. Its name starts with `X-`, so ONAP's Data Router passes it on too.
 */
export const TRAIL_HEADER = 'X-Trunkline-Via';

export const TRAIL_HEADER_KEY = 'x-trunkline-via';

/** Ends a loop in which no stop is recognised, such as one through servers that were restored from a backup. */
export const MAX_HOPS = 10;

export const readTrail = (header: string | undefined): string[] => header?.split(/[\s,]+/).filter(Boolean) ?? [];
