// Follows declarations and scopes, one statement at a time, so that a statement it cannot read spoils nothing else.
import type { Statement, StatementOf } from './tree.js';
import { shapeOf, type Dialect } from './designators.js';
import { noteEntity } from './entities.js';
import { referenceIn } from './parsed.js';
import { ambiguouslyLaidOut, mustBeMetInCoarray, type Symbol, type Symbols } from './symbols.js';

interface Scope {
  readonly keyword: string;
  readonly symbols: Symbols;
  name?: string;
  dummies?: readonly (string | undefined)[];
  recursive?: boolean;
  pure?: boolean;
  /** Statements of the bridge's own, which go before the first executable one. */
  leader?: string[];
  /** The names that its type declarations declare. */
  readonly locals: Set<string>;
  savesAll?: boolean;
  /** Its CONTAINS has been passed. */
  hasEnded?: boolean;
  /** Declarations of the bridge's own, which follow the last specification statement. */
  trailer: string[];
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

/** The part of ISO_FORTRAN_ENV that the rules ask about. */
const environment: Symbols = new Map([
  ['stat_unlocked', { type: 'integer', rank: 0, corank: 0, standardName: 'stat_unlocked' }],
]);

export class Scopes {
  private readonly open: Scope[] = [];

  /** The statements to put after the current one, which later statements may add to. */
  trailer: string[] = [];
  /** Likewise, those to put before it. */
  leader: string[] = [];

  constructor(
    private readonly modules: Modules,
    readonly dialect: Dialect,
  ) {}

  get isMasked(): boolean {
    return this.innermost === 'where' || this.innermost === 'forall';
  }

  get isPure(): boolean {
    return this.open.some(({ pure }) => pure);
  }

  /** Adds a declaration to the innermost program unit, unless it has it already. */
  addDeclaration(text: string): void {
    const { trailer } = this.open.findLast(({ keyword }) => unitKeywords.includes(keyword)) ?? this;
    if (!trailer.includes(text)) trailer.push(text);
  }

  /** Called for executable statements: the first of each program unit is where its leader goes. */
  beginExecution(): void {
    const unit = this.open.findLast(({ keyword }) => unitKeywords.includes(keyword));
    if (unit) unit.leader ??= this.leader;
  }

  /** Has the innermost program unit begin with this statement, unless it declares the name. */
  useFirst(name: string, text: string): void {
    const position = this.open.findLastIndex(({ keyword }) => unitKeywords.includes(keyword));
    const { leader } = this.open[position];
    const isOwn = this.open
      .slice(position)
      .some(({ locals, symbols }, depth) => (depth > 0 ? symbols : locals).has(name));
    if (!isOwn && !leader?.includes(text)) leader?.push(text);
  }

  /** The unsaved local variables that go out of existence at this statement, each with its scope's trailer. */
  endingAt(statement: Statement): { name: string; symbol: Symbol; trailer: string[] }[] {
    const keyword = statement.kind === 'keyword' ? statement.keyword : undefined;
    const unit = this.open.findLastIndex((scope) => unitKeywords.includes(scope.keyword));
    const closes =
      keyword === 'contains' || (statement.kind === 'end' && ['', this.innermost].includes(statement.ends));
    const scopes = keyword === 'return' ? this.open.slice(unit) : closes ? this.open.slice(-1) : [];
    return scopes
      .filter(
        (scope) =>
          ['subroutine', 'function', 'procedure', 'block'].includes(scope.keyword) &&
          !scope.savesAll &&
          !scope.hasEnded,
      )
      .flatMap(({ symbols, locals, trailer }) =>
        [...symbols].flatMap(([name, symbol]) =>
          locals.has(name) && !symbol.isDummy && !symbol.saved ? { name, symbol, trailer } : [],
        ),
      );
  }

  /** The program unit that this statement ends, if it may have internal procedures. */
  hostEndingAt(statement: Statement): Readonly<Scope> | undefined {
    const [scope, parent] = [this.open.at(-1), this.open.at(-2)];
    const ends = statement.kind === 'end' && ['', scope?.keyword].includes(statement.ends);
    const isHost = /^(program|subroutine|function|procedure)$/.test(scope?.keyword ?? '');
    return ends && isHost && (!parent || parent.keyword.endsWith('module')) ? scope : undefined;
  }

  /** Directly, rather than in one of its internal procedures. */
  get inModuleProcedure(): boolean {
    const units = this.open.filter(({ keyword }) => unitKeywords.includes(keyword));
    return units.length === 2 && units[0].keyword.endsWith('module');
  }

  /** The keyword of the open scope that has this name. */
  ownerOf(name: string): string | undefined {
    return this.open.findLast(({ symbols }) => symbols.has(name))?.keyword;
  }

  isInside(keyword: string): boolean {
    return this.open.some((scope) => scope.keyword === keyword);
  }

  /** The names in reach, each once. */
  visible(): [string, Symbol][] {
    return [...new Map(this.open.flatMap(({ symbols }) => [...symbols]))];
  }

  get innermost(): string | undefined {
    return this.open.at(-1)?.keyword;
  }

  lookUp(name: string): Symbol | undefined {
    return this.open.findLast(({ keyword, symbols }) => keyword !== 'type' && symbols.has(name))?.symbols.get(name);
  }

  /** Whether a variable declared now belongs to each instance of a recursive procedure. */
  isRecursiveLocal(name: string): boolean {
    const unit = this.open.findLast(({ keyword }) => keyword !== 'block' && keyword !== 'associate');
    return !!unit?.recursive && !name.startsWith('coracle_') && !unit.dummies?.includes(name);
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
    this.open.push({ keyword, name, symbols, locals: new Set(), trailer: this.trailer });
  }

