// Arranges a finished draft as program units, in the order of compilation.
import { layOut, type Code } from '../layout.js';
import { uses, type Procedure, type Scope } from './scope.js';

/** The names of ISO_FORTRAN_ENV that episodes use. */
const environmentName =
  /\b(?:(?:team|event|lock|notify)_type|atomic_\w+_kind|(?:current|parent|initial)_team|stat_\w+)\b/g;

const scratchVariables = ['integer :: id, n, p, q, i, k, stat', 'character(40) :: message'];

function definition({ head, characteristics, body }: Procedure): Code {
  return [head, [...characteristics, ...body], /\bfunction\b/.test(head) ? 'end function' : 'end subroutine'];
}

function unit(head: string, modules: readonly string[], body: Code, procedures: Code = []): string {
  const names = [...new Set([body, procedures].join().match(environmentName))];
  return layOut([
    head,
    [
      ...(names.length > 0 ? [`use, intrinsic :: iso_fortran_env, only: ${names.join(', ')}`] : []),
      ...modules.map((name) => `use ${name}`),
      'implicit none',
      ...body,
    ],
    ...(procedures.length > 0 ? ['contains', procedures] : []),
    `end ${head.split(' ')[0]}`,
  ]);
}

/** The module `workers`, with the bodies of the `separate` procedures in a submodule or in a child of that. */
function workers({ draft, random }: Scope, separate: readonly Procedure[]): string[] {
  const declared = (procedure: Procedure): Procedure => ({ ...procedure, head: `module ${procedure.head}` });
  const interfaces = separate.flatMap((one) => definition({ ...declared(one), body: [] }));
  const own = draft.procedures.filter((one) => !separate.includes(one)).flatMap(definition);
  if (separate.length === 0) return [unit('module workers', ['state'], [], own)];
  const bodies = (procedures: readonly Procedure[]): Code =>
    procedures.flatMap((one) =>
      random.chance(0.5) ? definition(declared(one)) : [`module procedure ${one.name}`, one.body, 'end procedure'],
    );
  const inParent = random.integer(1, separate.length);
  const inChild = separate.slice(inParent);
  return [
    unit('module workers', ['state'], ['interface', interfaces, 'end interface'], own),
    unit('submodule (workers) upper', [], [], bodies(separate.slice(0, inParent))),
    ...(inChild.length > 0 ? [unit('submodule (workers:upper) lower', [], [], bodies(inChild))] : []),
  ];
}

/** Procedures that are not internal reach the program's variables through the module `state`. */
export function programUnits(scope: Scope, isApart: boolean): string[] {
  const { moduleDeclarations, moduleProcedures, declarations, prologue, procedures } = scope.draft;
  const base = moduleDeclarations.length > 0 ? ['shared'] : [];
  const shared = base.map((name) =>
    unit(`module ${name}`, [], moduleDeclarations, moduleProcedures.flatMap(definition)),
  );
  const variables = [...scratchVariables, ...declarations];
  const code = ['id = this_image()', 'n = num_images()', ...prologue, ...scope.code];
  const separate = procedures.filter(() => uses(scope, 'submodules', 0.4));
  if (!isApart && separate.length === 0) {
    return [...shared, unit('program generated', base, [...variables, ...code], procedures.flatMap(definition))];
  }
  const state = unit('module state', base, variables);
  if (procedures.length === 0) return [...shared, state, unit('program generated', ['state'], code)];
  return [...shared, state, ...workers(scope, separate), unit('program generated', ['workers'], code)];
}
