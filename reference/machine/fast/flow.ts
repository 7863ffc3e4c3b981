// Jumps and loops as JavaScript's labelled blocks and loops, which the engine optimises far better than a switch.
import type { Instruction } from '../../core/instructions.js';
import { call, shapeDummy } from './calls.js';
import { UNFIT, unfit } from './code.js';
import { nextTrip, startLoop } from './counted-loops.js';
import { leave } from './exits.js';
import { scalarOf } from './expressions.js';
import { outlineOf, type Outline } from './outlines.js';
import { assign, associate, declare, release } from './statements.js';
import type { State, Translation } from './translation.js';

/** The engine does not optimise a much longer function, and is slow to optimise one that is nearly so. */
const MOST_SOURCE = 60_000;
const DEEPEST_CALL = 8;

interface Jump {
  readonly target: number;
  readonly condition?: string;
}

/** A place that jumps lead to. Its state is what all those so far agree on. */
interface Label {
  readonly name: string;
  state: State;
}

/** A loop, or all of the code of a scope. It takes the forward jumps to its instructions, up to `last`. */
interface Level {
  readonly first: number;
  readonly last: number;
  readonly head?: Label;
  readonly labels: Map<number, Label>;
}

export class Flow {
  private readonly levels: Level[] = [];
  private readonly outline: Outline;
  private isReachable = true;

  constructor(
    private readonly code: Translation,
    private readonly depth = 0,
  ) {
    this.outline = outlineOf(code.scope.procedure);
  }

  /** Writes the scope's code from `first` on. That of a called procedure comes to its end when it returns. */
  write(first: number): void {
    const { code } = this;
    this.level({ first, last: code.scope.procedure.instructions.length, labels: new Map() });
    if (this.depth > 0 && !this.isReachable) unfit();
  }

  private level(level: Level): void {
    const { code } = this;
    const { instructions } = code.scope.procedure;
    const start = code.lines.length;
    const opened: string[] = [];
    this.levels.push(level);
    for (let pc = level.first; pc <= level.last && (this.isReachable || level.labels.size > 0); pc++) {
      const label = level.labels.get(pc);
      if (label) {
        if (this.isReachable) this.jump(pc);
        level.labels.delete(pc);
        opened.unshift(`${label.name}:{`);
        code.lines.push('}');
        [code.state, this.isReachable] = [label.state, true];
      }
      if (!this.isReachable || pc === instructions.length) continue;
      const last = level.head && pc === level.first ? undefined : this.outline.loops.get(pc);
      if (last === undefined) this.instruction(pc, instructions[pc]);
      else this.loop(pc, (pc = last));
    }
    this.levels.pop();
    code.lines.splice(start, 0, ...opened);
  }

  private loop(first: number, last: number): void {
    const { code } = this;
    this.arriveAt(first);
    const head = { name: code.name('l'), state: code.state };
    code.lines.push(`${head.name}:for(;;){`);
    this.level({ first, last, head, labels: new Map() });
    code.lines.push('break;}');
  }

  private arriveAt(target: number): void {
    this.code.settleSteps();
    this.dropTemporaries(target);
  }

  private dropTemporaries(pc: number): void {
    const { code } = this;
    code.unbind((variable, { scope }) => {
      const life = scope === code.scope ? this.outline.temporaries.get(variable) : undefined;
      return life !== undefined && (pc <= life.from || pc > life.to);
    });
  }

  /** Nothing comes after this code, unless it is in a block of its own. */
  private jump(target: number, isBack = false): void {
    const { code } = this;
    this.arriveAt(target);
    const { bindings, defined } = code.state;
    const level = this.levels.findLast(({ first, last, head }) =>
      isBack ? head && first === target : first < target && target <= last,
    );
    const label = isBack ? level?.head : level?.labels.get(target);
    const others = label?.state.bindings ?? bindings;
    const agrees = others.size === bindings.size && [...others].every(([name, bound]) => bindings.get(name) === bound);
    const entersLoop = [...this.outline.loops].some(
      ([first, last]) => first > code.pc && first < target && target <= last,
    );
    this.isReachable = false;
    if (level === undefined || !agrees || entersLoop) return leave(code, target, isBack ? 'loop' : 'end');
    if (label && isBack) {
      // An elemental reference is never left midway, so it could not end the turn.
      if (code.isAtomic) unfit();
      const doubts = [...label.state.defined].filter((flag) => !defined.has(flag)).map((flag) => `&&${flag}===1`);
      code.do(`if(left>0${doubts.join('')})continue ${label.name}`);
      code.isWorthwhile = true;
      return leave(code, target, 'loop');
    }
    const joined = label ?? { name: code.name('l'), state: code.state };
    joined.state = { ...joined.state, defined: new Set([...joined.state.defined].filter((flag) => defined.has(flag))) };
    level.labels.set(target, joined);
    code.do(`break ${joined.name}`);
  }

