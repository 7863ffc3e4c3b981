// Declarations lose their cobounds, and the names of ISO_FORTRAN_ENV that concern coarrays come from the runtime's module.
//
//   real :: a(n)[*]        real :: a(n); target :: a
import type { Placed } from '../../reference/diagnostics.js';
import type { Construct, Node, StatementOf } from '../../reference/syntax/ast.js';
import { innerScope } from '../names/declarations.js';
import type { Entity } from '../names/scope.js';
import { isAllocatable, typeOf } from '../names/types.js';
import { constructsIn, headOf } from '../source/tree.js';
import { intrinsicProcedures } from '../source/vocabulary.js';
import { operandsOf, spliced } from './expressions.js';
import type { File } from './file.js';
import { Site, type Context } from './site.js';

/**
 * The optimiser must not keep a coarray's value across a call, and TARGET tells it so. But TARGET costs local loops their
 * speed, and gfortran needs none on a dummy argument that may be defined, or on memory whose address the runtime has seen.
 */
export function isTarget({ settings }: File, coarray: Entity): boolean {
  const entity = coarray.partOf ?? coarray;
  const { attributes, owner, role } = entity;
  const isNeeded = role ? attributes.has('in') && !typeOf(entity).polymorphic : !isAllocatable(entity);
  return attributes.has('target') || (!owner && (settings.vendor === 'flang' || isNeeded));
}

/** A main program's variables are saved, but a compiler may still put them on the stack. */
function addAttributes({ file, scope }: Context, name: string): void {
  const entity = scope.entityNamed(name);
  if (!entity?.cobounds || entity.scope !== scope) return;
  const { attributes } = entity;
  if (isTarget(file, entity) && !attributes.has('target')) file.declare(scope, `target :: ${name}`);
  const isSaved = scope.savesAll || attributes.has('save') || attributes.has('initial') || isAllocatable(entity);
  if (scope.construct.keyword === 'program' && !isSaved) file.declare(scope, `save :: ${name}`);
}

/** The attribute with the comma before it. */
function withComma(site: Site, attribute: Placed): Placed {
  const { span } = attribute;
  return { span: { ...span, column: site.file.lineOf(attribute).original.text.lastIndexOf(',', span.column - 1) + 1 } };
}

/** Not every compiler has these names of ISO_FORTRAN_ENV. */
const newNames = ['notify_type', 'initial_team', 'parent_team', 'current_team', 'stat_unlocked_failed_image'];

/** Whether a name in an INTRINSIC, IMPORT or access statement would be unknown to the compiler. */
function isGone({ scope }: Site, keyword: string, name: string): boolean {
  if (keyword === 'intrinsic') return intrinsicProcedures.has(name);
  if (scope.lookUp(name)?.kind !== 'standard') return false;
  const isListed = scope.uses.some(({ items }) => items.some(({ local }) => local === name));
  return keyword === 'import' || (['public', 'private'].includes(keyword) && !isListed && newNames.includes(name));
}

function declaration(site: Site, statement: StatementOf<'declaration'>): string[] {
  const { type, attributes, entities } = statement;
  const keyword = type ? '' : attributes[0].name;
  const kept = entities.filter(({ name }) => !isGone(site, keyword, name));
  if (kept.length < entities.length)
    return kept.length > 0 ? [`${keyword} :: ${kept.map((one) => site.file.parser.spelling(one)).join(', ')}`] : [];
  const coarraySpecs = [
    ...attributes.flatMap((one) => (one.cobounds ? withComma(site, one) : [])),
    ...entities.flatMap(({ cobounds }) => cobounds ?? []),
  ];
  const rest = [
    type,
    attributes.filter(({ cobounds }) => !cobounds),
    entities.map((entity) => ({ ...entity, cobounds: undefined })),
  ];
  return [spliced(site, statement, [...coarraySpecs.map((spec) => [spec, ''] as const), ...operandsOf(site, rest)])];
}

function codimension(site: Site, { entities }: StatementOf<'codimension'>): string[] {
  return entities.flatMap(({ name, bounds }) =>
    bounds ? `dimension ${name}(${bounds.map((one) => site.text(one)).join(', ')})` : [],
  );
}

function use(site: Site, statement: StatementOf<'use'>): string[] {
  const { module, nature, only, items } = statement;
  const moved = items.flatMap(({ local, remote }) => {
    const meaning = site.scope.offeredBy(statement, remote);
    return meaning?.kind === 'standard' ? { local, remote: `coracle_${meaning.name}` } : [];
  });
  if (moved.length === 0) return [site.file.parser.spelling(statement)];
  const list = (some: typeof items): string =>
    some.map(({ local, remote }) => (local === remote ? local : `${local} => ${remote}`)).join(', ');
  const kept = items.filter(({ local }) => !moved.some((one) => one.local === local));
  const tail = only ? `, only: ${list(kept)}` : kept.length > 0 ? `, ${list(kept)}` : '';
  return [`use${nature ? `, ${nature} ::` : ''} ${module}${tail}`, `use coracle_runtime, only: ${list(moved)}`];
}

/** A function's type may be one of ISO_FORTRAN_ENV. */
export function lowerHeader(context: Context): void {
  const head = headOf(context.scope.construct);
  if (head.kind === 'procedure' && head.type && !context.file.isUnread(head)) {
    const site = new Site(context, true);
    context.file.replace(head, [spliced(site, head, [[head.type, site.text(head.type)]])]);
  }
}

function lowerInterfaceBody({ file, scope: host }: Context, body: Construct): void {
  const context = { file, scope: innerScope(host, body, true), isPure: true };
  lowerHeader(context);
  for (const node of body.sections[0].body) lowerSpecification(context, node);
  file.writeUses(context.scope);
}

export function lowerSpecification(context: Context, node: Node, isComponent = false): void {
  const { file } = context;
  if (node.kind === 'construct') {
    const [{ head, body }] = node.sections;
    if (node.keyword === 'interface') return constructsIn(body).forEach((inner) => lowerInterfaceBody(context, inner));
    return [head, ...body].forEach((inner) => lowerSpecification(context, inner, node.keyword === 'type'));
  }
  if (file.isUnread(node) || node.kind === 'format') return;
  const site = new Site(context, true);
  const declares = node.kind === 'declaration' || node.kind === 'codimension';
  if (declares && !isComponent) for (const { name } of node.entities) addAttributes(context, name);
  if (node.kind === 'declaration') file.replace(node, declaration(site, node));
  else if (node.kind === 'codimension') file.replace(node, codimension(site, node));
  else file.replace(node, node.kind === 'use' ? use(site, node) : [site.text(node)]);
}
