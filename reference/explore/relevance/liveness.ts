// Which values can still affect what a program does. A value is live if it may reach anything but the computation of
// other values that are not live: this is strong liveness, worked backwards to a fixed point over all procedures.
// A branch or loop that controls only such computations needs no live operands either.
//
// A counter that is only compared with limits is live in a weaker way, which pacing.ts uses for time-outs.
//
// A statement that feeds nothing is still executed, and may fault. So its operands count as live unless they drift,
// and it can fault only by overflow. What this can miss is the overflow of a sum that nothing uses.
import { whole, type Expression } from '../../core/expressions.js';
import type { Instruction, SerialInstructionOf } from '../../core/instructions.js';
import type { Procedure } from '../../core/program.js';
import { kindOf } from '../../core/types.js';
import { regionOf, successorsOf, targetsOf } from './control.js';
import { isClock, isCounting, isDraw, splitArguments, wholeVariable, withoutConversion } from './drift.js';
import { variablesIn, type Name, type Survey } from './survey.js';

/** Sets of a procedure's own variables, as bits. */
export interface Live {
  exact: bigint;
  compared: bigint;
}

export interface Flow {
  /** Before each instruction. */
  readonly live: Live[];
  /** Whether each instruction does anything that can be seen. */
  readonly matters: boolean[];
}

const safeIntrinsics = new Set(
  'abs atan cos dble exp int log max merge min nint real sin sqrt tanh iand ieor ior'.split(' '),
);
const scopeKeeping = new Set(['release', 'return', 'jump']);
const relations = new Set(['==', '/=', '<', '<=', '>', '>=']);

export class Liveness {
  readonly flows = new Map<Procedure, Flow>();
  /** The variables of several procedures that are live anywhere, and the dummies whose actual arguments may be. */
  readonly observed = new Set<Name>();
  /** What each counter is compared with. */
  readonly limits = new Map<Name, Set<Expression>>();
  drawsMatter = false;
  private changed = true;
  /** By procedure, since the entries of a subprogram share its instructions. */
  private readonly mentions = new Map<Procedure, Map<unknown, Name[]>>();

  constructor(private readonly survey: Survey) {
    for (const procedure of survey.procedures) {
      const { instructions, dummies, result } = procedure;
      this.mentions.set(procedure, new Map());
      this.flows.set(procedure, {
        live: instructions.map(() => ({ exact: 0n, compared: 0n })),
        matters: instructions.map(() => false),
      });
      for (const name of survey.namesIn(procedure, [survey.indirect.has(procedure) ? dummies : [], result]))
        this.observed.add(name);
    }
    const callersLast = survey.procedures.toReversed();
    while (this.changed) {
      this.changed = false;
      for (const procedure of callersLast) while (this.pass(procedure)) this.changed = true;
    }
  }

  private pass(procedure: Procedure): boolean {
    const { instructions } = procedure;
    const flow = this.flows.get(procedure) as Flow;
    let changed = false;
    for (let pc = instructions.length - 1; pc >= 0; pc--) {
      const live: Live = { exact: 0n, compared: 0n };
      for (const next of successorsOf(instructions, pc)) {
        live.exact |= flow.live[next]?.exact ?? 0n;
        live.compared |= flow.live[next]?.compared ?? 0n;
      }
      const matters = this.transfer(procedure, flow, pc, live) || flow.matters[pc];
      const before = flow.live[pc];
      const [exact, compared] = [before.exact | live.exact, before.compared | live.compared];
      changed ||= matters !== flow.matters[pc] || exact !== before.exact || compared !== before.compared;
      flow.matters[pc] = matters;
      flow.live[pc] = { exact, compared };
    }
    return changed;
  }

  private names(procedure: Procedure, node: unknown): Name[] {
    if (node === undefined) return [];
    const mentions = this.mentions.get(procedure) as Map<unknown, Name[]>;
    let names = mentions.get(node);
    if (names === undefined) mentions.set(node, (names = this.survey.namesIn(procedure, node)));
    return names;
  }

  private observe(name: Name): void {
    this.changed ||= this.observed.size < this.observed.add(name).size;
  }

  private isLive(name: Name | undefined, { exact, compared }: Live): boolean {
    return !name?.isTracked || this.observed.has(name) || ((exact | compared) & name.bit) !== 0n;
  }

