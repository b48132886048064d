import { hash } from 'node:crypto';

/** Stands for a name in indexes, which stay small that way. Two names may share one; it is never taken as proof. */
export const nameHashOf = (name: string): number => Number.parseInt(hash('sha1', name).slice(0, 12), 16);
