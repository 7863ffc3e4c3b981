// Derived types with nested allocatable components, and the serial procedures that work on their values.
import type { Code } from '../layout.js';
import { choose, freshName, subroutine, type Choices, type Scope } from './scope.js';

/** An integer part of a value, which exists if the components `guards` are allocated. All are paths from the value. */
export interface Leaf {
  readonly guards: readonly string[];
  readonly path: string;
}

/**
 * For the type T, `grow_T(x, seed)` gives a value whose very allocations depend on the seed, `digest_T(x)` is a checksum
 * of it, and `alter_T(x)` changes it in place, which shows in any value that wrongly shares its memory.
 */
export interface Tree {
  readonly name: string;
  readonly leaves: readonly Leaf[];
  /** Components that are themselves trees, and neither allocatable nor arrays. */
  readonly branches: readonly string[];
  /** It has a polymorphic part, so it may not be coindexed as a whole (C917). */
  readonly isPolymorphic: boolean;
}

/** The statements are about the component of `x`. */
interface Field {
  readonly declaration: string;
  readonly grow: Code;
  readonly digest: Code;
  readonly alter: Code;
  readonly leaves?: readonly Leaf[];
  readonly isBranch?: boolean;
  readonly isPolymorphic?: boolean;
}

type MakeField = (scope: Scope, name: string, depth: number) => Field;

const mix = (value: string): string => `h = modulo(31*h + ${value}, 10007)`;

/** The field is left unallocated for some seeds. */
function optional({ random }: Scope, name: string, field: Field): Field {
  const provided = (condition: string, code: Code): Code => [`if (${condition}) then`, code, 'end if'];
  return {
    ...field,
    grow: provided(`mod(seed, ${random.integer(3, 5)}) /= 0`, field.grow),
    digest: provided(`allocated(x%${name})`, [mix('1'), ...field.digest]),
    alter: provided(`allocated(x%${name})`, field.alter),
    leaves: field.leaves?.map(({ guards, path }) => ({ guards: [`%${name}`, ...guards], path })),
  };
}

const number: MakeField = (_, name) => ({
  declaration: `integer :: ${name}`,
  grow: [`x%${name} = seed`],
  digest: [mix(`x%${name}`)],
  alter: [`x%${name} = x%${name} + 1`],
  leaves: [{ guards: [], path: `%${name}` }],
});

const allocatableNumber: MakeField = (scope, name, depth) =>
  optional(scope, name, { ...number(scope, name, depth), declaration: `integer, allocatable :: ${name}` });

const list: MakeField = (scope, name, depth) =>
  optional(scope, name, {
    ...number(scope, name, depth),
    declaration: `integer, allocatable :: ${name}(:)`,
    grow: [`allocate (x%${name}(mod(seed, 2):mod(seed, 4) + 1))`, `x%${name}(:) = seed`, `x%${name}(1) = 5`],
    digest: [mix(`sum(x%${name}) + 7*lbound(x%${name}, 1) + size(x%${name})`)],
    leaves: [{ guards: [], path: `%${name}(:)` }],
  });

const text: MakeField = (scope, name) =>
  optional(scope, name, {
    declaration: `character(:), allocatable :: ${name}`,
    grow: [`x%${name} = repeat(achar(65 + mod(seed, 26)), mod(seed, 6))//'.'`],
    digest: [mix(`len(x%${name}) + iachar(x%${name}(1:1)) + index(x%${name}, '.')`)],
    alter: [`x%${name}(1:1) = '!'`],
  });

const below = (prefix: string, { leaves }: Tree): Leaf[] =>
  leaves.map(({ guards, path }) => ({ guards: guards.map((one) => prefix + one), path: prefix + path }));

function holding(tree: Tree, name: string, object = `x%${name}`): Field {
  return {
    declaration: `type(${tree.name}) :: ${name}`,
    grow: [`call grow_${tree.name}(${object}, seed + 1)`],
    digest: [mix(`digest_${tree.name}(${object})`)],
    alter: [`call alter_${tree.name}(${object})`],
    leaves: below(`%${name}`, tree),
    isPolymorphic: tree.isPolymorphic,
  };
}

const branch: MakeField = (scope, name, depth) => ({ ...holding(newTree(scope, depth - 1), name), isBranch: true });

