// Program units, subprograms and interface bodies.
import type { Procedure } from '../../core/program.js';
import type { Placed } from '../../diagnostics.js';
import { Problem, reject, unlessUnsupported } from '../../problems.js';
import type { KindOptions } from '../../syntax/source-options.js';
import { isReturnFlag, withReturnFlags } from '../building/alternate-returns.js';
import { Code, type Label } from '../building/code.js';
import { nameIn, plainName } from '../reading/arguments.js';
import { Scope, type DataObject, type Enclosing, type Meaning, type World } from './scope.js';
import type * as ast from '../../syntax/ast.js';

export interface Signature {
  readonly dummies: readonly Meaning[];
  readonly result?: DataObject;
}

export function variableOf(meaning: Meaning): DataObject {
  return (
    meaning.kind === 'procedure' ? meaning.variable : meaning.kind === 'object' ? meaning.object : undefined
  ) as DataObject;
}

export class Unit {
  readonly name: string;
  readonly keyword: string;
  readonly head: ast.Statement;
  readonly header?: ast.StatementOf<'procedure'>;
  readonly procedure: Procedure;
  readonly code: Code;
  readonly elemental: boolean;
  readonly pure: boolean;
  readonly kinds: KindOptions;
  /** The modules that it uses, and the procedures that it names. */
  readonly needs = new Set<Unit>();
  readonly entries: readonly Unit[];
  /** For an ENTRY among the executable statements, its place. */
  readonly start: Label = {};
  readonly exit: Label = {};
  readonly enclosing: Enclosing[] = [];
  /** The statement labels that a jump may reach from here, with the number of constructs around each. */
  readonly labels = new Map<number, { label: Label; depth: number }>();
  readonly formats = new Map<number, string>();
  executable: readonly ast.Node[] = [];
  /** For the interface of a separate module procedure, its definition once that has been met. */
  definition?: Unit;
  private collected?: Scope;
  private borrowed?: Scope;
  private seeksParent = false;
  private knownSignature?: Signature;

  constructor(
    readonly world: World,
    readonly syntax: ast.Construct,
    readonly host?: Scope,
    readonly isInterface = false,
    /** For a separate module procedure, its interface; the two share one `procedure`. */
    private readonly declared?: Unit,
    /** For an ENTRY, the subprogram that holds it; the two share one scope. */
    private readonly holder?: Unit,
  ) {
    this.kinds = holder?.kinds ?? host?.kinds ?? world.kinds.get(syntax) ?? {};
    this.head = syntax.sections[0].head;
    this.header = this.head.kind === 'procedure' ? withReturnFlags(this.head) : declared?.header;
    this.keyword = this.header?.keyword ?? syntax.keyword;
    this.name = this.header?.name ?? (('name' in this.head && this.head.name) || 'main');
    const prefixes = this.header?.prefixes ?? [];
    this.elemental = prefixes.includes('elemental');
    this.pure =
      prefixes.includes('pure') || prefixes.includes('simple') || (this.elemental && !prefixes.includes('impure'));
    const level = host && !host.unit.isModule ? host.unit.procedure.level + 1 : 0;
    this.procedure = declared?.procedure ?? {
      name: this.name,
      level,
      dummies: [],
      elemental: this.elemental,
      instructions: [],
    };
    this.code = new Code(this.procedure, this.head.span);
    if (holder) this.needs.add(holder);
    else if (!isInterface) world.pending.push(this);
    this.entries = syntax.sections[0].body.flatMap((node) => (node.kind === 'entry' ? this.entryAt(node) : []));
  }

  private entryAt(statement: ast.StatementOf<'entry'>): Unit[] {
    if (this.header === undefined || this.isInterface || this.procedure.level > 0) return [];
    const head: ast.Statement = { ...this.header, ...statement, kind: 'procedure', type: undefined };
    return [
      new Unit(this.world, { ...this.syntax, sections: [{ head, body: [] }] }, this.host, false, undefined, this),
    ];
  }

  get isModule(): boolean {
    return this.keyword === 'module' || this.keyword === 'submodule';
  }

  get isSeparateInterface(): boolean {
    return this.isInterface && this.header?.prefixes.includes('module') === true;
  }

  /** For a submodule, the name of its module, and then of its parent submodule if it has one. */
  get ancestry(): string[] {
    const [parent] = this.head.kind === 'keyword' ? this.head.arguments : [];
    return [parent?.value, parent?.range?.to].flatMap((name) => plainName(name) ?? []);
  }

