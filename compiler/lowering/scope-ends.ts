// A local allocatable coarray ends with its procedure or BLOCK, and the images meet before the compiler deallocates it.
// After any other way out, such as ERR=, they meet when its memory is freed.
import type { Construct, Node, Statement } from '../../reference/syntax/ast.js';
import type { Scope } from '../names/scope.js';
import { isPointer } from '../names/types.js';
import { headOf } from '../source/tree.js';
import { ending } from './allocation.js';
import { Site, type Context } from './site.js';

const endsVariables = ({ construct, savesAll }: Scope): boolean =>
  ['block', 'subroutine', 'function', 'procedure'].includes(construct.keyword) && !savesAll;

function leaving(site: Site, scopes: readonly Scope[]): string[] {
  const locals = scopes.filter(endsVariables).flatMap(({ entities }) => entities);
  const endings = locals
    .filter(
      (entity) =>
        !entity.role &&
        !isPointer(entity) &&
        !['save', 'initial', 'parameter', 'external'].some((one) => entity.attributes.has(one)),
    )
    .filter((entity) => !site.isPure && site.scope.entityNamed(entity.name) === entity)
    .flatMap((entity) => ending(site, { last: { entity, name: entity.name }, reference: entity.name }));
  return endings.length > 0 ? [...endings, site.call('leave_scope')] : [];
}

export function endOfScope(context: Context): void {
  const { file, scope } = context;
  const { sections, end } = scope.construct;
  const statements = leaving(new Site(context), [scope]);
  if (statements.length === 0) return;
  // A branch to END must come here too.
  const last = sections[1]?.head ?? end;
  const { label } = file.lineOf(end);
  file.lineOf(end).label = '';
  file.lineOf(last).label ||= label;
  file.insertBefore(last, statements);
}

const holdsLabel = (node: Node, label: number): boolean =>
  node.kind === 'construct'
    ? node.end.label === label ||
      node.sections.some(({ body }) =>
        body.some((inner) => holdsLabel(inner, label) || (inner.kind === 'construct' && headOf(inner).label === label)),
      )
    : node.label === label;

/** What goes before RETURN, EXIT, CYCLE or GO TO. `open` has the constructs around it, from the procedure inwards. */
export function beforeJump(site: Site, statement: Statement, open: readonly Construct[]): string[] {
  if (statement.kind !== 'keyword' || !['return', 'exit', 'cycle', 'goto'].includes(statement.keyword)) return [];
  const { keyword, name } = statement;
  const isTarget = (construct: Construct): boolean =>
    keyword === 'goto'
      ? holdsLabel(construct, Number(name))
      : name
        ? headOf(construct).constructName === name
        : construct.keyword === 'do';
  const left =
    keyword === 'return' ? open : open.slice(Math.max(1, open.findLastIndex(isTarget) + Number(keyword === 'goto')));
  return leaving(
    site,
    site.scope.chain.filter(({ construct }) => left.includes(construct)),
  );
}
