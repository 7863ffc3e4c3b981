// USE association (14.2.2).
import { libraryOf } from '../../libraries.js';
import { Problem, reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { INTRINSIC_MODULES } from '../intrinsics/modules.js';
import { absentName, mayProvide, similarName } from '../names/absence.js';
import type { Exports } from '../names/names.js';
import type { Entry, Scope } from '../names/scope.js';

type Use = ast.StatementOf<'use'>;

interface Offer {
  readonly exported: Exports;
  /** Present if names may come from a module that is not given: this one, or one that it uses. */
  readonly absentSource?: (name: string) => string | undefined;
}

export function rejectUse(statement: Use, meant?: string): never {
  const { module } = statement;
  const advice = meant
    ? `did you mean ${meant}?`
    : `add its file or folder, or --external-module ${module} for a library's`;
  reject(statement, `there is no module named ${module} in the files given; ${advice}`, '14.2.2');
}

/** The main program is sure to be reached, so there any module that is no library's is a mistake. */
function absentOffer({ world, unit }: Scope, statement: Use): Offer {
  const { module, nature } = statement;
  if (!libraryOf(module) && !world.externalModules.includes(module)) {
    const meant = similarName(
      module,
      [...world.modules.keys(), ...INTRINSIC_MODULES.keys()].filter((name) => name !== unit.name),
    );
    if (unit.keyword === 'program' || nature === 'intrinsic') rejectUse(statement, meant);
    if (meant) world.misspellings.push({ user: unit, statement, meant });
  }
  return {
    exported: () => undefined,
    absentSource: (name) => (statement.only || mayProvide(module, name) ? module : undefined),
  };
}

function offerOf(scope: Scope, statement: Use): Offer {
  const { module: name, nature } = statement;
  const module = nature === 'intrinsic' ? undefined : scope.world.modules.get(name);
  if (module === undefined) {
    const intrinsic = INTRINSIC_MODULES.get(name);
    if (intrinsic === undefined) return absentOffer(scope, statement);
    for (const each of intrinsic.keys()) scope.world.definedNames.add(each);
    return { exported: (each) => intrinsic.get(each) };
  }
  if (module === scope.unit) reject(statement, `the module ${name} cannot use itself`, '14.2.2');
  scope.unit.needs.add(module);
  const { entries, access, defaultAccess, incomplete, absentUses } = module.scope;
  scope.incomplete ||= incomplete;
  const isPublic = (each: string): boolean => (access.get(each) ?? defaultAccess) === 'public';
  return {
    exported: (each) => (isPublic(each) ? entries.get(each) : undefined),
    ...(absentUses.length > 0 && {
      absentSource: (each) => (isPublic(each) ? module.scope.absentSourceOf(each) : undefined),
    }),
  };
}

function useAbsent(scope: Scope, local: string, remote: string, module: string): void {
  // An operator or assignment keeps its other meanings.
  if (local.includes('(')) return void scope.absentUses.push((name) => (name === local ? module : undefined));
  scope.entries.add(local, (place) => {
    throw absentName(place, remote, module, true);
  });
}

export function useModule(scope: Scope, statement: Use, body: readonly ast.Node[]): void {
  const { items, only, module } = statement;
  const offer = scope.world.reporter.attempt(() => offerOf(scope, statement));
  if (offer === undefined) return void (scope.incomplete = true);
  const { exported, absentSource } = offer;
  for (const { local, remote } of items) {
    const entry = exported(remote);
    const absent = entry ? undefined : absentSource?.(remote);
    if (absent) {
      useAbsent(scope, local, remote, absent);
      continue;
    }
    const reported: Entry = () => {
      throw new Problem();
    };
    scope.entries.add(local, entry ?? reported);
    if (entry || scope.incomplete) continue;
    scope.attempt(() => reject(statement, `the module ${module} has nothing public named ${remote}`, '14.2.2'));
  }
  if (only) return;
  // A name that any USE of the module lists is known only as it is listed.
  const listed = new Set(
    body.flatMap((node) =>
      node.kind === 'use' && node.module === module ? node.items.map(({ remote }) => remote) : [],
    ),
  );
  scope.entries.use((name) => (listed.has(name) ? undefined : exported(name)));
  if (absentSource) scope.absentUses.push(absentSource);
}
