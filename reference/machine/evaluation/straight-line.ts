// Joins calls into one JavaScript function. Nested closures would do the same, but the engine optimises all closures
// of one kind together, which makes them several times slower. No text of the Fortran program enters the source.
import type { Frame } from '../state/configuration.js';
import type { Action } from '../state/rule.js';

/**
 * Most steps in a loop only compute a number and store it or jump. Any other step, and any change of image, begins a
 * new epoch. Within one, every name stands for the same object and every access belongs to the same segment.
 */
export const epoch = { count: 0 };

const steadyActions = new WeakSet<object>();

export function isSteady(action: object): boolean {
  return steadyActions.has(action);
}

/** Does the step another way after a fault, or throws the fault again. */
export type Recovery = (frame: Frame, fault: unknown) => void;

let functionsMade = 0;

export class StraightLine {
  private readonly captured = new Map<unknown, string>();
  private readonly invariants = new Map<string, string>();
  private readonly values = new Map<string, string>();
  private readonly lines: string[] = [];

  /** A name for a value of the caller's. */
  capture(value: object | string): string {
    const name = this.captured.get(value) ?? `c${this.captured.size}`;
    this.captured.set(value, name);
    return name;
  }

  call(callee: (...operands: never[]) => unknown, ...operands: (string | number)[]): string {
    return `${this.capture(callee)}(${operands.join(', ')})`;
  }

  /** Names a value that holds for a whole epoch. Like all source here, it may use `frame` and `image`. */
  invariant(source: string): string {
    const name = this.invariants.get(source) ?? `i${this.invariants.size}`;
    this.invariants.set(source, name);
    return name;
  }

  /** Names a value; the same source is evaluated once. */
  value(source: string): string {
    let name = this.values.get(source);
    if (name === undefined) {
      this.values.set(source, (name = `v${this.values.size}`));
      this.lines.push(`const ${name} = ${source};`);
    }
    return name;
  }

  require(condition: string, fault: string): void {
    const line = `if (!(${condition})) throw ${fault};`;
    if (!this.lines.includes(line)) this.lines.push(line);
  }

  do(statement: string): void {
    this.lines.push(`${statement};`);
  }

  /** A function for use within any step. */
  toFunction<Result>(result: string): (frame: Frame) => Result {
    const invariants = [...this.invariants].map(([source, name]) => `const ${name} = ${source};`);
    return this.build('', [...invariants, ...this.lines, `return ${result};`]);
  }

  /** The action of a whole step that begins no new epoch, and so may keep its invariants. */
  toSteadyAction(recover?: Recovery): Action {
    const now = `${this.capture(epoch)}.count`;
    const invariants = [...this.invariants].map(([source, name]) => `${name} = ${source};`);
    const refresh = `if (seen !== ${now}) { ${invariants.join(' ')} seen = ${now}; }`;
    const lines = recover
      ? ['try {', ...this.lines, `} catch (fault) { ${this.capture(recover)}(frame, fault); }`]
      : this.lines;
    const action = this.build<undefined>(`var ${['seen', ...this.invariants.values()].join(', ')};`, [
      refresh,
      ...lines,
    ]);
    steadyActions.add(action);
    return action;
  }

  private build<Result>(state: string, body: readonly string[]): (frame: Frame) => Result {
    const constants = [...this.captured.values()].map((name, position) => `const ${name} = captured[${position}];`);
    // The engine shares what it learns between functions with the same source, hence the number.
    const head = `return function line${functionsMade++}(frame) { const image = frame.image;`;
    const source = ['"use strict";', ...constants, state, head, ...body, '};'].join('\n');
    return new Function('captured', source)([...this.captured.keys()]);
  }
}
