// FORM TEAM, SYNC TEAM and the CHANGE TEAM construct. Its coarray associations become an ASSOCIATE construct.
import type { Construct, StatementOf } from '../../reference/syntax/ast.js';
import { associate } from '../names/associations.js';
import { Scope, type Entity } from '../names/scope.js';
import { holdsCoarrays, isAllocatable, isPointer, typeOf } from '../names/types.js';
import { hasLiteralCobounds, keeperDeclaration } from './cobounds.js';
import { outcomeOf, reporting } from './outcomes.js';
import { flag, forType, Site, when, type Context } from './site.js';

export function formTeam(site: Site, statement: StatementOf<'form-team'>): string[] {
  const { teamNumber, variable, newIndex } = statement;
  const operands = [
    site.integer(teamNumber),
    site.text(variable),
    flag(!!newIndex),
    site.integer(newIndex?.value ?? 0),
  ];
  return reporting(site, outcomeOf(site, statement), 'form_team', ...operands);
}

export const syncTeam = (site: Site, statement: StatementOf<'sync-team'>): string[] =>
  reporting(site, outcomeOf(site, statement), 'sync_team', site.text(statement.team));

function deallocatedIfOver(site: Site, name: string, entity: Entity): string[] {
  const { attributes, cobounds } = entity;
  if (attributes.has('in') || attributes.has('protected') || isPointer(entity) || entity.rank === undefined) return [];
  const isOver = (): string => site.invoke(forType('is_over', typeOf(entity)), name);
  const own = cobounds && isAllocatable(entity) ? when(isOver(), [`deallocate (${name})`]) : [];
  const statements = holdsCoarrays(entity) ? [site.call('end_team_within', name)] : own;
  const ifAllocated = when(isAllocatable(entity) ? site.intrinsic('allocated', name) : undefined, statements);
  return when(
    attributes.has('optional') && statements.length > 0 ? site.intrinsic('present', name) : undefined,
    ifAllocated,
  );
}

/** The runtime deallocates the team's other coarrays, which have no name here. */
function endTeam(site: Site, end: StatementOf<'end-change-team'>): string[] {
  const named = [...site.file.survey.words].flatMap((name) => {
    const entity = site.scope.entityNamed(name);
    return entity && (entity.cobounds || holdsCoarrays(entity)) ? deallocatedIfOver(site, name, entity) : [];
  });
  return site.wrap([...reporting(site, outcomeOf(site, end), 'end_team'), ...named, site.call('leave_team')]);
}

/** Returns the scope of the construct's block. */
export function changeTeam(context: Context, head: StatementOf<'change-team'>, construct: Construct): Scope {
  const [{ file }, { end }] = [context, construct];
  const [site, scope] = [new Site(context), new Scope(context.scope.modules, construct, context.scope)];
  const pairs = head.associations.map(({ name, cobounds, selector }) => {
    const entity = associate(scope, name, selector, cobounds);
    if (!hasLiteralCobounds(entity)) site.declarations.push(keeperDeclaration(new Site(context, true), entity));
    return `${name} => ${site.text(selector)}`;
  });
  const change = reporting(site, outcomeOf(site, head), 'change_team', site.text(head.team));
  const opening = [...site.opening, pairs.length > 0 ? `associate (${pairs.join(', ')})` : 'if (.true.) then'];
  const closing = `end ${pairs.length > 0 ? 'associate' : 'if'} ${head.constructName ?? ''}`;
  file.replace(head, [...opening, ...change], opening.length - 1);
  if (end.kind === 'end-change-team')
    file.replace(end, [closing, ...endTeam(new Site(context), end), ...site.after, ...site.closing]);
  return scope;
}
