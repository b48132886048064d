import { EVENT_OVERHEAD_BYTES, type Quotas } from '../../../storage/quotas.js';
import type { Append, Appended } from './appender.js';

type Appender = (append: Append) => Promise<Appended>;

const countedBytes = ({ chunks }: Append): number =>
  chunks.reduce((sum, { bytes, count }) => sum + bytes.length + count * EVENT_OVERHEAD_BYTES, 0);

/** Refuses the appends that do not fit into the storage quota of their topic's team, before any of their bytes is stored. */
export function withinQuota(quotas: Quotas, store: Appender): Appender {
  return (append) => {
    const claim = quotas.claimStorage(append.topic.team ?? '');
    if (!claim) return store(append);
    const measuring = claim.add(countedBytes(append));
    const storing = measuring ? measuring.then(() => store(append)) : store(append);
    // Not `finally`, which makes three more promises for each request.
    const end = (): void => claim.end();
    storing.then(end, end);
    return storing;
  };
}
