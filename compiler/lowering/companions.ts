// Gives a module the companions that modules/facts.ts describes, and lets the module's users reach them.
import { companionName, encodeFacts, type Facts } from '../modules/facts.js';
import { keyOf, originOf } from '../modules/library.js';
import { innerScope } from '../names/declarations.js';
import type { Entity, Scope } from '../names/scope.js';
import { isPointer, typeOf } from '../names/types.js';
import { constructsIn, nameOfUnit } from '../source/tree.js';
import { declareKeeper, hasLiteralCobounds } from './cobounds.js';
import type { File } from './file.js';
import { declareSharedHolders } from './holders.js';
import type { Site } from './site.js';

/** False if no module in reach has it. */
export function useCompanion({ file, scope }: Site, name: string): boolean {
  if (scope.chain.some((host) => host.isModule && file.library.companionsOf(keyOf(host.construct)).includes(name)))
    return true;
  const use = scope.chain
    .flatMap(({ uses }) => uses)
    .find(({ module }) => file.library.companionsOf(module).includes(name));
  if (use) file.use(scope, use.module, name);
  return !!use;
}

function factsOf(file: File, scope: Scope, path: string): [string, string][] {
  const specsOf = (entities: Iterable<Entity>, within: string): [string, string][] =>
    [...entities].flatMap(({ name, cobounds }) =>
      cobounds ? [[`${within}/${name}`, file.parser.spelling(cobounds)]] : [],
    );
  const [{ body }, contained] = scope.construct.sections;
  const interfaces = constructsIn(body).flatMap(({ keyword, sections }) =>
    keyword === 'interface' ? constructsIn(sections[0].body) : [],
  );
  const procedures = [...interfaces, ...constructsIn(contained?.body)].filter(({ keyword }) => keyword !== 'procedure');
  return [
    ...specsOf(scope.entities, path),
    ...scope.types.flatMap(({ name, components }) => specsOf(components.values(), `${path}/${name}`)),
    ...procedures.flatMap((procedure) =>
      specsOf(
        innerScope(scope, procedure).entities.filter(({ role }) => role),
        `${path}/${nameOfUnit(procedure)}`,
      ),
    ),
  ];
}

/** Returns their names, with those that the module passes on. */
export function addCompanions(file: File, module: Scope): string[] {
  const facts: Facts = Object.fromEntries(factsOf(file, module, originOf(module.construct)));
  const names = module.uses.flatMap((use) =>
    file.library.companionsOf(use.module).map((name) => file.use(module, use.module, name)),
  );
  if (Object.keys(facts).length > 0) {
    names.push(companionName('facts', keyOf(module.construct)));
    file.declare(module, `character(len=*), parameter :: ${names.at(-1)} = '${encodeFacts(facts)}'`);
  }
  for (const entity of module.entities) if (!hasLiteralCobounds(entity)) names.push(declareKeeper(file, entity));
  const components = module.types.flatMap((type) => [...type.components.values()]);
  for (const entity of [
    ...module.entities.filter(({ cobounds }) => cobounds),
    ...components.filter((one) => one.cobounds || isPointer(one)),
  ]) {
    const { derived } = typeOf(entity);
    if (derived?.scope && module.exported(derived.name)?.kind !== 'type')
      names.push(...declareSharedHolders(file, entity));
  }
  return [...new Set(names)];
}
