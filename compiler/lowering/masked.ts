// WHERE and FORALL, as statements and as constructs. No other statement may stand inside them, so all their views are
// made beforehand.
import type { Construct, Node, Statement, StatementOf } from '../../reference/syntax/ast.js';
import { outermost } from '../source/tree.js';
import { noteOverlap } from './overlap.js';
import type { Control, Site } from './site.js';

/** The indices and mask of a FORALL or DO CONCURRENT header, which this lowers. */
export function controlsOf(site: Site, { arguments: list, type }: StatementOf<'keyword' | 'do'>): Control[] {
  const loops = list.flatMap(({ keyword, value, range }) =>
    keyword
      ? {
          variable: keyword,
          type,
          limits: [value, range?.to, range?.stride].flatMap((limit) => (limit ? site.text(limit) : [])),
        }
      : [],
  );
  const masks = list.flatMap(({ keyword, value }) =>
    keyword || !value ? [] : { mask: site.under(loops, () => site.text(value)) },
  );
  return [...loops, ...masks];
}

const isAssignment = (node: object): node is StatementOf<'assignment'> => 'kind' in node && node.kind === 'assignment';

function prepare(site: Site, whole: Node): void {
  for (const assignment of outermost(whole, isAssignment)) {
    site.defined.add(assignment.target);
    noteOverlap(site, assignment, whole, true);
  }
}

function textOf(site: Site, statement: Statement): string {
  if (statement.kind === 'keyword' && statement.keyword === 'forall') {
    const { guarded } = statement;
    site.under(controlsOf(site, statement), () => guarded && site.text(guarded));
  }
  return site.text(statement);
}

export function maskedStatement(site: Site, statement: Statement): string[] {
  prepare(site, statement);
  return [textOf(site, statement)];
}

function lowerWithin(site: Site, node: Node): void {
  const { file } = site;
  const replace = (statement: Statement): void =>
    void (file.isUnread(statement) || file.replace(statement, [textOf(site, statement)]));
  if (node.kind !== 'construct') return replace(node);
  const [{ head, body }, ...others] = node.sections;
  replace(head);
  const controls =
    head.kind === 'keyword' && head.keyword === 'forall' && !file.isUnread(head) ? controlsOf(site, head) : [];
  site.under(controls, () =>
    [...body, ...others.flatMap((section) => [section.head, ...section.body])].forEach((inner) =>
      lowerWithin(site, inner),
    ),
  );
}

export function maskedConstruct(site: Site, construct: Construct): void {
  prepare(site, construct);
  lowerWithin(site, construct);
}
