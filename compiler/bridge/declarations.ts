// Rules for the specification part.
import type { Attribute, Entity, TypeSpec } from './tree.js';
import { renameHidden } from './hidden-intrinsics.js';
import { endOf, referenceIn, Refusal, splice, startOf, textOf } from './parsed.js';
import type { Rule } from './rule.js';
import {
  ambiguouslyLaidOut,
  hasAllocatableText,
  hasComponent,
  mustBeMetInCoarray,
  paddedSubscript,
} from './symbols.js';

/** The bridge's module has each of these, after `coracle_`. */
const teamLevels = ['initial_team', 'parent_team', 'current_team'];
const otherNames = ['stat_unlocked_failed_image', 'notify_type'];

export const useOfEnvironment: Rule = (statement, { isFree, scopes }) => {
  if (statement.kind !== 'use' || statement.module !== 'iso_fortran_env') return undefined;
  const missingNames = scopes.dialect.teamConstructs ? otherNames : [...teamLevels, ...otherNames];
  const { only, items } = statement;
  const listed = items.filter(({ remote }) => missingNames.includes(remote));
  const implied = only
    ? []
    : missingNames.filter((name) => isFree(name) && !listed.some(({ remote }) => remote === name));
  const supplied = [...listed, ...implied.map((name) => ({ local: name, remote: name }))];
  if (supplied.length === 0) return undefined;
  const kept = items
    .filter((item) => !listed.includes(item))
    .map(({ local, remote }) => (local === remote && only ? local : `${local} => ${remote}`));
  const tail = only ? `, only: ${kept.join(', ')}` : kept.map((item) => `, ${item}`).join('');
  return [
    { settled: `use, intrinsic :: iso_fortran_env${tail}` },
    `use coracle_bridge, only: ${supplied.map(({ local, remote }) => `${local} => coracle_${remote}`).join(', ')}`,
  ];
};

/** gfortran reads and writes a temporary copy of a scalar complex coarray, so it becomes an array of one element. */
export const scalarComplexCoarray: Rule = (statement, { line, scopes }) => {
  if (statement.kind !== 'declaration' || scopes.innermost === 'type') return undefined;
  const has = (name: string): boolean => statement.attributes.some((attribute) => attribute.name === name);
  if (has('dimension') || has('allocatable')) return undefined;
  const entities = statement.entities.filter(({ name, bounds, cobounds }) => {
    const known = scopes.declaredHere(name);
    const isComplex = (statement.type?.keyword ?? known?.type) === 'complex';
    return (
      isComplex && !bounds && !known?.rank && !known?.allocatable && (cobounds || has('codimension') || known?.corank)
    );
  });
  if (entities.length === 0) return undefined;
  if (!statement.type && !has('codimension')) throw new Refusal('a scalar complex coarray declared in this way');
  const settled = splice(line, [startOf(statement), endOf(statement)], entities, (entity) =>
    textOf(line, entity).replace(/^\w+/, `$&(${paddedSubscript}:${paddedSubscript})`),
  );
  return [{ settled }, () => entities.forEach(({ name }) => (scopes.declare(name).padded = true))];
};

/**
 * gfortran gives all instances of the procedure one and the same coarray, but each its own structure. So the coarray
 * becomes a component.
 */
export const recursiveCoarray: Rule = (statement, { line, scopes }) => {
  if (statement.kind !== 'declaration') return undefined;
  const { type, attributes, entities } = statement;
  const has = (name: string): boolean => attributes.some((attribute) => attribute.name === name);
  const isShared = ({ name, cobounds }: Entity): boolean => {
    const known = scopes.declaredHere(name);
    const isCoarray = cobounds || has('codimension') || known?.corank;
    return !!isCoarray && (has('allocatable') || !!known?.allocatable) && scopes.isRecursiveLocal(name);
  };
  const shared = has('save') ? [] : entities.filter(isShared);
  if (shared.length === 0) return undefined;
  if (!type || shared.some(({ name }) => scopes.declaredHere(name))) {
    throw new Refusal('a local allocatable coarray of a recursive procedure, unless one statement declares it');
  }
  const spell = (nodes: readonly (TypeSpec | Attribute | Entity)[]): string =>
    nodes.map((node) => textOf(line, node)).join(', ');
  const ofVariable = attributes.filter(({ name }) => name === 'target' || name === 'volatile');
  const ofComponent = attributes.filter((attribute) => !ofVariable.includes(attribute));
  const others = entities.filter((entity) => !shared.includes(entity));
  const [boxType, box] = ['type', 'box'].map((role) => `coracle_${role}_${shared[0].name}`.slice(0, 63));
  return [
    ...(others.length > 0 ? [`${spell([type, ...attributes])} :: ${spell(others)}`] : []),
    `type ${boxType}`,
    `${spell([type, ...ofComponent])} :: ${spell(shared)}`,
    'end type',
    `type(${boxType})${ofVariable.map(({ name }) => `, ${name}`).join('')} :: ${box}`,
    () => {
      for (const [name, component] of scopes.lookUp(boxType)?.defines?.components ?? []) {
        const selector = `${box}%${name}`;
        Object.assign(scopes.declare(name), component, {
          association: { selector, shadow: selector, corank: component.corank },
        });
      }
    },
  ];
};

export const typeOfCoarray: Rule = (statement, { scopes }) => {
  if (statement.kind !== 'declaration' || statement.type?.keyword !== 'type') return undefined;
  const derived = scopes.lookUp(referenceIn(statement.type.arguments[0])?.name ?? '')?.defines;
  const isCoarray =
    statement.attributes.some(({ name }) => name === 'codimension') ||
    statement.entities.some(({ cobounds }) => cobounds);
  if (!isCoarray) return undefined;
  if (!scopes.dialect.accessors && hasAllocatableText(derived)) {
    throw new Refusal('a coarray with a component that is an allocatable character scalar of fixed length');
  }
  // The scalar needs the type to be met in a coarray, and an accessor needs it not to be.
  const hasScalar = hasComponent(derived, ({ allocatable, pointer, rank }) => (allocatable || pointer) && rank === 0);
  if (
    scopes.dialect.accessors &&
    derived?.isLocal &&
    hasScalar &&
    ambiguouslyLaidOut('', { derived, rank: 0, corank: 1 }).length > 0
  ) {
    throw new Refusal(
      'a coarray with an array pointer and an allocatable or pointer scalar, unless a module defines its type',
    );
  }
  return undefined;
};

/** The compiler begins with the dummy arguments of the last internal procedure, so there it meets the types in coarrays. */
export const localTypes: Rule = (statement, { line, scopes }) => {
  const host = scopes.dialect.accessors ? undefined : scopes.hostEndingAt(statement);
  const types = [...(host?.symbols ?? [])].filter(
    ([, { defines }]) => defines?.isOfCoarray && mustBeMetInCoarray(defines),
  );
  if (!host || types.length === 0) return undefined;
  const dummies = types.map((_, i) => `coracle_${i}`);
  const procedure = [
    `pure subroutine coracle_lay_out(${dummies.join(', ')})`,
    ...types.map(([name], i) => `type(${name}), intent(in), optional :: ${dummies[i]}[*]`),
    // This and the call are there to avoid warnings.
    ...dummies.map((dummy) => renameHidden(`if (present(${dummy})) continue`, scopes)),
    'end subroutine',
  ];
  host.leader?.push('if (.false.) call coracle_lay_out()');
  // CONTINUE takes the statement's label, if it has one.
  const opening = host.hasEnded ? [] : ['continue', 'contains'];
  return [...opening, { verbatim: procedure }, { settled: textOf(line, statement) }];
};
