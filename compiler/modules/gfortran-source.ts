// Turns gfortran's module files back into declarations, which is what Flang's are already. Only the names that a source
// file mentions are written out, with the types that they need, and only as exactly as lowering and its checks need.
//
// A module file repeats what it uses from others. So that a type stays one type, each symbol is declared once, in a
// module that stands for its origin, and the modules that were asked for only use those.
import { companionPrefix } from './facts.js';
import type { ModuleSymbol, SymbolTable, Tree } from './gfortran-symbols.js';

export const originPrefix = 'coracle_of_';

interface Unit {
  readonly origin?: string;
  readonly uses: Set<string>;
  readonly declarations: string[];
}

const attributeWords = [
  'ALLOCATABLE',
  'POINTER',
  'TARGET',
  'OPTIONAL',
  'VALUE',
  'VOLATILE',
  'ASYNCHRONOUS',
  'CONTIGUOUS',
  'PROTECTED',
];
const givenModules = ['iso_fortran_env', '__iso_c_binding', 'coracle_runtime'];

const isType = ({ attributes }: ModuleSymbol): boolean => attributes[0] === 'DERIVED';
const constantIn = (tree?: Tree): string | undefined =>
  tree?.[0] === 'CONSTANT' && tree[1][0] === 'INTEGER' ? String(tree[3]) : undefined;

function shapeOf([rank, , form, ...bounds]: Tree, isDummy: boolean): string {
  if (form === 'ASSUMED_RANK') return '(..)';
  const dimensions = Array.from({ length: Number(rank ?? 0) }, (_, at) => {
    if (form === 'DEFERRED' || form === 'ASSUMED_SHAPE') return ':';
    return isDummy && at === Number(rank) - 1
      ? '*'
      : `${constantIn(bounds[2 * at]) ?? 1}:${constantIn(bounds[2 * at + 1]) ?? 1}`;
  });
  return dimensions.length > 0 ? `(${dimensions.join(',')})` : '';
}

export class GfortranSource {
  private readonly units = new Map<string, Unit>();
  private readonly declared = new Set<string>();
  private symbols: SymbolTable['symbols'] = new Map();

  constructor(private readonly isWanted: (name: string) => boolean) {}

  get text(): string {
    const lines = [...this.units].flatMap(([head, { uses, declarations }]) => [head, ...uses, ...declarations, 'end']);
    return lines.join('\n');
  }

  /** A submodule goes by `ancestor:name`. */
  add(name: string, { symbols, exported }: SymbolTable, isExtended: boolean): void {
    const [ancestor, child] = name.split(':');
    const unit = this.unit(child ? `submodule (${ancestor}) ${child}` : `module ${name}`);
    const types = new Set(exported.filter(([, symbol]) => isType(symbol)).map(([local]) => local));
    const offer = (local: string, symbol: ModuleSymbol): unknown =>
      unit.uses.add(`use ${this.declare(symbol)}, only: ${local} => ${symbol.name}`);
    this.symbols = symbols;
    for (const [local, symbol] of exported) {
      if (!this.isWanted(local) && !local.startsWith(companionPrefix)) continue;
      if (symbol.attributes[0] === 'MODULE' || (types.has(local) && !isType(symbol))) continue;
      if (isExtended && symbol.attributes.includes('MODULE_PROCEDURE'))
        unit.declarations.push(...this.procedure(unit, symbol, 'module '));
      else offer(local, symbol);
    }
    for (const [local, symbol] of exported)
      if (isType(symbol) && this.declared.has(`${symbol.origin} ${symbol.name}`)) offer(local, symbol);
    // It uses all of ISO_FORTRAN_ENV, so it passes on the names that this gfortran lacks too.
    const isWhole = ['stat_locked', 'file_storage_size'].every((one) => exported.some(([local]) => local === one));
    if (isWhole) unit.uses.add('use, intrinsic :: iso_fortran_env');
  }

  private unit(head: string, origin?: string): Unit {
    const unit = this.units.get(head) ?? { origin, uses: new Set(), declarations: [] };
    this.units.set(head, unit);
    return unit;
  }

  /** Gives the module to use it from. */
  private declare(symbol: ModuleSymbol): string {
    const { name, origin, attributes } = symbol;
    if (givenModules.includes(origin)) return origin.replace('__', '');
    const module = originPrefix + origin;
    if (this.declared.has(`${origin} ${name}`)) return module;
    this.declared.add(`${origin} ${name}`);
    const unit = this.unit(`module ${module}`, origin);
    const lines = isType(symbol)
      ? this.type(unit, symbol)
      : attributes[0] === 'PROCEDURE'
        ? this.procedure(unit, symbol)
        : [this.object(unit, symbol)];
    unit.declarations.push(...lines);
    return module;
  }

