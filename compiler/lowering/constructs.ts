// Executable constructs. A BLOCK for the views in a construct's head goes round the whole construct.
import type { Construct, Node, Statement, StatementOf } from '../../reference/syntax/ast.js';
import { associateAll } from '../names/associations.js';
import { innerScope } from '../names/declarations.js';
import { Scope } from '../names/scope.js';
import { isChanged, textOf } from '../source/files.js';
import { headOf, isSpecification } from '../source/tree.js';
import { critical } from './critical.js';
import { lowerSpecification } from './declarations.js';
import { controlsOf, maskedConstruct } from './masked.js';
import { endOfScope } from './scope-ends.js';
import { Site } from './site.js';
import { conditionOf, lowered, type Place } from './statements.js';
import { changeTeam } from './teams.js';

function enclose(site: Site, { sections: [{ head }], end }: Construct): void {
  if (!site.needsSetUp) return;
  const line = site.file.lineOf(head);
  line.replacement = [...site.opening, ...(line.replacement ?? [textOf(line)])];
  site.file.lineOf(end).sequel.push(...site.after, ...site.closing);
}

/** An ELSE IF that needs statements before it becomes an IF construct within an ELSE. */
function ifConstruct(place: Place, { sections, end }: Construct): void {
  const { file } = place;
  let isNested = false;
  for (const { head, body } of sections) {
    const site = new Site(place);
    if (head.kind === 'keyword' && !file.isUnread(head)) {
      const { opening, value } = head.keyword === 'else' ? { opening: [], value: '' } : conditionOf(site, head);
      if (head.keyword === 'if' && opening.length > 0) {
        file.replace(head, [...opening, `if (${value}) then`]);
        file.lineOf(end).sequel.push(...site.closing);
      } else if (opening.length > 0) {
        file.replace(head, ['else', ...opening, `if (${value}) then`]);
        file.lineOf(end).preface.unshift('end if', ...site.closing);
        isNested = true;
      } else file.replace(head, [!isNested ? site.text(head) : value ? `else if (${value}) then` : 'else']);
    }
    lowerNodes(place, body);
  }
}

/** Gives what must begin each iteration. */
function loopHead(site: Site, head: StatementOf<'do'>): { control: string; test: string[] } {
  if (head.form === 'concurrent') controlsOf(site, head);
  const condition = head.form === 'while' ? new Site(site) : undefined;
  const { opening = [], value = '' } = condition ? conditionOf(condition, head) : {};
  if (condition && opening.length > 0)
    return { control: '', test: [...opening, `if (.not. ${value}) exit`, ...condition.closing] };
  const { tokens, original } = site.file.lineOf(head);
  const last = tokens[(head.constructName ? 2 : 0) + (head.endLabel === undefined ? 0 : 1)];
  return { control: site.text(head).slice(original.text.slice(head.span.column - 1, last.end).length), test: [] };
}

/** A loop that ends at a labelled statement gets an END DO, if that statement has become several. */
function doConstruct(place: Place, head: StatementOf<'do'>, construct: Construct): void {
  const { file } = place;
  const site = new Site({ ...place, isPure: place.isPure || head.form === 'concurrent' });
  const { control, test } = loopHead(site, head);
  lowerNodes({ ...place, isPure: site.isPure }, construct.sections[0].body);
  const last = file.lineOf(construct.end);
  const needsEnd = head.endLabel !== undefined && construct.end.label === undefined && isChanged(last);
  if (needsEnd) last.sequel.push('end do');
  const text = `do${needsEnd || head.endLabel === undefined ? '' : ` ${head.endLabel}`}${control}`;
  if (needsEnd || test.length > 0 || site.text(head) !== file.parser.spelling(head))
    file.replace(head, [text, ...test], 0);
  enclose(site, construct);
}

/** ASSOCIATE, and the SELECT constructs. */
function selection(place: Place, head: Statement, construct: Construct): void {
  const [{ file }, site] = [place, new Site(place)];
  const associates = head.kind === 'keyword' && head.keyword !== 'selectcase' && !file.isUnread(head);
  if (!file.isUnread(head)) file.replace(head, [site.text(head)]);
  for (const { head: guard, body } of construct.sections) {
    const scope = associates ? new Scope(place.scope.modules, construct, place.scope) : place.scope;
    if (associates) associateAll(scope, head, guard);
    if (guard !== head && !file.isUnread(guard)) file.replace(guard, [new Site(place, true).text(guard)]);
    lowerNodes({ ...place, scope }, body);
  }
  enclose(site, construct);
}

function lowerConstruct(outer: Place, construct: Construct): void {
  const [head, { body }] = [headOf(construct), construct.sections[0]];
  const place = { ...outer, open: [...outer.open, construct] };
  if (construct.keyword === 'if') return ifConstruct(place, construct);
  if (construct.keyword === 'block') return lowerScope({ ...place, scope: innerScope(place.scope, construct) });
  if (head.kind === 'change-team') return lowerNodes({ ...place, scope: changeTeam(place, head, construct) }, body);
  if (head.kind === 'do')
    return place.file.isUnread(head) ? lowerNodes(place, body) : doConstruct(place, head, construct);
  if (head.kind === 'critical') {
    critical(place, head, construct);
    return lowerNodes(place, body);
  }
  if (construct.keyword !== 'where' && construct.keyword !== 'forall') return selection(place, head, construct);
  const site = new Site(place);
  maskedConstruct(site, construct);
  enclose(site, construct);
}

function lowerNodes(place: Place, nodes: readonly Node[]): void {
  const { file } = place;
  for (const node of nodes) {
    file.reporter.attempt(() => {
      if (isSpecification(node) || node.kind === 'data') lowerSpecification(place, node);
      else if (node.kind === 'construct') lowerConstruct(place, node);
      else if (node.kind !== 'format' && node.kind !== 'entry' && !file.isUnread(node))
        file.replace(node, lowered(place, node));
    });
  }
}

/** The declarations and statements of a program unit, subprogram or BLOCK. */
export function lowerScope(place: Place): void {
  lowerNodes(place, place.scope.construct.sections[0].body);
  endOfScope(place);
}
