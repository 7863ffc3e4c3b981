// The compiler's one account of names. It knows only what lowering needs, so a file may hold any Fortran at all.
import type { Argument, CoarraySpec, Construct, StatementOf, TypeSpec } from '../../reference/syntax/ast.js';
import { standardNames } from '../source/vocabulary.js';

export interface DerivedType {
  readonly name: string;
  /** Absent for a type of ISO_FORTRAN_ENV, and for one whose definition is not to be had. */
  readonly scope?: Scope;
  readonly isStandard?: boolean;
  readonly parentName?: string;
  readonly components: ReadonlyMap<string, Entity>;
  readonly hasBindings?: boolean;
}

export interface DataType {
  readonly base: 'integer' | 'real' | 'complex' | 'logical' | 'character' | 'derived' | 'unlimited' | 'unknown';
  readonly derived?: DerivedType;
  readonly polymorphic?: boolean;
  readonly spec?: TypeSpec;
}

/** A variable, named constant or component. */
export interface Entity {
  readonly name: string;
  readonly scope: Scope;
  readonly owner?: DerivedType;
  /** INTENT(IN) is `in`, and so on. */
  readonly attributes: Set<string>;
  /** Undefined if it cannot be told, as for some associate names. */
  rank?: number;
  bounds?: readonly Argument[];
  cobounds?: CoarraySpec;
  spec?: TypeSpec;
  length?: Argument;
  /** The type, if that does not come from `spec` in `scope`. */
  type?: DataType;
  role?: 'dummy' | 'result' | 'associate';
  /** For an associate name: the coarray that it is part of, and the one whose cobounds it has. */
  partOf?: Entity;
  coboundsFrom?: Entity;
}

export type Meaning =
  | { readonly kind: 'object'; readonly entity: Entity }
  | { readonly kind: 'type'; readonly type: DerivedType }
  | { readonly kind: 'procedure'; readonly host?: Scope; readonly construct?: Construct }
  | { readonly kind: 'namelist' }
  | { readonly kind: 'standard'; readonly name: string };

export interface Modules {
  /** A submodule goes by `ancestor:name`. */
  scopeOf(name: string): Scope | undefined;
}

export class Scope {
  readonly names = new Map<string, Meaning>();
  readonly uses: StatementOf<'use'>[] = [];
  readonly access = new Map<string, string>();
  /** By initial letter. */
  readonly implicit = new Map<string, TypeSpec>();
  defaultAccess = 'public';
  savesAll = false;
  hasImplicitNone = false;
  private isSearching = false;

  constructor(
    readonly modules: Modules,
    readonly construct: Construct,
    readonly parent?: Scope,
    readonly isInterfaceBody = false,
  ) {}

  get isModule(): boolean {
    return this.construct.keyword.endsWith('module');
  }

  get entities(): Entity[] {
    return [...this.names.values()].flatMap((meaning) => (meaning.kind === 'object' ? meaning.entity : []));
  }

  get types(): DerivedType[] {
    return [...this.names.values()].flatMap((meaning) => (meaning.kind === 'type' ? meaning.type : []));
  }

  /** This scope and its hosts, from the inside out. */
  get chain(): Scope[] {
    return [this, ...(this.parent?.chain ?? [])];
  }

  get hasImplicitTyping(): boolean {
    return !this.hasImplicitNone && (this.implicit.size > 0 || (this.parent?.hasImplicitTyping ?? true));
  }

  lookUp(name: string): Meaning | undefined {
    return this.lookUpLocally(name) ?? this.parent?.lookUp(name);
  }

  entityNamed(name: string): Entity | undefined {
    const meaning = this.lookUp(name);
    return meaning?.kind === 'object' ? meaning.entity : undefined;
  }

  exported(name: string): Meaning | undefined {
    return (this.access.get(name) ?? this.defaultAccess) === 'public' ? this.lookUpLocally(name) : undefined;
  }

  /** What a module gives to a USE statement under that name. */
  offeredBy({ module, nature }: StatementOf<'use'>, name: string): Meaning | undefined {
    const scope = nature === 'intrinsic' ? undefined : this.modules.scopeOf(module);
    if (scope) return scope.exported(name);
    return module === 'iso_fortran_env' && standardNames.has(name) ? { kind: 'standard', name } : undefined;
  }

  /** A generic name may also be a type's, and then the type matters. */
  private lookUpLocally(name: string): Meaning | undefined {
    const own = this.names.get(name);
    if ((own && own.kind !== 'procedure') || this.isSearching) return own;
    this.isSearching = true;
    const used = this.uses.flatMap((use) => this.usedAs(use, name) ?? []);
    this.isSearching = false;
    return used.find(({ kind }) => kind === 'type') ?? own ?? used[0];
  }

  private usedAs(use: StatementOf<'use'>, name: string): Meaning | undefined {
    const item = use.items.find(({ local }) => local === name);
    if (item) return this.offeredBy(use, item.remote);
    const isRenamed = (): boolean =>
      this.uses.some(({ module, items }) => module === use.module && items.some(({ remote }) => remote === name));
    return use.only || isRenamed() ? undefined : this.offeredBy(use, name);
  }
}