  /** An external procedure knows its own name and interface (15.4.2.1). */
  itself(name: string): Meaning | undefined {
    return this.header && name === this.name ? { kind: 'procedure', name, unit: this } : undefined;
  }

  get resultName(): string | undefined {
    if (this.keyword !== 'function') return undefined;
    const part = this.header?.suffixes.find(({ name }) => name === 'result')?.parts[0];
    return part?.kind === 'parentheses' ? nameIn(part.arguments[0] ?? part) : this.name;
  }

  get scope(): Scope {
    if (this.holder) return this.holder.scope;
    if (this.collected) return this.collected;
    const host = this.keyword === 'submodule' ? this.world.reporter.attempt(() => this.parentScope()) : this.host;
    const scope = (this.collected = new Scope(this, host));
    scope.incomplete = this.keyword === 'submodule' && host === undefined;
    scope.attempt(() => {
      if (this.declared && this.head.kind === 'module-procedure') this.borrowHeader(scope, this.declared);
      else this.declareHeader(scope);
      for (const entry of this.entries) entry.declareHeader(scope);
    });
    const [{ body }, contained] = this.syntax.sections;
    this.executable = this.world.declarer.collectDeclarations(scope, body, contained?.body ?? []);
    return scope;
  }

  /** Outermost first. A MODULE PROCEDURE has a scope for what its interface declares, beside its own. */
  get scopes(): Scope[] {
    const { scope, borrowed } = this;
    return borrowed ? [borrowed, scope] : [scope];
  }

  private parentScope(): Scope {
    const name = this.ancestry.join(':');
    const parent =
      this.world.modules.get(name) ??
      reject(this.head, `there is no module or submodule ${name} in the files given`, '14.2.3');
    if (parent.seeksParent || parent === this)
      reject(this.head, `the submodule ${this.name} descends from itself`, '14.2.3');
    this.needs.add(parent);
    this.seeksParent = true;
    const { scope } = parent;
    this.seeksParent = false;
    return scope;
  }

  private borrowHeader(scope: Scope, { host, syntax }: Unit): void {
    const borrowed = (this.borrowed = new Scope(this, host));
    this.declareHeader(borrowed);
    this.world.declarer.collectDeclarations(borrowed, syntax.sections[0].body);
    for (const [name, { role }] of borrowed.declarations) if (role) scope.entries.set(name, borrowed.entries.get(name));
  }

  private declareHeader(scope: Scope): void {
    const { header, resultName } = this;
    const { declarer } = this.world;
    for (const dummy of header?.dummies ?? []) {
      const declaration = declarer.declarationOf(scope, nameIn(dummy), dummy);
      if (declaration.role && !(this.holder && declaration.role === 'dummy'))
        reject(dummy, `the dummy argument ${declaration.name} is listed twice`);
      if (isReturnFlag(declaration.name))
        declaration.type = {
          keyword: 'logical',
          arguments: [{ value: { kind: 'literal', type: 'integer', text: '4', span: dummy.span }, span: dummy.span }],
          span: dummy.span,
        };
      declaration.role = 'dummy';
    }
    if (header && resultName && scope.declarations.get(resultName)?.role !== 'result')
      Object.assign(declarer.declarationOf(scope, resultName, header), { role: 'result', type: header.type });
  }

  /** No actual argument can be of an unsupported type, so no reference to a generic name means this procedure. */
  get needsUnsupportedArgument(): boolean {
    if (this.knownSignature) return false;
    const [scope] = this.scopes;
    return [...scope.declarations.values()].some(
      (dummy) =>
        dummy.role === 'dummy' &&
        !dummy.attributes.has('optional') &&
        unlessUnsupported(() => scope.find(dummy.name, dummy)) instanceof Problem,
    );
  }

  signature(place: Placed): Signature {
    if (this.knownSignature) return this.knownSignature;
    const { scope, header, resultName, procedure } = this;
    const dummies = (header?.dummies ?? []).map((dummy) => scope.find(nameIn(dummy), place) as Meaning);
    const result = resultName === undefined ? undefined : variableOf(scope.find(resultName, place) as Meaning);
    if ((result === undefined && resultName !== undefined) || !dummies.every((dummy) => dummy && variableOf(dummy))) {
      reject(this.head, `an argument or the result of ${this.name} is declared as something else`, '15.6.2');
    }
    if (!this.isInterface) Object.assign(procedure, { dummies: dummies.map(variableOf), result });
    return (this.knownSignature = { dummies, result });
  }
}
