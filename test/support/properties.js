import fc from 'fast-check';

/** Seeded, so that a run never fails by chance. Set PROPERTY_SEED to explore other cases. */
export const holds = (property, numRuns = 1000) =>
  fc.assert(property, { numRuns, seed: Number(process.env.PROPERTY_SEED ?? 1) });

export const anyText = fc.string({ unit: 'binary', maxLength: 20 });