  private typeName(unit: Unit, symbol: ModuleSymbol): string {
    const module = this.declare(symbol);
    if (symbol.origin === unit.origin) return symbol.name;
    const local = `${symbol.name}_of_${symbol.origin}`;
    unit.uses.add(`use ${module}, only: ${local} => ${symbol.name}`);
    return local;
  }

  private type(unit: Unit, { name, attributes, components, hasBindings }: ModuleSymbol): string[] {
    const own = [...components];
    const parent = attributes[6] === '0' ? undefined : this.symbols.get(own.shift()?.[2][1] ?? '');
    const head = `type${parent ? `, extends(${this.typeName(unit, parent)})` : ''} :: ${name}`;
    const lines = own
      .filter(([, component]) => !String(component).startsWith('_'))
      .map(([, component, typeSpec, shape, , , list]) =>
        this.object(unit, { name: String(component), typeSpec, shape, attributes: [...list] }),
      );
    return [head, ...lines, ...(hasBindings ? ['contains'] : []), 'end type'];
  }

  private object(
    unit: Unit,
    symbol: Pick<ModuleSymbol, 'name' | 'typeSpec' | 'shape' | 'attributes' | 'value'>,
  ): string {
    const { name, typeSpec, value } = symbol;
    let { shape, attributes } = symbol;
    const [base, kind, , , , , length] = typeSpec;
    const isDummy = attributes.includes('DUMMY');
    if (attributes.includes('PROC_POINTER'))
      return `procedure(), pointer${attributes[0] === 'PROCEDURE' && !('origin' in symbol) ? ', nopass' : ''} :: ${name}`;
    let derived = this.symbols.get(kind);
    if (base === 'CLASS' && derived?.attributes.includes('IS_CLASS')) {
      // A polymorphic entity is a container, whose first component has the shape. A dummy argument's is always a pointer.
      const [, , [, declared], inner, , , list] = derived.components[0];
      const isPointer = derived.name.endsWith('p');
      attributes = [
        ...attributes,
        ...[...list].filter((word) => word === 'ALLOCATABLE' || (word === 'POINTER' && isPointer)),
      ];
      [shape, derived] = [inner, this.symbols.get(declared)];
    }
    const isDerived = base === 'DERIVED' || base === 'CLASS';
    if (!isDerived && !['INTEGER', 'REAL', 'COMPLEX', 'LOGICAL', 'CHARACTER', 'ASSUMED'].includes(String(base)))
      return `external ${name}`;
    let type = `${base}(${kind})`;
    if (base === 'ASSUMED') type = 'type(*)';
    if (base === 'CHARACTER')
      type = `character(${typeSpec.includes('DEFERRED_CL') ? ':' : (constantIn(length[0]) ?? '*')}, ${kind})`;
    if (isDerived)
      type = `${base === 'CLASS' ? 'class' : 'type'}(${!derived || derived.attributes.includes('UNLIMITED_POLY') ? '*' : this.typeName(unit, derived)})`;
    const initial = name.startsWith(companionPrefix) && value ? `'${value[4]}'` : constantIn(value);
    const words = [
      ...attributeWords.filter((word) => attributes.includes(word)),
      ...(attributes[1] === 'UNKNOWN-INTENT' ? [] : [`intent(${attributes[1]})`]),
      ...(initial ? ['parameter'] : []),
    ];
    return `${[type, ...words].join(', ')} :: ${name}${shapeOf(shape, isDummy)}${initial ? ` = ${initial}` : ''}`;
  }

  private procedure(unit: Unit, symbol: ModuleSymbol, prefix = ''): string[] {
    const { name, attributes } = symbol;
    const keyword = ['FUNCTION', 'SUBROUTINE'].find((word) => attributes.includes(word));
    if (!keyword || attributes.includes('GENERIC') || attributes[3] === 'UNKNOWN') return [`external ${name}`];
    const formals = [...symbol.formals].map((formal) => this.symbols.get(formal));
    const prefixes = ['PURE', 'ELEMENTAL'].filter((word) => attributes.includes(word));
    if (prefixes.join() === 'ELEMENTAL') prefixes.push('IMPURE');
    const dummyProcedure = (one: ModuleSymbol): string => {
      const model = prefix ? this.symbols.get(one.typeSpec[2]) : undefined;
      return model ? `procedure(${model.name}) :: ${one.name}` : `external ${one.name}`;
    };
    const dummies = formals.flatMap((one) =>
      !one ? [] : one.attributes[0] === 'PROCEDURE' ? dummyProcedure(one) : this.object(unit, one),
    );
    const resultAttributes = attributes.filter((word) => word !== 'PROC_POINTER');
    const result = keyword === 'FUNCTION' ? [this.object(unit, { ...symbol, attributes: resultAttributes })] : [];
    const head = `${prefixes.join(' ')} ${prefix}${keyword} ${name}(${formals.map((one) => one?.name ?? '*').join(', ')})`;
    return ['interface', head, ...(prefix ? [] : ['import']), ...dummies, ...result, 'end', 'end interface'];
  }
}
