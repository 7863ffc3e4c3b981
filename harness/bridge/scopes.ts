// Follows declarations and scopes, one statement at a time, so that a statement it cannot read spoils nothing else.
import type { Expression, Statement, StatementOf } from '../../reference/syntax/ast.js';
import { shapeOf } from './designators.js';
import { callArguments, referenceIn } from './parsed.js';
import type { Symbol, Symbols } from './symbols.js';

interface Scope {
  readonly keyword: string;
  readonly symbols: Symbols;
  name?: string;
  /** Of a recursive procedure. */
  dummies?: readonly (string | undefined)[];
}

export interface Modules {
  find(name: string): Symbols | undefined;
  define(name: string, symbols: Symbols): void;
}

const unitKeywords = ['program', 'module', 'submodule', 'function', 'subroutine', 'procedure', 'blockdata'];
const openers: Partial<Record<string, string>> = {
  program: 'program',
  module: 'module',
  block: 'block',
  associate: 'associate',
  interface: 'interface',
  abstractinterface: 'interface',
  where: 'where',
  forall: 'forall',
};

/** Headers that the front end may not read, but whose END must find its scope. */
const unreadHeaders: readonly (readonly [string, RegExp])[] = [
  ['submodule', /^submodule\s*\(\s*(\w+)/i],
  ['blockdata', /^block\s*data\b/i],
  ['interface', /^interface\b/i],
  ['subroutine', /^(?!end)[\w\s]*\bsubroutine\s+\w/i],
  ['function', /^(?!end)[^'"]*\bfunction\s+\w+\s*\(/i],
];

export class Scopes {
  private readonly open: Scope[] = [];

  constructor(private readonly modules: Modules) {}

  get innermost(): string | undefined {
    return this.open.at(-1)?.keyword;
  }

  lookUp(name: string): Symbol | undefined {
    return this.open.findLast(({ keyword, symbols }) => keyword !== 'type' && symbols.has(name))?.symbols.get(name);
  }

  /** Whether a variable declared now belongs to each instance of a recursive procedure. */
  isRecursiveLocal(name: string): boolean {
    const dummies = this.open.findLast(({ keyword }) => keyword !== 'block' && keyword !== 'associate')?.dummies;
    return !!dummies && !dummies.includes(name);
  }

  declaredHere(name: string): Symbol | undefined {
    return this.open.at(-1)?.symbols.get(name);
  }

  declare(name: string): Symbol {
    const { symbols } = this.open[this.open.length - 1];
    const symbol = symbols.get(name) ?? { rank: 0, corank: 0 };
    symbols.set(name, symbol);
    return symbol;
  }

  enter(keyword: string, name?: string, symbols: Symbols = new Map()): void {
    this.open.push({ keyword, name, symbols });
  }

  /** Opens the scope of a program unit if this statement is its header. */
  enterUnit(statement: Statement | undefined, text: string): boolean {
    const header =
      statement?.kind === 'assignment' ? undefined : unreadHeaders.find(([, pattern]) => pattern.test(text));
    if (statement?.kind === 'procedure') {
      if (this.innermost) Object.assign(this.declare(statement.name), { procedure: true });
      this.enter(statement.keyword);
      if (statement.prefixes.includes('recursive')) {
        this.open[this.open.length - 1].dummies = statement.dummies.map((dummy) => referenceIn(dummy)?.name);
      }
    } else if (statement?.kind === 'keyword' && ['program', 'module'].includes(statement.keyword)) {
      this.enter(statement.keyword, statement.name);
    } else if (statement?.kind === 'module-procedure' && ['module', 'submodule'].includes(this.innermost ?? '')) {
      this.enter('procedure');
    } else if (header) {
      const ancestor = header[1].exec(text)?.[1]?.toLowerCase();
      this.enter(header[0], undefined, new Map(ancestor ? this.modules.find(ancestor) : undefined));
    } else {
      return false;
    }
    return true;
  }

  note(statement: Statement | undefined, text: string): void {
    const ends = /^end\s*(block\s*data|[a-z]*)\b[^=]*$/i.exec(text)?.[1] ?? /^end\s*(interface)/i.exec(text)?.[1];
    if (statement?.kind === 'end') this.leave(statement.ends);
    else if (!statement && ends !== undefined) this.leave(ends.toLowerCase().replace(/\s/g, ''));
    else if (statement?.kind === 'declaration') this.noteDeclaration(statement);
    else if (statement?.kind === 'use') this.noteUse(statement);
    else if (statement?.kind === 'type') this.noteType(statement);
    else if (statement?.kind === 'keyword' && !statement.guarded) this.noteConstruct(statement);
  }

  leave(ends: string): void {
    const matches = ({ keyword }: Scope): boolean => keyword === ends || (!ends && unitKeywords.includes(keyword));
    const position = this.open.findLastIndex(matches);
    if (position < 0) return;
    const [{ keyword, name, symbols }] = this.open.splice(position);
    if (keyword === 'module' && name) this.modules.define(name, symbols);
  }

  private noteConstruct({ keyword, arguments: given }: StatementOf<'keyword'>): void {
    const opened = openers[keyword];
    if (!opened) return;
    const symbols: Symbols = new Map();
    for (const { alias, value } of given) {
      if (!alias || !value) continue;
      const { type, derived, rank } = shapeOf(value, this);
      const whole = value.kind === 'reference' && value.parts.length === 0 ? value.name : undefined;
      const { corank = 0, padded, association } = (whole && this.lookUp(whole)) || {};
      // gfortran does not know that the name is a coarray, so the selector is used in its place.
      const selector = whole && corank ? (association ?? { selector: whole, corank, shadow: whole }) : undefined;
      symbols.set(alias.name, { type, derived, rank: padded ? 1 : (rank ?? 0), corank, padded, association: selector });
    }
    this.enter(opened, undefined, symbols);
  }

  private noteType({ name, attributes }: StatementOf<'type'>): void {
    const parentName = referenceIn(attributes.find((attribute) => attribute.name === 'extends')?.arguments[0])?.name;
    const parent = parentName ? this.lookUp(parentName)?.defines : undefined;
    const components: Symbols = new Map(parent?.components);
    if (parent) components.set(parent.name, { type: 'derived', derived: parent, rank: 0, corank: 0 });
    this.declare(name).defines = { name, components };
    this.enter('type', name, components);
  }

  private noteUse({ module, only, items }: StatementOf<'use'>): void {
    const exported = this.modules.find(module);
    const { symbols } = this.open[this.open.length - 1];
    for (const [name, symbol] of only ? [] : (exported ?? [])) {
      if (!items.some(({ remote }) => remote === name)) symbols.set(name, symbol);
    }
    for (const { local, remote } of items) symbols.set(local, exported?.get(remote) ?? { rank: 0, corank: 0 });
  }

  private isExtendedKind(kind: Expression | undefined): boolean {
    if (kind?.kind === 'literal') return kind.text === '10';
    if (kind?.kind !== 'reference') return false;
    const digits = kind.name === 'selected_real_kind' ? callArguments(kind)?.[0]?.value : undefined;
    if (digits?.kind === 'literal') return /^1[678]$/.test(digits.text);
    return kind.name.startsWith('c_long_double') || !!this.lookUp(kind.name)?.extended;
  }

  private noteDeclaration({ type, attributes, entities }: StatementOf<'declaration'>): void {
    const attribute = (name: string): readonly unknown[] | undefined =>
      attributes.find((given) => given.name === name)?.arguments;
    if (!type && ['import', 'intrinsic', 'public', 'private'].some(attribute)) return;
    for (const { name, bounds, cobounds, length, initial } of entities) {
      const symbol = this.declare(name);
      if (type?.keyword === 'type' || type?.keyword === 'class') {
        symbol.type = 'derived';
        symbol.derived = this.lookUp(referenceIn(type.arguments[0])?.name ?? '')?.defines;
      } else if (type) {
        symbol.type = type.keyword === 'doubleprecision' ? 'real' : type.keyword;
      }
      symbol.rank = (bounds ?? attribute('dimension'))?.length ?? symbol.rank;
      symbol.corank = (cobounds ?? attribute('codimension'))?.length ?? symbol.corank;
      symbol.allocatable ||= !!attribute('allocatable');
      symbol.deferredLength ||=
        symbol.type === 'character' && [length, type?.length, ...(type?.arguments ?? [])].some((given) => given?.range);
      symbol.extended ||= this.isExtendedKind(
        symbol.type === 'integer' ? initial : (type?.length ?? type?.arguments[0])?.value,
      );
      symbol.pointer ||= !!attribute('pointer');
      symbol.procedure ||= !!attribute('external') || type?.keyword === 'procedure';
    }
  }
}
