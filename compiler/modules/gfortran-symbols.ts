// Reads the table of symbols in gfortran's module file, which is a tree of parenthesised lists.

export type Tree = string | Tree[];

export interface ModuleSymbol {
  readonly name: string;
  /** The module that declares it; for a submodule, the ancestor. */
  readonly origin: string;
  readonly attributes: readonly Tree[];
  readonly components: Tree;
  readonly typeSpec: Tree;
  readonly formals: Tree;
  /** Of a named constant. */
  readonly value?: Tree;
  readonly shape: Tree;
  readonly hasBindings: boolean;
}

export interface SymbolTable {
  readonly symbols: ReadonlyMap<Tree, ModuleSymbol>;
  /** A generic name may also be a type's, so a name may come twice. */
  readonly exported: readonly (readonly [string, ModuleSymbol])[];
}

function parseTree(text: string): Tree[] {
  const open: Tree[][] = [[]];
  for (const [token] of text.matchAll(/[()]|'(?:[^']|'')*'|[^\s()']+/g)) {
    if (token === '(') open.push([]);
    else if (token === ')') open[open.length - 2].push(open.pop() ?? []);
    else open[open.length - 1].push(token.startsWith("'") ? token.slice(1, -1) : token);
  }
  return open[0];
}

function symbolOf(name: Tree, module: Tree, body: Tree): ModuleSymbol {
  const fields = [...body];
  // A type has its components' access after them, unless there are none, and a constant has its value.
  if (typeof fields[2] === 'string') fields.splice(2, 1);
  const [value] = fields[0][0] === 'PARAMETER' ? fields.splice(6, 1) : [];
  const [attributes, components, typeSpec, , , formals, shape, , [finals = [], bindings = []]] = fields;
  return {
    name: String(name).toLowerCase(),
    origin: String(module).split('.')[0],
    attributes: [...attributes],
    components,
    typeSpec,
    formals,
    value,
    shape,
    hasBindings: finals.length + bindings.length > 0,
  };
}

/** Undefined if it is not of a known version. */
export function readSymbolTable(text: string): SymbolTable | undefined {
  if (!["'15'", "'16'"].some((version) => text.startsWith(`GFORTRAN module version ${version}`))) return undefined;
  const [table, names] = parseTree(text.slice(text.indexOf('\n'))).slice(-2);
  const symbols = new Map<Tree, ModuleSymbol>();
  for (let at = 0; at < table.length; at += 6)
    symbols.set(table[at], symbolOf(table[at + 1], table[at + 2], table[at + 5]));
  const exported: [string, ModuleSymbol][] = [];
  for (let at = 0; at < names.length; at += 3) {
    const symbol = symbols.get(names[at + 2]);
    if (symbol) exported.push([String(names[at]).toLowerCase(), symbol]);
  }
  return { symbols, exported };
}