  /** Opens the scope of a program unit if this statement is its header. */
  enterUnit(statement: Statement | undefined, text: string): boolean {
    const header =
      statement?.kind === 'assignment' ? undefined : unreadHeaders.find(([, pattern]) => pattern.test(text));
    if (statement?.kind === 'procedure') {
      if (this.innermost) Object.assign(this.declare(statement.name), { procedure: true });
      this.enter(statement.keyword);
      Object.assign(this.open[this.open.length - 1], {
        dummies: statement.dummies.map((dummy) => referenceIn(dummy)?.name),
        recursive: statement.prefixes.includes('recursive'),
        pure:
          statement.prefixes.some((prefix) => /^(pure|elemental)$/.test(prefix)) &&
          !statement.prefixes.includes('impure'),
      });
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
    const isSpecification = ['declaration', 'use', 'implicit'].includes(statement?.kind ?? '');
    const endsType = statement?.kind === 'end' && statement.ends === 'type';
    if (isSpecification || endsType || (statement?.kind === 'keyword' && statement.keyword === 'import'))
      this.extendSpecification();
  }

  private extendSpecification(): void {
    const scope = this.open[this.open.length - 1];
    if (scope.trailer !== this.trailer) this.trailer.push(...scope.trailer.splice(0));
    scope.trailer = this.trailer;
    if (scope.keyword === 'type' || this.isInside('interface')) return;
    // Asking for its size makes the compiler lay the type out at once, in the way that it does without coarrays.
    for (const [name, symbol] of scope.symbols) {
      // The bridge's own coarrays have the types of the program's.
      if (name.startsWith('coracle_') && symbol.corank) continue;
      if (symbol.association || (!this.dialect.accessors && mustBeMetInCoarray(symbol.derived))) continue;
      for (const coarray of ambiguouslyLaidOut(name, symbol)) {
        const constant = `coracle_${this.open.length}${scope.name ?? ''}_${coarray.replaceAll('%', '_')}`.slice(0, 63);
        const text = `integer, parameter :: ${constant} = storage_size(${coarray})`;
        if (!scope.trailer.includes(text)) scope.trailer.push(text);
      }
    }
  }

  leave(ends: string): void {
    const matches = ({ keyword }: Scope): boolean => keyword === ends || (!ends && unitKeywords.includes(keyword));
    const position = this.open.findLastIndex(matches);
    if (position < 0) return;
    const [{ keyword, name, symbols }] = this.open.splice(position);
    if (keyword === 'module' && name) this.modules.define(name, symbols);
  }

  private noteConstruct({ keyword, arguments: given }: StatementOf<'keyword'>): void {
    if (keyword === 'contains') this.noteContains();
    const opened = openers[keyword];
    if (!opened) return;
    const symbols: Symbols = new Map();
    for (const { alias, value } of given) {
      if (!alias || !value) continue;
      const { type, derived, rank } = shapeOf(value, this);
      const whole = value.kind === 'reference' && value.parts.length === 0 ? value.name : undefined;
      const selected = whole ? this.lookUp(whole) : undefined;
      const { corank = 0, padded, association } = selected ?? {};
      // gfortran does not know that the name is a coarray, so the selector is used in its place.
      const selector = whole && corank ? (association ?? { selector: whole, corank, shadow: whole }) : undefined;
      const shape = { type, derived, rank: padded ? 1 : (rank ?? 0), corank };
      symbols.set(alias.name, selector ? { ...selected, ...shape, association: selector } : shape);
    }
    this.enter(opened, undefined, symbols);
  }

  private noteContains(): void {
    const scope = this.open[this.open.length - 1];
    scope.hasEnded = true;
    const type = scope.keyword === 'type' ? this.lookUp(scope.name ?? '')?.defines : undefined;
    if (type) type.isPlain = false;
  }

  private noteType({ name, attributes }: StatementOf<'type'>): void {
    const parentName = referenceIn(attributes.find((attribute) => attribute.name === 'extends')?.arguments[0])?.name;
    const parent = parentName ? this.lookUp(parentName)?.defines : undefined;
    const components: Symbols = new Map(parent?.components);
    if (parent) components.set(parent.name, { type: 'derived', derived: parent, rank: 0, corank: 0 });
    this.declare(name).defines = {
      name,
      components,
      isLocal: !this.innermost?.endsWith('module'),
      isPlain: !parentName || parent?.isPlain,
    };
    this.enter('type', name, components);
  }

  private noteUse({ module, only, items }: StatementOf<'use'>): void {
    const exported = module === 'iso_fortran_env' ? environment : this.modules.find(module);
    const { symbols } = this.open[this.open.length - 1];
    for (const [name, symbol] of only ? [] : (exported ?? [])) {
      if (!items.some(({ remote }) => remote === name)) symbols.set(name, symbol);
    }
    for (const { local, remote } of items) symbols.set(local, exported?.get(remote) ?? { rank: 0, corank: 0 });
  }

  private noteDeclaration(statement: StatementOf<'declaration'>): void {
    const { type, attributes, entities } = statement;
    const has = (name: string): boolean => attributes.some((given) => given.name === name);
    if (!type && ['import', 'intrinsic', 'public', 'private'].some(has)) return;
    const scope = this.open[this.open.length - 1];
    if (has('save') && entities.length === 0) scope.savesAll = true;
    for (const entity of entities) {
      const symbol = this.declare(entity.name);
      noteEntity(symbol, entity, statement, this);
      symbol.isDummy ||= scope.dummies?.includes(entity.name);
      if (type) scope.locals.add(entity.name);
    }
  }
}
