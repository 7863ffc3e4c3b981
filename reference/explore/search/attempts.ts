// The search is made in attempts. The first compares states exactly. If that takes long, the next assumes that
// variables are orderly (execution/discipline.ts), and is begun again whenever one turns out not to be. If that keeps
// happening, the first attempt is taken up again.
import { Discipline } from '../execution/discipline.js';
import type { Runner } from '../execution/runner.js';
import type { Search } from './systematic.js';

const MOST_REFUTATIONS = 8;

export class Attempts {
  current: Search;
  private readonly exact: Search;
  private readonly abandoned = { executions: 0, states: 0 };
  private refutations = 0;

  /** `exactExecutions` is how long the first attempt goes on. */
  constructor(
    private readonly runner: Runner,
    private readonly newSearch: () => Search,
    private readonly exactExecutions: number,
  ) {
    this.current = this.exact = newSearch();
  }

  get executions(): number {
    return this.total('executions');
  }

  get states(): number {
    return this.total('states');
  }

  /** Takes one option. False when the search is complete. */
  advance(): boolean {
    const { runner, current, exact } = this;
    const isDue = this.refutations === 0 && exact.executions >= this.exactExecutions && exact.isBetween;
    if (current === exact && isDue) {
      runner.discipline = new Discipline();
      this.current = this.newSearch();
    }
    const goesOn = this.current.advance();
    const { discipline } = runner;
    if (!discipline?.isRefuted && !discipline?.isHopeless) return goesOn;
    // The rest of the execution may show more variables to be unruly.
    if (!goesOn || this.current.isBetween) this.beginAgain(discipline);
    return true;
  }

  private beginAgain(discipline: Discipline): void {
    this.abandoned.executions += this.current.executions;
    this.abandoned.states += this.current.states;
    discipline.isRefuted = false;
    if (++this.refutations <= MOST_REFUTATIONS && !discipline.isHopeless) this.current = this.newSearch();
    else [this.runner.discipline, this.current] = [undefined, this.exact];
  }

  private total(figure: 'executions' | 'states'): number {
    return this.abandoned[figure] + this.exact[figure] + (this.current === this.exact ? 0 : this.current[figure]);
  }
}
