// Builds one procedure's instruction list.
import { whole, type Designator, type Expression, type Typed } from '../../core/expressions.js';
import type { Instruction } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';
import type { Span } from '../../diagnostics.js';
import { parenthesised } from './nodes.js';
import type * as ast from '../../syntax/ast.js';

type Unplaced<Each> = Each extends unknown ? Omit<Each, 'span'> : never;
export type Operation = Unplaced<Instruction>;
type JumpField = 'target' | 'err' | 'end' | 'eor';

export interface Label {
  position?: number;
}

export class Code {
  /** Declarations of implicitly typed variables, which are met only after the code that precedes them. */
  readonly prologue: Instruction[] = [];
  /** What must follow the present statement's accesses: STAT= and NOTIFY= of image selectors. */
  readonly afterwards: Operation[] = [];
  /** The function results to finalise when the present statement or construct ends (7.5.6.3). */
  readonly results: Variable[] = [];
  /** The variable of the latest assignment statement, as it was written. */
  assigned?: ast.Reference;
  private readonly body: Instruction[] = [];
  private readonly jumps: { instruction: object; field: JumpField; label: Label }[] = [];
  private slots = 0;

  /** `span` is the statement that is being lowered. */
  constructor(
    readonly procedure: Procedure,
    public span: Span,
  ) {}

  emit(operation: Operation, labels: Partial<Record<JumpField, Label>> = {}): void {
    const instruction = { ...operation, span: this.span } as Instruction;
    this.body.push(instruction);
    for (const [field, label] of Object.entries(labels)) {
      if (label) this.jumps.push({ instruction, field: field as JumpField, label });
    }
  }

  get latest(): Instruction {
    return this.body[this.body.length - 1];
  }

  place(label: Label = {}): Label {
    label.position = this.body.length;
    return label;
  }

  jump(target: Label): void {
    this.emit({ op: 'jump', target: 0 }, { target });
  }

  jumpUnless(condition: Expression, target: Label): void {
    this.emit({ op: 'branch', condition: this.settle(condition), target: 0 }, { target });
  }

  newSlot(): number {
    return this.slots++;
  }

  /** A name without storage yet. */
  temporary(name: string, { type, rank }: Typed, attributes: Partial<Variable> = {}): Variable {
    return {
      name,
      type,
      rank,
      corank: 0,
      holder: 'value',
      home: this.procedure.level,
      slot: this.newSlot(),
      ...attributes,
    };
  }

  declared(name: string, typed: Typed, attributes: Partial<Variable> = {}): Designator {
    const variable = this.temporary(name, typed, attributes);
    this.emit({ op: 'declare', variable, bounds: [], cobounds: [] });
    return whole(variable);
  }

  allocatable(name: string, typed: Typed): Designator {
    return this.declared(name, typed, { holder: 'allocatable', deferredLength: typed.type.base === 'character' });
  }

  /** Evaluates the expression now. */
  remember(value: Expression): Expression {
    if (value.kind === 'constant') return value;
    const variable = this.temporary('a value', value);
    this.emit({ op: 'associate', variable, selector: parenthesised(value) });
    return whole(variable);
  }

  flush(): void {
    for (const operation of this.afterwards.splice(0)) this.emit(operation);
  }

  /** For a value that decides a jump, after which nothing can follow. */
  settle(value: Expression): Expression {
    if (this.afterwards.length === 0) return value;
    const remembered = this.remember(value);
    this.flush();
    return remembered;
  }

  /** Gives a function that drops all that has been emitted since. */
  checkpoint(): () => void {
    const lists = [this.body, this.afterwards, this.results];
    const lengths = lists.map(({ length }) => length);
    return () => lists.forEach((list, at) => list.splice(lengths[at]));
  }

  /** Runs `action` and drops its instructions. `pure` says that there were none. */
  aside<Result>(action: () => Result): { result: Result; pure: boolean } {
    const [{ length }, undo] = [this.body, this.checkpoint()];
    try {
      const result = action();
      return { result, pure: this.body.length === length };
    } finally {
      undo();
    }
  }

  /** After `finish`: the same instructions, but the jump at `fork` goes to the entry's start. */
  finishEntry(entry: Procedure, fork: Label, start: Label): void {
    const { instructions, resultLength } = this.procedure;
    const [from, target] = [fork.position, start.position ?? (fork.position ?? 0) + 1].map(
      (position = 0) => this.prologue.length + position,
    );
    Object.assign(entry, {
      resultLength,
      instructions: instructions.with(from, { op: 'jump', target, span: instructions[from].span }),
    });
  }

  finish(): void {
    for (const { instruction, field, label } of this.jumps) {
      Object.assign(instruction, { [field]: this.prologue.length + (label.position ?? 0) });
    }
    for (const instruction of [...this.prologue, ...this.body]) this.procedure.instructions.push(instruction);
  }
}
