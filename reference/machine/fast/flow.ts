// Jumps and loops as JavaScript's labelled blocks and loops, which the engine optimises far better than a switch.
import { whole } from '../../core/expressions.js';
import type { Instruction, SerialInstructionOf } from '../../core/instructions.js';
import { DOUBLE, INTEGER } from '../../core/types.js';
import { counterIn } from '../serial/control.js';
import { isWideInteger } from '../state/layout.js';
import { call, shapeDummy } from './calls.js';
import { Unfit, unfit } from './code.js';
import { locate, tripsOf } from './designators.js';
import { leave } from './exits.js';
import { integerOf, scalarOf } from './expressions.js';
import { binary, convert } from './operators.js';
import { outlineOf, type Outline } from './outlines.js';
import { load, store } from './places.js';
import type { Transfers } from './roots.js';
import { assign, associate, declare, release } from './statements.js';
import type { Counter, State, Translation } from './translation.js';

/** The engine does not optimise a much longer function, and is slow to optimise one that is nearly so. */
const MOST_SOURCE = 60_000;
const DEEPEST_CALL = 8;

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

  private jumpIf(condition: string, target: number): void {
    const { code } = this;
    const { state } = code;
    code.block(`if(${condition})`, () => this.jump(target, target <= code.pc));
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
      const jumps = this.operation(instruction);
      if (code.size > MOST_SOURCE && !jumps) unfit();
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
      jumps?.();
      code.written.push([scope.procedure, pc]);
    } catch (error) {
      if (!(error instanceof Unfit)) throw error;
      // A call is better left to its rule than given up on every time.
      const heat = code.heatOf(scope.procedure);
      if (this.depth > 0 && (isAtomic || 4 * heat[pc] > heat[0] || code.size > MOST_SOURCE)) throw error;
      Object.assign(code, { state, scope, pc, failure, isAtomic });
      [code.lines.length, code.written.length] = [start, written];
      leave(code, pc, 'end');
      this.isReachable = false;
    }
  }

  /** Gives the jump that ends the instruction, if it has one. */
  private operation(instruction: Instruction): (() => void) | void {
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
      case 'return':
        return depth > 0 ? (): void => this.jump(code.scope.procedure.instructions.length) : unfit();
      case 'jump':
        return () => this.jump(instruction.target, instruction.target <= code.pc);
      case 'branch': {
        const [holds] = scalarOf(code, instruction.condition);
        return () => this.jumpIf(`${holds}===0`, instruction.target);
      }
      case 'concurrent':
        return instruction.phase === 'iteration' && depth === 0
          ? code.do(`${code.invariant('image.iterations')}.current++`)
          : unfit();
      case 'loop-start':
        return this.startLoop(instruction);
      case 'loop-next':
        return this.nextTrip(instruction);
      default:
        return unfit();
    }
  }

  /** The counters of the region's own frame are read on entry, and put back on leaving. */
  private counter(slot: number): Counter {
    const { code } = this;
    const counter = code.scope.counters.get(slot) ?? { trips: code.name('v'), step: code.name('v') };
    code.scope.counters.set(slot, counter);
    return counter;
  }

  private startLoop({ variable, from, to, step, counter, target }: SerialInstructionOf<'loop-start'>): () => void {
    const { code } = this;
    const { type } = variable;
    if (type.base !== 'integer') unfit();
    const [start, end] = [from, to].map((bound) => convert(code, scalarOf(code, bound), bound.type, type));
    const stride = step ? integerOf(code, step) : '1';
    const count = isWideInteger(type)
      ? tripsOf(code, '0', convert(code, binary(code, '-', end, start, type, type), type, DOUBLE)[0], stride)
      : tripsOf(code, start[0], end[0], stride);
    store(code, locate(code, whole(variable)), start);
    const { trips, step: increment } = this.counter(counter);
    code.do(`var ${trips}=${count},${increment}=${stride}`);
    return () => this.jumpIf(`${trips}===0`, target);
  }

  private nextTrip({ variable, counter, target }: SerialInstructionOf<'loop-next'>): () => void {
    const { code } = this;
    const { type } = variable;
    if (type.base !== 'integer' || (this.depth > 0 && !code.scope.counters.has(counter))) unfit();
    const { trips, step } = this.counter(counter);
    const start = code.scope.procedure.instructions[target - 1];
    const isOne = start.op === 'loop-start' && start.counter === counter && start.step === undefined;
    const place = locate(code, whole(variable));
    store(
      code,
      place,
      binary(code, '+', load(code, place), convert(code, [isOne ? '1' : step], INTEGER, type), type, type),
    );
    return () => this.jumpIf(`--${trips}>0`, target);
  }
}

/** For the counters of the region's frame. The entry gives up on a step of more than 32 bits. */
export function counterTransfers(code: Translation): Transfers {
  const counters = [...code.scope.counters].map(([slot, counter]) => ({ ...counter, slot, cells: code.name('p') }));
  return {
    entry: counters.map(
      ({ slot, cells }) =>
        `const ${cells}=${code.call(counterIn, 'frame', slot)};if((${cells}[1]|0)!==${cells}[1])return;`,
    ),
    names: counters.map(({ cells }) => cells),
    before: counters.map(({ cells, trips, step }) => `var ${trips}=${cells}[0],${step}=${cells}[1]|0;`),
    after: counters.map(({ cells, trips, step }) => `${cells}[0]=${trips};${cells}[1]=${step};`),
  };
}
