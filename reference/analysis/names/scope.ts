// Names and what they stand for. A name's meaning is worked out when it is first needed.
import type { Designator, Expression } from '../../core/expressions.js';
import type { Bounds, ProcedureReference, Specification } from '../../core/instructions.js';
import type { Procedure, Variable } from '../../core/program.js';
import type { Component, DerivedType, Type, Value } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { Absent, Problem, reject, unlessAbsent, unlessUnsupported, type Reporter } from '../../problems.js';
import type { KindOptions } from '../../syntax/source-options.js';
import type { Code, Label } from '../building/code.js';
import { absentName, type Misspelling } from './absence.js';
import { Names } from './names.js';
import type { Unit } from './units.js';
import type * as ast from '../../syntax/ast.js';

export interface DeclaredType {
  readonly type: Type;
  readonly polymorphic?: boolean;
  readonly length?: ast.Argument;
  /** The length parameters of a derived type, each as written or else its default. */
  readonly lengths?: readonly (ast.Argument | number)[];
}

/** All that the statements of one scope say about one name. */
export interface Declaration extends Placed {
  readonly name: string;
  readonly attributes: Map<string, readonly ast.Argument[]>;
  type?: ast.TypeSpec;
  bounds?: readonly ast.Argument[];
  cobounds?: ast.CoarraySpec;
  length?: ast.Argument;
  initial?: ast.Expression;
  role?: 'dummy' | 'result';
  interfaceBody?: Unit;
  statementFunction?: ast.StatementOf<'assignment'>;
  /** Set for a variable in COMMON or EQUIVALENCE. */
  sharesStorage?: boolean;
}

export type ArrayForm = 'scalar' | 'explicit' | 'assumed-shape' | 'assumed-size' | 'other';

/** A variable, with what analysis alone needs to know of it. */
export interface DataObject extends Variable {
  readonly declaration?: Declaration;
  readonly scope?: Scope;
  readonly form?: ArrayForm;
  readonly assumedLength?: boolean;
  /** The value of a named constant. */
  constant?: Value;
  /** What has the same shape and length: an associate name's selector, or a function's result variable. */
  selector?: Expression;
  /** Why the program may not define it, such as "a named constant". */
  readOnly?: string;
  /** For an associate name, the variable that its selector is part of. */
  selected?: DataObject;
  /** Set if it has no storage, since its bounds or initial value come from a module that is not given. */
  absence?: Problem;
}

export interface ProcedureMeaning {
  readonly kind: 'procedure';
  readonly name: string;
  /** The definition, if it is in sight, and otherwise the interface, if there is one. */
  readonly unit?: Unit;
  /** The type of a function that has no interface. */
  readonly type?: Type;
  readonly external?: boolean;
  /** Where the caller declares it. */
  readonly declared?: Pick<DataObject, 'scope' | 'declaration'>;
  /** The BIND attribute of a PROCEDURE statement gives this binding label. */
  readonly label?: string;
  /** A dummy procedure or procedure pointer. */
  readonly variable?: DataObject;
  /** How a type-bound, component or intrinsic procedure is found. */
  readonly reference?: ProcedureReference;
}

export interface GenericMeaning {
  readonly kind: 'generic';
  readonly specifics: readonly (() => ProcedureMeaning)[];
  /** A specific procedure of the same name, from a module. */
  readonly specific?: ProcedureMeaning;
  /** A type of the same name. */
  readonly definition?: DerivedType;
}

export interface StatementFunction {
  readonly kind: 'statement-function';
  readonly scope: Scope;
  readonly name: string;
  readonly declared: DeclaredType;
  readonly definition: ast.StatementOf<'assignment'>;
}

export type Meaning =
  | { readonly kind: 'object'; readonly object: DataObject }
  | { readonly kind: 'type'; readonly definition: DerivedType }
  | { readonly kind: 'intrinsic'; readonly name: string }
  | { readonly kind: 'namelist'; readonly objects: readonly { readonly name: string; readonly value: Designator }[] }
  | StatementFunction
  | ProcedureMeaning
  | GenericMeaning;

