// USE association (14.2.2), and the merging of generic names.
import { Problem, reject, unsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { INTRINSIC_MODULES, UNMODELLED_MODULES } from './intrinsic-modules.js';
import type { Entry, Meaning, Scope } from './scope.js';

function merged(a: Meaning, b: Meaning): Meaning | undefined {
  if (a === b || (a.kind === 'intrinsic' && b.kind === 'intrinsic' && a.name === b.name)) return a;
  if (a.kind === 'intrinsic' && b.kind === 'generic') return b;
  if (a.kind === 'type' && b.kind === 'generic') return { ...b, definition: a.definition };
  if (a.kind !== 'generic') return undefined;
  if (b.kind === 'intrinsic') return a;
  if (b.kind === 'type') return { ...a, definition: b.definition };
  if (b.kind !== 'generic') return undefined;
  return { ...a, specifics: [...new Set([...a.specifics, ...b.specifics])], definition: a.definition ?? b.definition };
}

/** Adds a meaning to a name, which may have several only if it is generic. */
export function addGeneric(scope: Scope, name: string, entry: Entry): void {
  const earlier = scope.entries.get(name);
  if (earlier === undefined || earlier === entry) return void scope.entries.set(name, entry);
  // Remembered, or a chain of modules that each extend one generic would take exponential time.
  let meaning: Meaning | undefined;
  scope.entries.set(
    name,
    (place) =>
      (meaning ??=
        merged(earlier(place), entry(place)) ?? reject(place, `${name} has two meanings in this scope`, '14.2.2')),
  );
}

function exportsOf(scope: Scope, statement: ast.StatementOf<'use'>): ReadonlyMap<string, Entry> {
  const { module: name, nature } = statement;
  const module = nature === 'intrinsic' ? undefined : scope.world.modules.get(name);
  if (module === undefined) {
    if (UNMODELLED_MODULES.includes(name)) unsupported(statement, `the module ${name}`);
    return (
      INTRINSIC_MODULES.get(name) ?? reject(statement, `there is no module named ${name} in the files given`, '14.2.2')
    );
  }
  if (module === scope.unit) reject(statement, `the module ${name} cannot use itself`, '14.2.2');
  const { entries, access, defaultAccess, incomplete } = module.scope;
  scope.incomplete ||= incomplete;
  return new Map([...entries].filter(([each]) => (access.get(each) ?? defaultAccess) === 'public'));
}

export function useModule(scope: Scope, statement: ast.StatementOf<'use'>, body: readonly ast.Node[]): void {
  const { items, only, module } = statement;
  const exported = scope.world.reporter.attempt(() => exportsOf(scope, statement));
  if (exported === undefined) return void (scope.incomplete = true);
  for (const { local, remote } of items) {
    const entry = exported.get(remote);
    const reported: Entry = () => {
      throw new Problem();
    };
    addGeneric(scope, local, entry ?? reported);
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
  for (const [name, entry] of exported) {
    if (!listed.has(name)) addGeneric(scope, name, entry);
  }
}
