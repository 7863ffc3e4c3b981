// The modules that a source file can use, as syntax trees with their coarrays put back.
import type { Construct, Entity, Node, ProgramUnit } from '../../reference/syntax/ast.js';
import { unitScope } from '../names/declarations.js';
import type { Modules, Scope } from '../names/scope.js';
import type { Parser } from '../source/parsing.js';
import type { Survey } from '../source/survey.js';
import { ancestryOf, isSpecification, nameOfUnit } from '../source/tree.js';
import { borrowedIntrinsics, standardNames } from '../source/vocabulary.js';
import { companionPrefix, decodeFacts, factsPrefix, type Facts } from './facts.js';
import type { ModuleFiles } from './files.js';
import { GfortranSource, originPrefix } from './gfortran-source.js';
import { readSymbolTable } from './gfortran-symbols.js';

export interface Module {
  readonly unit: ProgramUnit;
  readonly companions: readonly string[];
}

/** Those that earlier sources of the same command define. They hide module files, which may be stale. */
export type EarlierModules = (name: string) => Module | undefined;

/** The runtime's module, as far as other modules pass its names on. */
const runtimeModule = `module coracle_runtime
use, intrinsic :: iso_fortran_env, only: ${[...standardNames].map((name) => `coracle_${name} => ${name}`).join(', ')}
end`;

/** A submodule goes by `ancestor:name`. */
export const keyOf = (unit: ProgramUnit): string => [...ancestryOf(unit).slice(0, 1), nameOfUnit(unit)].join(':');

/** The module that the paths of a unit's facts begin with. */
export const originOf = (unit: ProgramUnit): string => keyOf(unit).split(':')[0].replace(originPrefix, '');

/** Without executable statements. */
export function interfaceOnly(construct: Construct): Construct {
  const [first, contained] = construct.sections;
  const inner = contained && {
    ...contained,
    body: contained.body.map((node) => (node.kind === 'construct' ? interfaceOnly(node) : node)),
  };
  const sections = [{ ...first, body: first.body.filter(isSpecification) }];
  return { ...construct, sections: inner && construct.keyword.endsWith('module') ? [...sections, inner] : sections };
}

function declaredIn(unit: ProgramUnit): Entity[] {
  return unit.sections[0].body.flatMap((node) => (node.kind === 'declaration' ? node.entities : []));
}

function companionsOf(unit: ProgramUnit): string[] {
  const others = unit.sections[0].body.flatMap((node) =>
    node.kind === 'use' ? node.items.map(({ local }) => local) : node.kind === 'construct' ? nameOfUnit(node) : [],
  );
  return [...new Set([...declaredIn(unit).map(({ name }) => name), ...others])].filter((name) =>
    name.startsWith(companionPrefix),
  );
}

export class Library implements Modules {
  private readonly modules = new Map<string, Module>();
  private readonly scopes = new Map<string, Scope | undefined>();
  /** Those that were asked for and not found. */
  readonly missing = new Set<string>();

  constructor(
    private readonly parser: Parser,
    private readonly files: ModuleFiles,
    survey: Survey,
    earlier: EarlierModules,
  ) {
    const loaded: ProgramUnit[] = [];
    const gfortran = new GfortranSource((name) => survey.words.has(name) || borrowedIntrinsics.has(name));
    const seen = new Set(survey.defined);
    const load = (name: string, isExtended: boolean): void => {
      if (seen.has(name)) return;
      seen.add(name);
      const module = earlier(name);
      const text = module ? undefined : name === 'coracle_runtime' ? runtimeModule : files.textOf(name, isExtended);
      const table = text && files.vendor === 'gfortran' ? readSymbolTable(text) : undefined;
      const units = module ? [module.unit] : text && !text.startsWith('GFORTRAN') ? parser.parseText(name, text) : [];
      if (module) this.modules.set(name, module);
      else loaded.push(...units);
      if (table) gfortran.add(name, table, isExtended);
      else if (units.length === 0) this.missing.add(name);
      if (name.includes(':')) load(name.split(':')[0], true);
      for (const unit of units) {
        if (unit.keyword === 'submodule') load(ancestryOf(unit).join(':'), true);
        for (const used of usedIn(unit)) load(used, false);
      }
    };
    for (const name of survey.extended) load(name, true);
    for (const name of survey.used) load(name, false);
    if (gfortran.text.includes('coracle_runtime')) load('coracle_runtime', false);
    loaded.push(...parser.parseText('', gfortran.text));
    const texts = loaded
      .flatMap(declaredIn)
      .flatMap(({ name, initial }) =>
        name.startsWith(factsPrefix) && initial?.kind === 'literal' ? initial.text : [],
      );
    const facts: Facts = Object.assign({}, ...texts.map(decodeFacts));
    for (const unit of loaded)
      this.modules.set(keyOf(unit), {
        unit: this.withFacts(unit, originOf(unit), facts),
        companions: companionsOf(unit),
      });
  }

  get units(): ProgramUnit[] {
    return [...this.modules.values()].map(({ unit }) => unit);
  }

  /** Those that a USE statement in lowered source can name. */
  get usable(): string[] {
    return [...this.modules.keys()].filter((name) => !name.startsWith('coracle_') && !name.includes(':'));
  }

  /** For a module of the file that is being lowered. */
  define(scope: Scope, companions: readonly string[]): void {
    this.modules.set(keyOf(scope.construct), { unit: scope.construct, companions });
    this.scopes.set(keyOf(scope.construct), scope);
  }

  companionsOf(name: string): readonly string[] {
    return this.modules.get(name)?.companions ?? [];
  }

  scopeOf(name: string): Scope | undefined {
    const module = this.modules.get(name);
    // Noted first, in case a submodule descends from itself.
    if (module && !this.scopes.has(name)) this.scopes.set(name, undefined).set(name, unitScope(this, module.unit));
    return this.scopes.get(name);
  }

  /** The module in which a type that came by way of another was defined, if that module's file offers it too. */
  originOffering(scope: Scope, name: string): string | undefined {
    const origin = originOf(scope.construct);
    const text = this.files.vendor === 'gfortran' ? this.files.textOf(origin) : undefined;
    const offers =
      text && readSymbolTable(text)?.exported.some(([local, symbol]) => local === name && symbol.origin === origin);
    return offers ? origin : undefined;
  }

  private withFacts(construct: Construct, path: string, facts: Facts): Construct {
    const restored = (entity: Entity): Entity => {
      const spec = facts[`${path}/${entity.name}`];
      const [statement] = spec ? this.parser.parseText(path, `codimension x${spec}\nend`)[0].sections[0].body : [];
      return statement?.kind === 'codimension' ? { ...entity, cobounds: statement.entities[0].cobounds } : entity;
    };
    const patched = (node: Node): Node => {
      if (node.kind === 'construct')
        return this.withFacts(node, node.keyword === 'interface' ? path : `${path}/${nameOfUnit(node)}`, facts);
      return node.kind === 'declaration' && node.type ? { ...node, entities: node.entities.map(restored) } : node;
    };
    return { ...construct, sections: construct.sections.map(({ head, body }) => ({ head, body: body.map(patched) })) };
  }
}

function usedIn({ sections }: Construct): string[] {
  return sections
    .flatMap(({ body }) => body)
    .flatMap((node) =>
      node.kind === 'construct' ? usedIn(node) : node.kind === 'use' && node.nature !== 'intrinsic' ? node.module : [],
    );
}