/** A generic name may also be a type's. */
export function typeMeant(meaning: Meaning | undefined): DerivedType | undefined {
  return meaning?.kind === 'type' || meaning?.kind === 'generic' ? meaning.definition : undefined;
}

export type Entry = (place: Placed) => Meaning;

/**
 * The one way up through the layers of analysis. A name gets its meaning when it is first needed, from declarations
 * that hold expressions, so even the lowest layers have to ask for them.
 */
export interface Declarer {
  /** Reads a specification part into the scope, and gives the executable part. */
  collectDeclarations(scope: Scope, body: readonly ast.Node[], contained?: readonly ast.Node[]): ast.Node[];
  declarationOf(scope: Scope, name: string, place: Placed): Declaration;
  declareImplicitly(scope: Scope, name: string, place: Placed): DataObject;
  implicitType(scope: Scope, name: string, place: Placed): DeclaredType;
  boundsOf(scope: Scope, declaration: Declaration): Bounds[];
  lengthOf(scope: Scope, declaration: Declaration): Expression | undefined;
  constantText(scope: Scope, source: ast.Expression): string;
}

/** The variables in COMMON and EQUIVALENCE. */
export interface SharedStorage {
  /** The bounds and length are constants. */
  add(specification: Specification, place: Placed): void;
  /** Follows `add` for all of the scope's variables. */
  arrange(scope: Scope): void;
  declare(world: World): void;
}

/** What all scopes of a program share. */
export interface World {
  readonly declarer: Declarer;
  readonly reporter: Reporter;
  readonly setUp: Code;
  /** A submodule goes by `ancestor:name`. */
  readonly modules: Map<string, Unit>;
  /** Modules of libraries that are not given, besides the well-known ones. */
  readonly externalModules: readonly string[];
  readonly misspellings: Misspelling[];
  readonly kinds: ReadonlyMap<ast.ProgramUnit, KindOptions | undefined>;
  readonly definedNames: Set<string>;
  readonly externals: Map<string, Unit>;
  /** The procedures that have binding labels, once one is wanted. */
  labelled?: ReadonlyMap<string, Unit>;
  /** Every procedure that has a body, in the order in which it was met. */
  readonly pending: Unit[];
  /** Components that may be named only inside a module. */
  readonly privateComponents: Map<Component, Unit>;
  /** The interfaces of separate module procedures that the program refers to, each with one such place. */
  readonly separateReferences: Map<Unit, Placed>;
  /** Types with SEQUENCE or BIND, by their description; two alike are one type. */
  readonly sequenceTypes: Map<string, DerivedType>;
  readonly intrinsicWrappers: Map<string, Procedure>;
  /** The names that a scope other than their own makes VOLATILE. */
  readonly volatileElsewhere: Set<string>;
  /** The variables that components point to by default, which must have storage before any other. */
  readonly initialTargets: Set<Variable>;
  readonly sharedStorage: SharedStorage;
  staticSlots: number;
  criticalConstructs: number;
}

/** An executable construct that is being lowered. */
export interface Enclosing {
  readonly keyword: string;
  readonly name?: string;
  readonly exit: Label;
  readonly cycle?: Label;
  /** Emits what a jump out of the construct must do first. */
  readonly leave?: () => void;
  /** Its name in messages, if no jump may leave it. */
  readonly sealed?: string;
  readonly loopVariable?: Variable;
}

export class Scope {
  readonly entries: Names;
  readonly declarations = new Map<string, Declaration>();
  readonly access = new Map<string, string>();
  /** Types by initial letter; empty under IMPLICIT NONE, undefined if the host's hold. */
  implicit?: Map<string, ast.TypeSpec | undefined>;
  defaultAccess = 'public';
  savesAll = false;
  /** Set when a USE has failed, so that its names are not reported one by one. */
  incomplete = false;
  /** For each USE that leads to a module that is not given: that module, if the name can come from it. */
  readonly absentUses: ((name: string) => string | undefined)[] = [];
  private readonly absentSources = new Map<string, string | undefined>();
  readonly types: ast.StatementOf<'type'>[] = [];
  /** The positions of those whose components are being read, and the work that waits until none is. */
  readonly openTypes: number[] = [];
  readonly awaitedTypes: (() => void)[] = [];
  readonly dataSets: ast.DataSet[] = [];
  readonly commonBlocks = new Map<string, ast.Entity[]>();
  readonly namelists = new Map<string, ast.Entity[]>();
  readonly equivalences: (readonly ast.Argument[])[] = [];

