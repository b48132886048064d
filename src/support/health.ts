/** Answers with what is wrong, or with nothing. It must be cheap: it runs on every readiness request. */
export type Probe = () => string | undefined;

export class Health {
  readonly #probes = new Map<string, Probe>();

  watch(part: string, probe: Probe): void {
    this.#probes.set(part, probe);
  }

  problems(): string[] {
    return [...this.#probes].flatMap(([part, probe]) => {
      const problem = probe();
      return problem === undefined ? [] : [`${part} ${problem}`];
    });
  }
}
