// One statement as it is being lowered. What its operands need is gathered here, and a BLOCK goes round it all:
//
//   block; declarations; before; the statement; after; end block
import type { Placed } from '../../reference/diagnostics.js';
import type { Expression, TypeSpec } from '../../reference/syntax/ast.js';
import { designatorOf, isIntrinsic, isRepeatable, type Designator } from '../names/designators.js';
import type { DataType, Entity, Scope } from '../names/scope.js';
import { needsClass } from '../names/types.js';
import { integerValue } from '../source/tree.js';
import { loweredText } from './expressions.js';
import type { File } from './file.js';

/** Within a statement: an implied DO, an index of FORALL or DO CONCURRENT, or a condition. */
export type Control =
  | { readonly variable: string; readonly limits: readonly string[]; readonly type?: TypeSpec }
  | { readonly mask: string };

export interface Context {
  readonly file: File;
  readonly scope: Scope;
  /** Only pure procedures may be called. */
  readonly isPure: boolean;
}

export class Site implements Context {
  readonly file: File;
  readonly scope: Scope;
  readonly isPure: boolean;
  readonly uses = new Set<string>();
  readonly holderTypes = new Map<string, string>();
  readonly declarations: string[] = [];
  readonly before: string[] = [];
  readonly after: string[] = [];
  /** Each expression is lowered once, however often its text is needed. */
  readonly texts = new Map<Placed, string>();
  /** The variables that the statement defines, and the actual arguments with the names of their procedures. */
  readonly defined = new Set<Expression>();
  readonly actuals = new Map<Expression, string>();
  /** The coarrays whose own data must be reached through a pointer too; see overlap.ts. */
  readonly overlapping = new Set<Entity>();
  /** Undefined while operands are sure to be evaluated just once, as the statement begins. */
  controls?: readonly Control[];
  /** The statement may be left out if it needs what a failed image never had. */
  maySkip = false;
  /** The variable may overlap what is assigned to it. */
  assignsArray = false;
  private name?: string;

  /** No statement can go before one that `isSpecification`. */
  constructor(
    context: Context,
    readonly isSpecification = false,
  ) {
    ({ file: this.file, scope: this.scope } = context);
    this.isPure = context.isPure || isSpecification;
  }

  text(node: Placed): string {
    const text = this.texts.get(node) ?? loweredText(this, node);
    this.texts.set(node, text);
    return text;
  }

  /** The runtime takes integers of kind 8. */
  integer(value: Expression | number | string): string {
    const known = typeof value === 'number' ? value : typeof value === 'string' ? undefined : integerValue(value);
    if (known !== undefined && Number.isSafeInteger(known)) return known < 0 ? `(${known}_8)` : `${known}_8`;
    return this.intrinsic('int', typeof value === 'object' ? this.text(value) : String(value), '8');
  }

  designator(expression: Expression | undefined): Designator | undefined {
    return designatorOf(this.scope, expression);
  }

  /** A name from runtime/lowered/coracle_runtime.f90. */
  runtime(name: string): string {
    return this.file.use(this.scope, 'coracle_runtime', `coracle_${name}`);
  }

  invoke(name: string, ...operands: readonly string[]): string {
    return `${this.runtime(name)}(${operands.join(', ')})`;
  }

  call(name: string, ...operands: readonly string[]): string {
    return `call ${this.invoke(name, ...operands)}`;
  }

  /** The program may have given the name to something else. */
  intrinsic(name: string, ...operands: readonly string[]): string {
    const isHidden =
      !isIntrinsic(this.scope, name) || !!this.scope.lookUp(name) || this.file.survey.bareWords.has(name);
    return `${isHidden ? this.file.use(this.scope, 'coracle_intrinsics', `coracle_intrinsic_${name}`) : name}(${operands.join(', ')})`;
  }

  /** Declares a variable of the BLOCK. */
  local(type: string, purpose: string, shape = ''): string {
    const name = this.file.newName(purpose);
    this.declarations.push(`${type} :: ${name}${shape}`);
    return name;
  }

  /** So that the designator's text can stand several times, each subscript that calls a function gets a name. */
  evaluateOnce({ steps }: Designator): void {
    const values = steps
      .flatMap(({ subscripts = [] }) => subscripts)
      .flatMap(({ value, range }) => [value, range?.to, range?.stride]);
    for (const value of values) {
      if (!value || this.controls || this.isSpecification || this.texts.has(value) || isRepeatable(this.scope, value))
        continue;
      const [name, text] = [this.file.newName('subscript'), this.text(value)];
      this.before.push(`associate (${name} => (${text}))`);
      this.after.unshift('end associate');
      this.texts.set(value, name);
    }
  }

  /** Lowers operands that are evaluated later than the start of the statement, or not at all, or many times. */
  under<Result>(controls: readonly Control[], lower: () => Result): Result {
    const outer = this.controls;
    this.controls = [...(outer ?? []), ...controls];
    try {
      return lower();
    } finally {
      this.controls = outer;
    }
  }

  get skip(): string {
    return `exit ${(this.name ??= this.file.newName('statement'))}`;
  }

  get needsSetUp(): boolean {
    return this.declarations.length + this.before.length + this.after.length > 0;
  }

  private get needsBlock(): boolean {
    return this.declarations.length > 0 || !!this.name;
  }

  get opening(): string[] {
    return [
      ...(this.needsBlock ? [this.name ? `${this.name}: block` : 'block'] : []),
      ...this.uses,
      ...this.declarations,
      ...this.before,
    ];
  }

  get closing(): string[] {
    return this.needsBlock ? [`end block ${this.name ?? ''}`.trimEnd()] : [];
  }

  wrap(statements: readonly string[]): string[] {
    return [...this.opening, ...statements, ...this.after, ...this.closing];
  }
}

/** Many of the runtime's procedures come twice, for TYPE(*) and for CLASS(*). */
export const forType = (name: string, type: DataType): string => (needsClass(type) ? `${name}_class` : name);

export const flag = (value: boolean): string => `.${value}._1`;

export const when = (condition: string | undefined, statements: readonly string[]): string[] =>
  condition === undefined || statements.length === 0
    ? [...statements]
    : [`if (${condition}) then`, ...statements, 'end if'];
