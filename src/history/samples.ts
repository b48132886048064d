import { MEASURES, type Measure, type Reading } from '../support/readings.js';

export const KEPT_SAMPLES = 360;

/** With 4 bytes for a value, the teams' series take 14 MiB at most. */
const MAX_TEAM_SERIES = 10_000;

export type Subject = Omit<Reading, 'value'>;

export const keyOf = ({ measure, team, sourceTeam }: Subject): string => `${measure} ${team} ${sourceTeam}`;

interface Series extends Subject {
  /** A ring, in which sample `n` has the place `n % KEPT_SAMPLES`. */
  values: Float32Array;
  lastSampleAboveZero: number;
}

export interface Window {
  /** When the time that the first sample covers began. */
  since: number;
  times: number[];
  values: Record<Measure, number[]>;
  isPartial: boolean;
}

const byMeasure = <Value>(valueOf: (measure: Measure) => Value) =>
  Object.fromEntries(MEASURES.map((measure) => [measure, valueOf(measure)])) as Record<Measure, Value>;

/** The latest samples, as totals and for each team. A team whose values are all zero takes no memory. */
export class Samples {
  readonly #latest: { time: number; totals: Record<Measure, number> }[] = [];
  readonly #series = new Map<string, Series>();
  #count = 0;
  #lastSampleWithoutRoom = -Infinity;

  constructor(
    private since: number,
    private readonly hasTeams: boolean,
    private readonly maxSeries = MAX_TEAM_SERIES,
  ) {}

  add(time: number, readings: readonly Reading[]): void {
    const sample = this.#count++;
    const totals = byMeasure(() => 0);
    for (const { measure, value } of readings) totals[measure] += value;
    if (this.#latest.push({ time, totals }) > KEPT_SAMPLES) this.since = this.#latest.shift()?.time ?? time;
    if (!this.hasTeams) return;

    const place = sample % KEPT_SAMPLES;
    for (const [key, series] of this.#series) {
      series.values[place] = 0;
      if (sample - series.lastSampleAboveZero >= KEPT_SAMPLES) this.#series.delete(key);
    }
    for (const { value, ...subject } of readings.filter(({ value }) => value > 0)) {
      const series = this.#seriesOf(subject);
      if (series) {
        series.values[place] = (series.values[place] ?? 0) + value;
        series.lastSampleAboveZero = sample;
      } else this.#lastSampleWithoutRoom = sample;
    }
  }

  subjects(): Subject[] {
    return [...this.#series.values()].map(({ measure, team, sourceTeam }) => ({ measure, team, sourceTeam }));
  }

  /** The totals, or else the sums of the teams' series that `isShown` accepts. */
  read(isShown?: (subject: Subject) => boolean): Window {
    const { since } = this;
    const times = this.#latest.map(({ time }) => time);
    if (!isShown) {
      const values = byMeasure((measure) => this.#latest.map(({ totals }) => totals[measure]));
      return { since, times, values, isPartial: false };
    }
    const first = this.#count - times.length;
    const shown = [...this.#series.values()].filter(isShown);
    const values = byMeasure((measure) => {
      const rings = shown.filter((series) => series.measure === measure).map((series) => series.values);
      return times.map((_, index) => rings.reduce((sum, ring) => sum + (ring[(first + index) % KEPT_SAMPLES] ?? 0), 0));
    });
    return { since, times, values, isPartial: this.#lastSampleWithoutRoom >= first };
  }

  #seriesOf(subject: Subject): Series | undefined {
    const key = keyOf(subject);
    if (!this.#series.has(key) && this.#series.size < this.maxSeries)
      this.#series.set(key, { ...subject, values: new Float32Array(KEPT_SAMPLES), lastSampleAboveZero: 0 });
    return this.#series.get(key);
  }
}
