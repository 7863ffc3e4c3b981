// Chooses the lowering of each executable statement. Any other keeps its spelling, with its operands lowered.
import type { Construct, Expression, Reference, Statement, StatementOf } from '../../reference/syntax/ast.js';
import { isIntrinsic } from '../names/designators.js';
import { argumentsOf } from '../source/tree.js';
import { intrinsicProcedures } from '../source/vocabulary.js';
import { allocate, deallocate, moveAlloc } from './allocation.js';
import { byKeyword, required } from './arguments.js';
import { assignment, isStatementFunction } from './assignment.js';
import { atomic, eventQuery } from './atomics.js';
import { broadcast, reduce, reduction } from './collectives.js';
import { maskedStatement } from './masked.js';
import { beforeJump } from './scope-ends.js';
import { Site, when, type Context } from './site.js';
import { eventPost, lock, syncAll, syncImages, syncMemory, unlock, wait } from './synchronisation.js';
import { formTeam, syncTeam } from './teams.js';

export interface Place extends Context {
  /** The constructs around the statement, from its procedure inwards. */
  readonly open: readonly Construct[];
}

function randomInit(site: Site, call: Reference): string[] {
  const given = byKeyword(call, ['repeatable', 'image_distinct']);
  const names = ['repeatable', 'image_distinct'] as const;
  return [
    site.call(
      'random_init',
      ...names.map((name) => site.intrinsic('logical', site.text(required(given[name], name, call)), '1')),
    ),
  ];
}

const subroutines = new Map<string, (site: Site, call: Reference) => string[] | undefined>([
  ...[...intrinsicProcedures].filter((name) => name.startsWith('atomic_')).map((name) => [name, atomic] as const),
  ...['co_sum', 'co_min', 'co_max'].map((name) => [name, reduction] as const),
  ['co_broadcast', broadcast],
  ['co_reduce', reduce],
  ['event_query', eventQuery],
  ['move_alloc', moveAlloc],
  ['random_init', randomInit],
]);

function call(site: Site, statement: StatementOf<'call'>): string[] {
  const { callee } = statement;
  const lower = argumentsOf(callee) && isIntrinsic(site.scope, callee.name) ? subroutines.get(callee.name) : undefined;
  return lower?.(site, callee) ?? [site.text(statement)];
}

/** gfortran 11 has no QUIET=. */
function stop(site: Site, statement: StatementOf<'stop' | 'error-stop'>): string[] {
  const { kind, stopCode, quiet } = statement;
  if (!quiet) return [site.text(statement)];
  return [
    ...when(site.text(quiet.value), [site.call('be_quiet')]),
    `${kind.replace('-', ' ')} ${stopCode ? site.text(stopCode) : ''}`,
  ];
}

const variablesIn = (item: Expression): Expression[] =>
  item.kind === 'implied-do' ? item.items.flatMap(variablesIn) : [item];

/** An input item may be a cosubscript of those after it. */
function read(site: Site, statement: StatementOf<'keyword'>): string[] {
  const [first, ...later] = statement.items ?? [];
  for (const variable of (statement.items ?? []).flatMap(variablesIn)) site.defined.add(variable);
  if (first) site.text(first);
  site.under([], () => later.map((item) => site.text(item)));
  return [site.text(statement)];
}

/** The statements that evaluate a condition and the name that then has its value, or else just its text. */
export function conditionOf(
  site: Site,
  { arguments: [condition] }: StatementOf<'keyword' | 'do'>,
): { opening: string[]; value: string } {
  const text = site.text(condition);
  if (!site.needsSetUp) return { opening: [], value: text };
  const value = site.local('logical', 'condition');
  return { opening: [...site.opening, `${value} = ${text}`, ...site.after], value };
}

function ifStatement(place: Place, statement: StatementOf<'keyword'>, guarded: Statement): string[] {
  const [site, { parser }] = [new Site(place), place.file];
  const [{ opening, value }, inner] = [conditionOf(site, statement), lowered(place, guarded)];
  const isSame = value === parser.spelling(statement.arguments[0]) && inner.join() === parser.spelling(guarded);
  return isSame ? [parser.spelling(statement)] : [...opening, ...when(value, inner), ...site.closing];
}

function keywordStatement(site: Site, statement: StatementOf<'keyword'>, { open }: Place): string[] {
  if (statement.keyword === 'where' || statement.keyword === 'forall') return maskedStatement(site, statement);
  return statement.keyword === 'read'
    ? read(site, statement)
    : [...beforeJump(site, statement, open), site.text(statement)];
}

function unwrapped(site: Site, statement: Statement, place: Place): string[] {
  switch (statement.kind) {
    case 'assignment':
      return assignment(site, statement);
    case 'call':
      return call(site, statement);
    case 'keyword':
      return keywordStatement(site, statement, place);
    case 'allocate':
      return allocate(site, statement);
    case 'deallocate':
      return deallocate(site, statement);
    case 'sync-all':
      return syncAll(site, statement);
    case 'sync-images':
      return syncImages(site, statement);
    case 'sync-memory':
      return syncMemory(site, statement);
    case 'sync-team':
      return syncTeam(site, statement);
    case 'form-team':
      return formTeam(site, statement);
    case 'event-post':
      return eventPost(site, statement);
    case 'event-wait':
    case 'notify-wait':
      return wait(site, statement);
    case 'lock':
      return lock(site, statement);
    case 'unlock':
      return unlock(site, statement);
    case 'stop':
    case 'error-stop':
      return stop(site, statement);
    case 'fail-image':
      return [site.call('fail_image')];
    default:
      return [site.text(statement)];
  }
}

/** The statements that take this one's place. */
export function lowered(place: Place, statement: Statement): string[] {
  if (statement.kind === 'keyword' && statement.keyword === 'if' && statement.guarded)
    return ifStatement(place, statement, statement.guarded);
  const site = new Site(place);
  if (statement.kind === 'assignment' && isStatementFunction(site, statement))
    return [new Site(place, true).text(statement)];
  return site.wrap(unwrapped(site, statement, place));
}