  private use(names: readonly Name[], live: Live): void {
    for (const name of names) {
      if (name.home) live.exact |= name.bit;
      else this.observe(name);
    }
  }

  /** Uses an expression's operands, but a counter that is compared with a steady limit only as such. */
  private useValue(procedure: Procedure, expression: Expression, live: Live): void {
    if (expression.kind === 'unary') return this.useValue(procedure, expression.operand, live);
    if (expression.kind !== 'binary') return this.use(this.names(procedure, expression), live);
    const { operator, left, right } = expression;
    for (const [one, limit] of relations.has(operator)
      ? [
          [left, right],
          [right, left],
        ]
      : []) {
      const variable = wholeVariable(one);
      const name = variable && this.survey.nameOf(procedure, variable);
      if (
        !name?.counts ||
        kindOf(name.variable.type) > 8 ||
        !name.isTracked ||
        !name.home ||
        name.isDummy ||
        !this.isSteady(procedure, limit)
      )
        continue;
      live.compared |= name.bit;
      this.limits.set(name, (this.limits.get(name) ?? new Set()).add(limit));
      return this.use(this.names(procedure, limit), live);
    }
    this.useValue(procedure, left, live);
    this.useValue(procedure, right, live);
  }

  private isSteady(procedure: Procedure, limit: Expression): boolean {
    return (
      limit.rank === 0 &&
      this.isSafe(procedure, limit) &&
      this.names(procedure, limit).every((name) => name.assignments <= 1 && !name.drifts)
    );
  }

  private isSafe(procedure: Procedure, expression: Expression | undefined): boolean {
    const safe = (operand?: Expression): boolean => this.isSafe(procedure, operand);
    const divides = (divisor?: Expression): boolean => {
      const bare = divisor && withoutConversion(divisor);
      return bare?.type.base !== 'integer' || (bare.kind === 'constant' && Number(bare.value) !== 0);
    };
    switch (expression?.kind) {
      case undefined:
      case 'constant':
        return true;
      case 'designator':
        return (
          expression.selectors.length === 0 &&
          !expression.variable.optional &&
          !!this.survey.nameOf(procedure, expression.variable)?.isTracked
        );
      case 'unary':
      case 'convert':
        return safe(expression.operand);
      case 'binary':
        return (
          safe(expression.left) && safe(expression.right) && (expression.operator !== '/' || divides(expression.right))
        );
      case 'intrinsic': {
        const { name, arguments: operands } = expression;
        return operands.every(safe) && (safeIntrinsics.has(name) || (name.startsWith('mod') && divides(operands[1])));
      }
      case 'inquiry':
        return (
          (expression.inquiry === 'this_image' || expression.inquiry === 'num_images') &&
          variablesIn(expression).length === 0
        );
      default:
        return false;
    }
  }

  /** Uses the operands of a computation, and tells whether it matters, as it does if it is `needed` or may fault. */
  private compute(
    procedure: Procedure,
    operands: readonly (Expression | undefined)[],
    needed: boolean,
    live: Live,
  ): boolean {
    const matters = needed || !operands.every((operand) => this.isSafe(procedure, operand));
    for (const operand of operands) {
      if (operand && matters) this.useValue(procedure, operand, live);
      else
        this.use(
          this.names(procedure, operand).filter(({ drifts }) => !drifts),
          live,
        );
    }
    return matters;
  }

  /** Notes a definition, and tells whether the value is wanted. */
  private define(procedure: Procedure, target: Expression, live: Live): boolean {
    if (target.kind !== 'designator') return true;
    const name = this.survey.nameOf(procedure, target.variable);
    const isWanted = this.isLive(name, live) || target.selectors.length > 0;
    if (name?.isTracked && target.selectors.length === 0) {
      live.exact &= ~name.bit;
      live.compared &= ~name.bit;
    }
    this.use(this.names(procedure, target.selectors), live);
    return isWanted;
  }

  private controlsAnything(instructions: readonly Instruction[], { matters }: Flow, pc: number): boolean {
    if (matters[pc]) return true;
    const region = regionOf(instructions, pc);
    return region === undefined || matters.slice(region.first, region.last + 1).includes(true);
  }

