/** `npm run test:faults` runs the long form, and `npm test` the short. FAULT_SEED explores other cases. */
export const isLong = process.env.FAULT_FORM === 'long';

export const SEED = process.env.FAULT_SEED ?? '1';