  constructor(
    readonly unit: Unit,
    readonly parent?: Scope,
  ) {
    this.entries = new Names(unit.world.definedNames);
  }

  get code(): Code {
    return this.unit.code;
  }

  get world(): World {
    return this.unit.world;
  }

  get kinds(): KindOptions {
    return this.unit.kinds;
  }

  get isIncomplete(): boolean {
    return this.incomplete || (this.parent?.isIncomplete ?? false);
  }

  /** The module that is not given from which this scope's own USE statements may bring the name. */
  absentSourceOf(name: string): string | undefined {
    if (this.absentUses.length > 0 && !this.absentSources.has(name)) {
      // Noted first, so that the search ends even if modules use one another.
      this.absentSources.set(name, undefined);
      this.absentSources.set(name, this.absentUses.map((use) => use(name)).find(Boolean));
    }
    return this.absentSources.get(name);
  }

  /** For a name without a meaning that fits. Gives up the statement if a module that is not given may hold one. */
  suspectAbsence(name: string, place: Placed): void {
    const module = this.absentSourceOf(name);
    if (module !== undefined) throw absentName(place, name, module, false);
    this.parent?.suspectAbsence(name, place);
  }

  isInside(module: Unit | undefined): boolean {
    return this.unit === module || (this.parent?.isInside(module) ?? false);
  }

  nested(): Scope {
    return new Scope(this.unit, this);
  }

  find(name: string, place: Placed): Meaning | undefined {
    return this.entries.get(name)?.(place) ?? (this.parent ? this.parent.find(name, place) : this.unit.itself(name));
  }

  bind(object: DataObject): void {
    this.entries.set(object.name, () => ({ kind: 'object', object }));
  }

  defineLazily(name: string, resolve: () => Meaning): void {
    let meaning: Meaning | Problem | undefined;
    let state: 'new' | 'open' | 'closed' = 'new';
    this.entries.set(name, (place) => {
      if (state === 'open') reject(place, `the declaration of ${name} depends on itself`);
      if (state === 'new') {
        state = 'open';
        meaning = this.world.reporter.attempt(() => unlessUnsupported(resolve));
        state = 'closed';
      }
      if (meaning === undefined || meaning instanceof Problem) throw meaning ?? new Problem();
      return meaning;
    });
  }

  /** Outside the main program, something unsupported counts only if it is used. Something absent always does. */
  private unlessDeferred<Result>(action: () => Result): Result | Problem {
    return this.unit.keyword === 'program' ? unlessAbsent(action) : unlessUnsupported(action);
  }

  ifSupported<Result>(action: () => Result): Result | undefined {
    const result = this.unlessDeferred(action);
    return result instanceof Problem ? undefined : result;
  }

  /** Code whose problem is deferred becomes an instruction that says so when it is reached. */
  emitIfSupported(action: () => void): void {
    const undo = this.code.checkpoint();
    const problem = this.world.reporter.attempt(() => this.unlessDeferred(action));
    if (!(problem instanceof Problem) || !problem.diagnostic) return;
    const reached = this.code.span;
    undo();
    this.code.span = problem.diagnostic.span;
    const { file, line } = this.code.span;
    const isElsewhere =
      problem instanceof Absent && (file !== reached.file || line < reached.line || line > reached.endLine);
    const message = isElsewhere
      ? `${problem.message}; it is needed at ${reached.file}:${reached.line}`
      : problem.message;
    this.code.emit({ op: 'unsupported', message });
  }

  attempt(action: () => void): void {
    this.world.reporter.attempt(action);
  }
}

/** An operand, with the place where the program wrote it. */
export interface Actual extends Placed {
  readonly keyword?: string;
  readonly value: Expression;
  /** Set for NULL(), which takes its type and rank from the dummy argument. */
  readonly typeless?: boolean;
  /** Set if the operand is a procedure. */
  readonly procedure?: ProcedureMeaning;
}