  /** Turns what is live after an instruction into what is live before it, and tells whether it matters. */
  private transfer(procedure: Procedure, flow: Flow, pc: number, live: Live): boolean {
    const { instructions } = procedure;
    const instruction = instructions[pc];
    if (scopeKeeping.has(instruction.op)) return targetsOf(instruction).some((target) => target <= pc);
    switch (instruction.op) {
      case 'assign': {
        if (instruction.mask) break;
        const name = this.survey.nameOf(procedure, instruction.target.variable);
        // A counter's own increment keeps it as live as it was.
        if (name?.isTracked && isCounting(instruction)) return this.isLive(name, live);
        return this.compute(procedure, [instruction.value], this.define(procedure, instruction.target, live), live);
      }
      case 'associate':
        if (instruction.selector.kind === 'designator') break;
        return this.compute(
          procedure,
          [instruction.selector],
          this.define(procedure, whole(instruction.variable), live),
          live,
        );
      case 'declare':
      case 'shape-dummy': {
        const { variable, bounds, cobounds, length } = instruction;
        const initial = instruction.op === 'declare' ? instruction.initial : undefined;
        if (instruction.op === 'declare' || variable.intent === 'out') this.define(procedure, whole(variable), live);
        for (const part of [bounds, cobounds, length, initial]) this.use(this.names(procedure, part), live);
        return variable.rank !== 0 || variable.intent === 'out' || !this.survey.nameOf(procedure, variable)?.isTracked;
      }
      case 'branch':
        return this.compute(procedure, [instruction.condition], this.controlsAnything(instructions, flow, pc), live);
      case 'loop-start': {
        const { variable, from, to, step, target } = instruction;
        const isUsedAfter = this.isLive(this.survey.nameOf(procedure, variable), flow.live[target] ?? live);
        this.define(procedure, whole(variable), live);
        const isNeeded =
          isUsedAfter ||
          (step !== undefined && step.kind !== 'constant') ||
          this.controlsAnything(instructions, flow, pc);
        return this.compute(procedure, [from, to, step], isNeeded, live);
      }
      case 'loop-next':
        return false;
      case 'atomic':
      case 'event-query': {
        const output = instruction.op === 'atomic' ? instruction.result : instruction.count;
        const inputs =
          instruction.op === 'atomic'
            ? [instruction.atom, instruction.value, instruction.compare]
            : [instruction.variable];
        for (const target of [output, instruction.stat]) if (target) this.define(procedure, target, live);
        for (const input of [...inputs, instruction.errmsg]) this.use(this.names(procedure, input), live);
        return true;
      }
      case 'call-intrinsic': {
        if (!isClock(instruction.name) && !isDraw(instruction.name)) {
          this.drawsMatter ||= instruction.name === 'random_seed' && instruction.arguments[2] !== undefined;
          break;
        }
        const { inputs, outputs } = splitArguments(instruction);
        const isWanted = outputs.map((output) => this.define(procedure, output, live)).includes(true);
        this.drawsMatter ||= isWanted && isDraw(instruction.name);
        return this.compute(procedure, inputs, isWanted, live);
      }
      case 'call':
        if (instruction.callee.kind === 'direct' && !instruction.mask)
          return this.transferCall(procedure, instruction, instruction.callee.procedure, live);
    }
    this.use(this.names(procedure, instruction), live);
    return true;
  }

  private transferCall(
    procedure: Procedure,
    call: SerialInstructionOf<'call'>,
    callee: Procedure,
    live: Live,
  ): boolean {
    const flow = this.flows.get(callee) as Flow;
    let matters =
      (call.result !== undefined && this.define(procedure, whole(call.result), live)) || flow.matters.includes(true);
    const after = { ...live };
    this.use(this.names(procedure, call.resultLength), live);
    call.arguments.forEach((actual, at) => {
      const dummy = callee.dummies[at] && this.survey.nameOf(callee, callee.dummies[at]);
      if (actual === undefined) return;
      const passed = actual.kind === 'designator' ? actual.variable : undefined;
      const isAliased =
        passed &&
        call.arguments.some((other) => other !== actual && other?.kind === 'designator' && other.variable === passed);
      if (dummy && passed && (isAliased || this.isLive(this.survey.nameOf(procedure, passed), after)))
        this.observe(dummy);
      const isRead = !dummy?.isTracked || ((flow.live[0].exact | flow.live[0].compared) & dummy.bit) !== 0n;
      if (isRead || !this.isSafe(procedure, actual)) this.use(this.names(procedure, actual), live);
      matters ||= !this.isSafe(procedure, actual);
    });
    return matters;
  }
}
