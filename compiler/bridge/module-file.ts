// Reads the symbols of a module from gfortran's module file, a compressed tree of parenthesised lists.
import { gunzipSync } from 'node:zlib';
import { paddedSubscript, type DerivedType, type Symbol, type Symbols } from './symbols.js';

type Tree = string | Tree[];

const symbolFields = 6;

function parseTree(text: string): Tree[] {
  const open: Tree[][] = [[]];
  for (const [token] of text.matchAll(/[()]|'(?:[^']|'')*'|[^\s()']+/g)) {
    if (token === '(') open.push([]);
    else if (token === ')') open[open.length - 2].push(open.pop() ?? []);
    else open[open.length - 1].push(token.replace(/^'|'$/g, ''));
  }
  return open[0];
}

function readSymbols(sections: Tree[]): Symbols {
  const [table, exported] = sections.slice(-2);
  const entries = new Map<Tree, { name: string; module: string; body: Tree }>();
  for (let i = 0; i < table.length; i += symbolFields) {
    entries.set(table[i], {
      name: String(table[i + 1]).toLowerCase(),
      module: String(table[i + 2]),
      body: table[i + symbolFields - 1],
    });
  }
  const types = new Map<Tree, DerivedType>();

  function derivedType(id: Tree): DerivedType | undefined {
    const entry = entries.get(id);
    if (!entry || types.has(id)) return types.get(id);
    const type: DerivedType = { name: entry.name, components: new Map() };
    types.set(id, type);
    for (const [, name, typeSpec, shape, , , attributes] of entry.body[1]) {
      type.components.set(String(name), describe(attributes, typeSpec, shape));
    }
    return type;
  }

  function describe(
    attributes: Tree,
    [base, kindOrType, ...parameters]: Tree,
    [rank = '0', corank = '0', , lower]: Tree,
  ): Symbol {
    const isDerived = base === 'DERIVED' || base === 'CLASS';
    const derived = isDerived ? derivedType(kindOrType) : undefined;
    // A polymorphic entity is a container whose _data component has the attributes.
    const contained = base === 'CLASS' ? derived?.components.get('_data') : undefined;
    return (
      (contained && { ...contained, polymorphic: true }) ?? {
        type: isDerived ? 'derived' : base === 'UNKNOWN' ? undefined : String(base).toLowerCase(),
        derived,
        rank: Number(rank),
        corank: Number(corank),
        allocatable: attributes.includes('ALLOCATABLE'),
        byValue: attributes.includes('VALUE'),
        protected: attributes.includes('PROTECTED'),
        intent: String(attributes[1]).toLowerCase(),
        hasKind: base === 'INTEGER' && kindOrType !== '4',
        pointer: attributes.includes('POINTER'),
        deferredLength: parameters.includes('DEFERRED_CL'),
        ordinaryKind: (base === 'REAL' || base === 'COMPLEX') && kindOrType !== '10',
        procedure: attributes[0] === 'PROCEDURE',
        padded: base === 'COMPLEX' && Number(corank) > 0 && lower?.[3] === paddedSubscript,
      }
    );
  }

  const symbols: Symbols = new Map();
  for (let i = 0; i < exported.length; i += 3) {
    const [name, id] = [String(exported[i]).toLowerCase(), exported[i + 2]];
    const entry = entries.get(id);
    if (!entry || name.startsWith('_') || symbols.get(name)?.defines) continue;
    const { body } = entry;
    if (body[0][0] === 'DERIVED') {
      symbols.set(name, { rank: 0, corank: 0, defines: derivedType(id) });
      continue;
    }
    const isConstant = body[0][0] === 'PARAMETER';
    const symbol = describe(body[0], body[2], body[isConstant ? 7 : 6]);
    symbol.ordinaryKind ||= isConstant && symbol.type === 'integer' && body[6][3] !== '10';
    if (entry.module.endsWith('iso_fortran_env')) symbol.standardName = entry.name;
    symbol.formals = [...body[5]].map((formal) => {
      const { name: dummy = '', body: inner } = entries.get(formal) ?? {};
      return [dummy, inner ? describe(inner[0], inner[2], inner[6]) : undefined];
    });
    symbols.set(name, symbol);
  }
  return symbols;
}

/** Undefined if it is not a module file of a known version; the compiler will then have its say. */
export function readModuleFile(bytes: Uint8Array): Symbols | undefined {
  try {
    const text = gunzipSync(bytes).toString('latin1');
    if (!/^GFORTRAN module version '1[56]'/.test(text)) return undefined;
    return readSymbols(parseTree(text.slice(text.indexOf('\n'))));
  } catch {
    return undefined;
  }
}
