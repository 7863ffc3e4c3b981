// Enumerations, enum types and enumeration types (7.6).
import type { DerivedType } from '../../core/types.js';
import { opaqueType } from '../../library/intrinsics/ieee.js';
import { reject } from '../../problems.js';
import type { Scope } from '../names/scope.js';
import { referenceTo } from '../reading/arguments.js';
import { noteAccess } from './attributes.js';
import type * as ast from '../../syntax/ast.js';

/** Defines the type, if there is one, and gives the declaration of the enumerators as named constants. */
export function defineEnumeration(
  scope: Scope,
  { sections: [{ head, body }] }: ast.Construct,
): ast.StatementOf<'declaration'> {
  const { span } = head;
  const literal = (number: number): ast.Literal => ({ kind: 'literal', type: 'integer', text: String(number), span });
  const entities = body.flatMap((node) =>
    node.kind === 'declaration' && node.attributes[0]?.name === 'enumerator'
      ? node.entities
      : reject(head, 'an ENUM can hold only ENUMERATOR statements', '7.6'),
  );
  const parameter = { name: 'parameter', arguments: [], span };
  if ('name' in head && head.name) {
    const definition: DerivedType = {
      ...opaqueType(head.name),
      enumeration: head.kind === 'type' ? { last: entities.length } : {},
    };
    scope.entries.add(head.name, () => ({ kind: 'type', definition }));
  }
  if (head.kind === 'type') {
    noteAccess(scope, head.name, head.attributes);
    const name = referenceTo(head.name, head);
    const numbered = entities.map((entity, at): ast.Entity => {
      if (entity.initial) reject(entity, 'an enumerator of an enumeration type cannot be given a value', '7.6.2');
      return {
        ...entity,
        initial: { ...name, parts: [{ kind: 'parentheses', arguments: [{ value: literal(at + 1), span }], span }] },
      };
    });
    const type = { keyword: 'type', arguments: [{ value: name, span }], span };
    return { kind: 'declaration', type, attributes: [parameter, ...head.attributes], entities: numbered, span };
  }
  // By default, each is one more than the one before.
  const following = (before: ast.Entity | undefined): ast.Expression =>
    before
      ? { kind: 'binary', operator: '+', left: referenceTo(before.name, before), right: literal(1), span }
      : literal(0);
  const valued = entities.map((entity, at) => ({ ...entity, initial: entity.initial ?? following(entities[at - 1]) }));
  const type = { keyword: 'integer', arguments: [{ value: literal(4), span }], span };
  return { kind: 'declaration', type, attributes: [parameter], entities: valued, span };
}