  private take({ target, condition }: Jump): void {
    const { code } = this;
    const { state, pc } = code;
    if (condition === undefined) return this.jump(target, target <= pc);
    code.block(`if(${condition})`, () => this.jump(target, target <= pc));
    [code.state, this.isReachable] = [state, true];
  }

  private instruction(pc: number, instruction: Instruction): void {
    const { code } = this;
    code.pc = pc;
    this.dropTemporaries(pc);
    const { state, scope, failure, isAtomic } = code;
    const [start, written] = [code.lines.length, code.written.length];
    const [done, failed] = [code.name('l'), code.name('l')];
    const own = { statement: `break ${failed}`, isUsed: false };
    if (!isAtomic) code.failure = own;
    try {
      // Outside its loops, a region keeps to code that has been executed. The engine would only be surprised by the rest.
      if (this.depth === 0 && this.levels.length === 1 && pc > code.frame.pc && code.isCold(pc)) unfit();
      code.countSteps(1);
      const jump = this.operation(instruction);
      if (code.size > MOST_SOURCE && !jump) unfit();
      if (own.isUsed) {
        const after = code.state;
        code.lines.splice(start, 0, `${done}:{${failed}:{`);
        code.lines.push(`break ${done};}`);
        code.state = state;
        leave(code, pc, 'fault');
        code.lines.push('}');
        code.state = after;
      }
      code.failure = failure;
      if (jump) this.take(jump);
      code.written.push([scope.procedure, pc]);
    } catch (error) {
      if (error !== UNFIT) throw error;
      // A call is better left to its rule than given up on every time.
      const heat = code.heatOf(scope.procedure);
      if (this.depth > 0 && (isAtomic || 4 * heat[pc] > heat[0] || code.size > MOST_SOURCE)) throw error;
      Object.assign(code, { state, scope, pc, failure, isAtomic });
      [code.lines.length, code.written.length] = [start, written];
      leave(code, pc, 'end');
      this.isReachable = false;
    }
  }

  /** Writes all of an instruction but the jump that it may end with. */
  private operation(instruction: Instruction): Jump | undefined {
    const { code, depth } = this;
    switch (instruction.op) {
      case 'return':
        return depth > 0 ? { target: code.scope.procedure.instructions.length } : unfit();
      case 'jump':
        return { target: instruction.target };
      case 'branch':
        return { target: instruction.target, condition: `${scalarOf(code, instruction.condition)[0]}===0` };
      case 'loop-start':
        return { target: instruction.target, condition: startLoop(code, instruction) };
      case 'loop-next':
        return { target: instruction.target, condition: nextTrip(code, instruction) };
      default:
        return void this.action(instruction);
    }
  }

  private action(instruction: Instruction): void {
    const { code, depth } = this;
    switch (instruction.op) {
      case 'assign':
        return assign(code, instruction);
      case 'associate':
        return associate(code, instruction);
      case 'declare':
        // An internal procedure may use its host's variables, so only those of a BLOCK in a loop are known to be private.
        return depth > 0 || this.levels.length > 1 ? declare(code, instruction) : unfit();
      case 'release':
        return release(code, instruction);
      case 'shape-dummy':
        return shapeDummy(code, instruction);
      case 'call':
        return depth < DEEPEST_CALL ? call(code, instruction, () => new Flow(code, depth + 1).write(0)) : unfit();
      case 'concurrent':
        if (instruction.phase !== 'iteration' || depth > 0) unfit();
        return code.do(`${code.invariant('image.iterations')}.current++`);
      default:
        return unfit();
    }
  }
}
