// What is known while a region's function is being written.
import type { Instruction, SerialInstructionOf } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';
import type { Site } from '../monitors/recorder.js';
import type { Frame } from '../state/configuration.js';
import type { Cause } from '../state/store.js';
import { Code, unfit } from './code.js';
import type { Exit } from './exits.js';
import { outlineOf } from './outlines.js';
import type { Place, Scratch } from './places.js';
import { Roots } from './roots.js';

/** What a name that the region has bound stands for. An absent argument has no place. */
export interface Bound {
  readonly place: Place | undefined;
  readonly scope: Scope;
  readonly isOwner?: boolean;
  /** It is a dummy that is on loan, if another image can reach it. */
  readonly isLent?: boolean;
}

/** What holds at one point of the code. Never changed in place. */
export interface State {
  readonly bindings: ReadonlyMap<Variable, Bound>;
  /** The flags that are known to be 1. */
  readonly defined: ReadonlySet<string>;
  /** The storages that may be on loan to the procedures that have been entered. */
  readonly lent: readonly string[];
  /** The steps that have yet to be taken from `left`. */
  readonly steps: number;
}

export interface Counter {
  readonly trips: string;
  readonly step: string;
}

/** The region's own procedure, or one whose code stands in place of its call. */
export interface Scope {
  readonly procedure: Procedure;
  readonly caller?: { readonly scope: Scope; readonly pc: number; readonly call: SerialInstructionOf<'call'> };
  readonly counters: Map<number, Counter>;
}

export class Translation extends Code {
  state: State = { bindings: new Map(), defined: new Set(), lent: [], steps: 0 };
  scope: Scope;
  pc: number;
  /** Within an elemental reference, which is done whole or not at all. */
  isAtomic = false;
  /** Whether the code has a loop or a call, and so gains more than its entry costs. */
  isWorthwhile = false;
  readonly roots: Roots = new Roots(this);
  /** The instructions that have code. */
  readonly written: [Procedure, number][] = [];
  readonly exits: Exit[] = [];
  readonly sites: Site[] = [];
  readonly causes: Omit<Cause, 'image'>[] = [];
  readonly scratches: Scratch[] = [];

  /** `frame` shows what is likely, and the code checks what it assumes. Wary code assumes less. */
  constructor(
    readonly frame: Frame,
    readonly isWary: boolean,
    readonly heatOf: (procedure: Procedure) => ArrayLike<number>,
  ) {
    super();
    this.scope = { procedure: frame.procedure, counters: new Map() };
    this.pc = frame.pc;
  }

  /** Within DO CONCURRENT, every access is recorded. */
  get isConcurrent(): boolean {
    return this.frame.image.iterations !== undefined;
  }

  get instruction(): Instruction {
    return this.scope.procedure.instructions[this.pc];
  }

  /** Whether the region's procedure has been executed, but never this instruction. */
  isCold(pc: number): boolean {
    const heat = this.heatOf(this.frame.procedure);
    return heat[pc] === 0 && heat[this.frame.pc] > 0;
  }

  /** Whether a name is bound outside the region, and stays so within it. */
  isRoot(variable: Variable): boolean {
    if (this.state.bindings.has(variable)) return false;
    if (variable.home === 'static') return true;
    const { procedure } = this.hostAt(variable.home) ?? {};
    if (procedure === undefined) return true;
    return procedure === this.frame.procedure && (outlineOf(procedure).lastBinders.get(variable) ?? -1) < this.frame.pc;
  }

  placeOf(variable: Variable): Place {
    if (variable.rank < 0 || variable.holder === 'procedure-pointer') return unfit();
    return this.isRoot(variable) ? this.roots.placeOf(variable) : (this.state.bindings.get(variable)?.place ?? unfit());
  }

  bind(variable: Variable, bound: Omit<Bound, 'scope'>): void {
    // The entries of one subprogram share their variables.
    if (variable.home === 'static' || (this.state.bindings.get(variable)?.scope ?? this.scope) !== this.scope) unfit();
    this.state = {
      ...this.state,
      bindings: new Map(this.state.bindings).set(variable, { ...bound, scope: this.scope }),
    };
  }

  unbind(isGone: (variable: Variable, bound: Bound) => boolean): void {
    const bindings = new Map([...this.state.bindings].filter(([variable, bound]) => !isGone(variable, bound)));
    this.state = { ...this.state, bindings };
  }

  setDefined(flag: string, isDefined: boolean): void {
    const defined = new Set(this.state.defined);
    defined[isDefined ? 'add' : 'delete'](flag);
    this.state = { ...this.state, defined };
  }

  /** Writes code that may be skipped, so that what it finds to be defined is not known afterwards. */
  override block(head: string, body: () => void): void {
    const { defined } = this.state;
    super.block(head, body);
    this.state = { ...this.state, defined: new Set([...this.state.defined].filter((flag) => defined.has(flag))) };
  }

  override forEach(extents: readonly string[], body: (indices: string[]) => void, outer?: string[]): void {
    this.isWorthwhile ||= extents.length > 0;
    super.forEach(extents, body, outer);
  }

  countSteps(steps: number): void {
    this.state = { ...this.state, steps: this.state.steps + steps };
  }

  settleSteps(): void {
    if (this.state.steps > 0) this.do(`${this.isAtomic ? 'owed+' : 'left-'}=${this.state.steps}`);
    this.state = { ...this.state, steps: 0 };
  }

  siteOf(access: 'read' | 'write'): number {
    const { instruction } = this;
    const defines = access === 'write';
    const known = this.sites.findIndex((site) => site.instruction === instruction && site.defines === defines);
    return known >= 0 ? known : this.sites.push({ instruction, defines }) - 1;
  }

  /** The scope that holds the variables of a level, unless it is a host of the region's frame. */
  private hostAt(level: number): Scope | undefined {
    let scope: Scope | undefined = this.scope;
    for (let above = Infinity; scope; scope = scope.caller?.scope) {
      if (scope.procedure.level === level && level < above) return scope;
      above = Math.min(above, scope.procedure.level);
    }
    return undefined;
  }
}
