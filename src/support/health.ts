import { distinct } from './collections.js';

/** Answers with what is wrong, or with nothing. It must be cheap: it runs on every readiness request. */
export type Probe = () => string | undefined;

export class Health {
  /** With `--workers`, what the primary last told of the rest of the server. Warnings do not make it unready. */
  ofOtherWorkers: { problems: string[]; warnings: string[] } = { problems: [], warnings: [] };
  readonly #probes = new Map<string, Probe>();

  watch(part: string, probe: Probe): void {
    this.#probes.set(part, probe);
  }

  problems(): string[] {
    return distinct([...this.ownProblems(), ...this.ofOtherWorkers.problems]);
  }

  ownProblems(): string[] {
    return [...this.#probes].flatMap(([part, probe]) => {
      const problem = probe();
      return problem === undefined ? [] : [`${part} ${problem}`];
    });
  }
}
