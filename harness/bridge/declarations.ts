// Rules for the specification part.
import type { Entity } from '../../reference/syntax/ast.js';
import { endOf, Refusal, splice, startOf, textOf } from './parsed.js';
import type { Rule } from './rule.js';
import { paddedSubscript } from './symbols.js';

/** The bridge's module has each of these, after `coracle_`. */
const missingNames = ['initial_team', 'parent_team', 'current_team', 'stat_unlocked_failed_image', 'notify_type'];

export const useOfEnvironment: Rule = (statement, { isFree }) => {
  if (statement.kind !== 'use' || statement.module !== 'iso_fortran_env') return undefined;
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

/** gfortran gives all instances of the procedure one and the same coarray. */
export const recursiveCoarray: Rule = (statement, { scopes }) => {
  if (statement.kind !== 'declaration') return undefined;
  const has = (name: string): boolean => statement.attributes.some((attribute) => attribute.name === name);
  const isShared = ({ name, cobounds }: Entity): boolean =>
    (!!cobounds || has('codimension')) && scopes.isRecursiveLocal(name);
  if (has('allocatable') && !has('save') && statement.entities.some(isShared)) {
    throw new Refusal('a local allocatable coarray of a recursive procedure');
  }
  return undefined;
};
