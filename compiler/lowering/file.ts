// What the lowering of one source file keeps, and its ways to change that file.
import { digestOf } from '../../platform/digest.js';
import type { Placed } from '../../reference/diagnostics.js';
import { Problem, Reporter } from '../../reference/problems.js';
import type { Statement } from '../../reference/syntax/ast.js';
import type { Vendor } from '../modules/files.js';
import { keyOf, type Library } from '../modules/library.js';
import type { Scope } from '../names/scope.js';
import type { Line } from '../source/files.js';
import type { Parser } from '../source/parsing.js';
import type { Survey } from '../source/survey.js';
import { headOf, isSpecification } from '../source/tree.js';

export interface Settings {
  readonly vendor: Vendor;
  /** Every coindexed access is to be counted. */
  readonly profile: boolean;
  /** The race detector is to be told the names of coarrays, and of the copies that it cannot see. */
  readonly check?: boolean;
  readonly notesCopies?: boolean;
}

export function cannotLower({ span }: Placed, what: string): never {
  throw new Problem({ severity: 'unsupported', message: `coracle fc cannot compile ${what}`, span });
}

export class File {
  readonly reporter = new Reporter();
  /** For each procedure, the variables that nothing declares. */
  readonly implicitNames = new Map<Scope, Set<string>>();
  /** For each program unit and interface body: by module, the names that its lowered statements need. */
  private readonly needs = new Map<Scope, Map<string, Set<string>>>();
  private readonly added = new Map<Scope, Set<string>>();
  private count = 0;

  constructor(
    readonly settings: Settings,
    readonly parser: Parser,
    readonly library: Library,
    readonly survey: Survey,
    private readonly lines: ReadonlySet<Line>,
    private readonly unread: ReadonlyMap<Line, unknown>,
  ) {}

  newName(purpose: string): string {
    return `coracle_${purpose}_${++this.count}`;
  }

  lineOf(node: Placed): Line {
    return this.parser.lineOf(node);
  }

  /** Not one of a module that was compiled before. */
  owns(scope: Scope): boolean {
    return this.lines.has(this.lineOf(headOf(scope.construct)));
  }

  isUnread(statement: Statement): boolean {
    return this.unread.has(this.lineOf(statement));
  }

  /** A construct's name goes to the statement at `named`. */
  replace(statement: Statement, statements: readonly string[], named = statements.length - 1): void {
    if (statements.length === 1 && statements[0] === this.parser.spelling(statement)) return;
    const { constructName } = statement;
    this.lineOf(statement).replacement = statements.map((text, at) =>
      constructName && at === named ? `${constructName}: ${text}` : text,
    );
  }

  /** A branch to the statement comes to these first. */
  insertBefore(statement: Statement, statements: readonly string[]): void {
    const line = this.lineOf(statement);
    if (statements.length > 0)
      line.replacement = [...statements, ...(line.replacement ?? [this.parser.spelling(statement)])];
  }

  /** A main program may have no PROGRAM statement. */
  private afterHeader({ construct }: Scope): string[] {
    const head = headOf(construct);
    const { preface, sequel } = this.lineOf(head);
    return head.kind === 'keyword' && head.keyword === 'program' && !head.name ? preface : sequel;
  }

  /** Adds a statement to the end of the specification part, unless it has been added already. */
  declare(scope: Scope, text: string): void {
    const added = this.added.get(scope) ?? new Set();
    if (added.has(text)) return;
    this.added.set(scope, added.add(text));
    const last = scope.construct.sections[0].body.findLast(isSpecification);
    const statements = last ? this.lineOf(last.kind === 'construct' ? last.end : last).sequel : this.afterHeader(scope);
    statements.push(...text.split('\n'));
  }

  /** The scope has a name from that module once `writeUses` has been called for its unit. */
  use(scope: Scope, module: string, name: string): string {
    // Flang copies the dummies of a separate module procedure to a submodule's file, without their USE statements.
    const usesHost = ({ construct }: Scope): boolean => {
      const head = headOf(construct);
      return this.settings.vendor === 'flang' && head.kind === 'procedure' && head.prefixes.includes('module');
    };
    const unit =
      scope.chain.find((each) => (each.isInterfaceBody && !usesHost(each)) || each.isModule || !each.parent) ?? scope;
    const modules = this.needs.get(unit) ?? new Map<string, Set<string>>();
    // gfortran lets no submodule use an intrinsic or generic procedure by a name that it also has from its parent.
    const mayClash =
      unit.construct.keyword === 'submodule' && (module === 'coracle_intrinsics' || name === 'coracle_size_of');
    const local = mayClash ? `${name}_${digestOf(keyOf(unit.construct), 8)}` : name;
    this.needs.set(
      unit,
      modules.set(module, (modules.get(module) ?? new Set<string>()).add(mayClash ? `${local} => ${name}` : name)),
    );
    return local;
  }

  /** The names that it passes on stay public. */
  writeUses(unit: Scope, passedOn: readonly string[] = []): void {
    const needs = [...(this.needs.get(unit) ?? [])];
    this.afterHeader(unit).unshift(...needs.map(([module, names]) => `use ${module}, only: ${[...names].join(', ')}`));
    if (unit.construct.keyword !== 'module') return;
    const hidden = new Set(needs.flatMap(([, names]) => [...names]).filter((name) => !passedOn.includes(name)));
    if (hidden.size > 0) this.declare(unit, `private :: ${[...hidden].join(', ')}`);
    if (passedOn.length > 0) this.declare(unit, `public :: ${passedOn.join(', ')}`);
  }
}
