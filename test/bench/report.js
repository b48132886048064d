export const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

const figure = (value) => value.toLocaleString('en', { maximumSignificantDigits: 3 });

/** Runs `measure` once to warm up, and then `rounds` times. It is told whether this is the warm-up, and the round's number. */
export async function inRounds(rounds, measure) {
  const results = [];
  for (let round = 0; round <= rounds; round++) results.push(await measure(round === 0, round));
  return results.slice(1);
}

/** Prints a line for each figure as it comes, and counts the targets that are missed. */
export class Report {
  missed = 0;

  /** A target is `{ atLeast }` or `{ atMost }`. */
  value(work, value, unit, target) {
    this.#print(work, `${figure(value)} ${unit}`, '', value, target);
  }

  /** The median of member `key` of the rounds, and its median ratio to member `baseline`. */
  ratio(work, rounds, key, unit, baseline, target) {
    const ratio = median(rounds.map((round) => round[key] / round[baseline]));
    this.#print(
      work,
      `${figure(median(rounds.map((round) => round[key])))} ${unit}`,
      `${figure(ratio)} × ${baseline}`,
      ratio,
      target,
    );
  }

  #print(work, measured, compared, judged, { atLeast, atMost } = {}) {
    const isMet = judged >= (atLeast ?? -Infinity) && judged <= (atMost ?? Infinity);
    if (!isMet) this.missed++;
    const bound = atLeast === undefined ? atMost !== undefined && `≤ ${atMost}` : `≥ ${atLeast}`;
    const verdict = bound ? `${isMet ? 'met' : 'MISSED'} (${bound})` : '';
    console.log(`${work.padEnd(58)}${measured.padStart(20)}  ${compared.padEnd(22)}${verdict}`.trimEnd());
  }
}
