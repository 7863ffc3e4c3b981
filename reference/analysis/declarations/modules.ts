// USE association (14.2.2).
import { Problem, reject, unsupported } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import { INTRINSIC_MODULES, UNMODELLED_MODULES } from '../intrinsics/modules.js';
import type { Exports } from '../names/names.js';
import type { Entry, Scope } from '../names/scope.js';

function exportsOf(scope: Scope, statement: ast.StatementOf<'use'>): Exports {
  const { module: name, nature } = statement;
  const module = nature === 'intrinsic' ? undefined : scope.world.modules.get(name);
  if (module === undefined) {
    if (UNMODELLED_MODULES.includes(name)) unsupported(statement, `the module ${name}`);
    const intrinsic =
      INTRINSIC_MODULES.get(name) ?? reject(statement, `there is no module named ${name} in the files given`, '14.2.2');
    for (const each of intrinsic.keys()) scope.world.definedNames.add(each);
    return (each) => intrinsic.get(each);
  }
  if (module === scope.unit) reject(statement, `the module ${name} cannot use itself`, '14.2.2');
  const { entries, access, defaultAccess, incomplete } = module.scope;
  scope.incomplete ||= incomplete;
  return (each) => ((access.get(each) ?? defaultAccess) === 'public' ? entries.get(each) : undefined);
}

export function useModule(scope: Scope, statement: ast.StatementOf<'use'>, body: readonly ast.Node[]): void {
  const { items, only, module } = statement;
  const exported = scope.world.reporter.attempt(() => exportsOf(scope, statement));
  if (exported === undefined) return void (scope.incomplete = true);
  for (const { local, remote } of items) {
    const entry = exported(remote);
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
}