const allocatableBranch: MakeField = (scope, name, depth) => {
  const tree = newTree(scope, depth - 1);
  const field = holding(tree, name);
  const declaration = `type(${tree.name}), allocatable :: ${name}`;
  return optional(scope, name, { ...field, declaration, grow: [`allocate (x%${name})`, ...field.grow] });
};

const branches: MakeField = (scope, name, depth) => {
  const tree = newTree(scope, depth - 1);
  const each = (code: Code): Code => [`do j = 1, size(x%${name})`, code, 'end do'];
  const field = holding(tree, name, `x%${name}(j)`);
  return optional(scope, name, {
    ...field,
    declaration: `type(${tree.name}), allocatable :: ${name}(:)`,
    grow: [`allocate (x%${name}(1 + mod(seed, 2)))`, ...each([`call grow_${tree.name}(x%${name}(j), seed + j)`])],
    digest: each(field.digest),
    alter: each(field.alter),
    leaves: below(`%${name}(1)`, tree),
  });
};

/** Its dynamic type depends on the seed, and the extension has an allocatable component of its own. */
const polymorphicBranch: MakeField = (scope, name, depth) => {
  const tree = newTree(scope, depth - 1);
  const wider = freshName(scope, 'wider');
  scope.draft.moduleDeclarations.push(
    `type, extends(${tree.name}) :: ${wider}`,
    ['integer, allocatable :: more(:)'],
    'end type',
  );
  const [plain, parent] = [holding(tree, name, 's'), holding(tree, name, `s%${tree.name}`)];
  const byType = (part: 'grow' | 'digest' | 'alter', more: string): Code => [
    `select type (s => x%${name})`,
    `type is (${tree.name})`,
    plain[part],
    `type is (${wider})`,
    [...parent[part], more],
    'end select',
  ];
  return optional(scope, name, {
    ...plain,
    declaration: `class(${tree.name}), allocatable :: ${name}`,
    grow: [
      `if (mod(seed, 2) == 0) allocate (x%${name})`,
      `if (mod(seed, 2) == 1) allocate (${wider} :: x%${name})`,
      ...byType('grow', 's%more = [seed, 3]'),
    ],
    digest: byType('digest', mix('sum(s%more)')),
    alter: byType('alter', 's%more(1) = s%more(1) + 1'),
    isPolymorphic: true,
  });
};

const tips: Choices<MakeField> = [[list], [list], [allocatableNumber], [text, 'deferred-length', 'characters']];
const forks: Choices<MakeField> = [[branch], [allocatableBranch], [branches], [polymorphicBranch, 'polymorphism']];

/** Defines a type whose components nest `depth` types deep. */
export function newTree(scope: Scope, depth: number): Tree {
  const { draft, random } = scope;
  const makers = random.shuffled([number, choose(scope, tips), ...(depth > 0 ? [choose(scope, forks)] : [])]);
  const fields = makers.map((make, index) => make(scope, 'uvw'[index], depth));
  const name = freshName(scope, 'tree');
  const code = (part: 'grow' | 'digest' | 'alter'): Code => fields.flatMap((field) => field[part]);
  const counter = makers.includes(branches) ? ['integer :: j'] : [];
  const x = (intent: string): string => `type(${name}), intent(${intent}) :: x`;
  draft.moduleDeclarations.push(
    `type :: ${name}`,
    fields.map(({ declaration }) => declaration),
    'end type',
  );
  draft.moduleProcedures.push(
    subroutine(`grow_${name}`, 'x, seed', [x('out'), 'integer, intent(in) :: seed'], [...counter, ...code('grow')]),
    subroutine(`alter_${name}`, 'x', [x('inout')], [...counter, ...code('alter')]),
    {
      name: `digest_${name}`,
      head: `function digest_${name}(x) result(h)`,
      characteristics: [x('in'), 'integer :: h'],
      body: [...counter, 'h = 0', ...code('digest')],
    },
  );
  return {
    name,
    leaves: fields.flatMap(({ leaves = [] }) => leaves),
    branches: fields.flatMap(({ isBranch }, index) => (isBranch ? [`%${'uvw'[index]}`] : [])),
    isPolymorphic: fields.some(({ isPolymorphic }) => isPolymorphic),
  };
}
