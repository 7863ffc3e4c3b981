// Program units, subprograms and interface bodies.
import type { Procedure } from '../core/program.js';
import { reject, unsupported, type Placed } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { nameIn } from './arguments.js';
import { Code, type Label } from './code.js';
import { collectDeclarations, declarationOf } from './declarations.js';
import { Scope, type DataObject, type Enclosing, type Meaning, type World } from './scope.js';

export interface Signature {
  readonly dummies: readonly Meaning[];
  readonly result?: DataObject;
}

export function variableOf(meaning: Meaning): DataObject {
  return (meaning.kind === 'procedure' ? meaning.variable : meaning.kind === 'object' && meaning.object) as DataObject;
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
  readonly exit: Label = {};
  readonly enclosing: Enclosing[] = [];
  /** The statement labels that a jump may reach from here, with the number of constructs around each. */
  readonly labels = new Map<number, { label: Label; depth: number }>();
  readonly formats = new Map<number, string>();
  executable: readonly ast.Node[] = [];
  private collected?: Scope;
  private knownSignature?: Signature;

  constructor(
    readonly world: World,
    readonly syntax: ast.Construct,
    readonly host?: Scope,
    readonly isInterface = false,
  ) {
    this.head = syntax.sections[0].head;
    this.header = this.head.kind === 'procedure' ? this.head : undefined;
    this.keyword = this.header?.keyword ?? syntax.keyword;
    this.name = ('name' in this.head && this.head.name) || 'main';
    const prefixes = this.header?.prefixes ?? [];
    this.elemental = prefixes.includes('elemental');
    this.pure =
      prefixes.includes('pure') || prefixes.includes('simple') || (this.elemental && !prefixes.includes('impure'));
    const level = host && host.unit.keyword !== 'module' ? host.unit.procedure.level + 1 : 0;
    this.procedure = { name: this.name, level, dummies: [], elemental: this.elemental, instructions: [] };
    this.code = new Code(this.procedure, this.head.span);
    if (!isInterface) world.pending.push(this);
  }

  get resultName(): string | undefined {
    if (this.keyword !== 'function') return undefined;
    const part = this.header?.suffixes.find(({ name }) => name === 'result')?.parts[0];
    return part?.kind === 'parentheses' ? nameIn(part.arguments[0]) : this.name;
  }

  get scope(): Scope {
    if (this.collected) return this.collected;
    const scope = (this.collected = new Scope(this, this.host));
    scope.attempt(() => this.declareHeader(scope));
    const [{ body }, contained] = this.syntax.sections;
    this.executable = collectDeclarations(scope, body, contained?.body ?? []);
    return scope;
  }

  private declareHeader(scope: Scope): void {
    const { header, resultName } = this;
    for (const dummy of header?.dummies ?? []) {
      if (dummy.value?.kind === 'star') unsupported(dummy, 'an alternate return');
      const declaration = declarationOf(scope, nameIn(dummy), dummy);
      if (declaration.role) reject(dummy, `the dummy argument ${declaration.name} is listed twice`);
      declaration.role = 'dummy';
    }
    if (header && resultName)
      Object.assign(declarationOf(scope, resultName, header), { role: 'result', type: header.type });
  }

  signature(place: Placed): Signature {
    if (this.knownSignature) return this.knownSignature;
    const { scope, header, resultName, procedure } = this;
    const dummies = (header?.dummies ?? []).map((dummy) => scope.find(nameIn(dummy), place) as Meaning);
    const result = resultName === undefined ? undefined : variableOf(scope.find(resultName, place) as Meaning);
    procedure.dummies.splice(0, Infinity, ...dummies.map(variableOf));
    procedure.result = result;
    return (this.knownSignature = { dummies, result });
  }
}
