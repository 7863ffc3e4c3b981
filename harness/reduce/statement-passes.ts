// Ways to make a program shorter by whole statements. They need not be careful: the reference judges each result.
import type { Construct, Node, Statement } from '../../reference/syntax/ast.js';
import { constructsIn, firstLine, linesOf, without, type Listing, type Outline } from './listing.js';

/** Candidates, the most promising first. Each is made only when it is wanted. */
export type Pass = (outline: Outline) => (() => Listing)[];

const unitKeywords = ['program', 'module', 'submodule', 'procedure', 'subroutine', 'function', 'type', 'interface'];
const characterLiteral = /('[^']*'|"[^"]*")/;

const mentions = (text: string, name: string): boolean => renamed(text, name, '') !== text;

/** Replaces a name everywhere but in character literals. */
function renamed(text: string, name: string, replacement: string): string {
  const word = new RegExp(`\\b${name}\\b`, 'gi');
  return text
    .split(characterLiteral)
    .map((piece, index) => (index % 2 === 0 ? piece.replace(word, () => replacement) : piece))
    .join('');
}

const isSpecification = (node: Node): boolean =>
  node.kind === 'construct'
    ? node.keyword === 'type'
    : ['use', 'implicit', 'declaration', 'codimension'].includes(node.kind);

/** Deletes `size` neighbouring statements or constructs. It works backwards, so that uses go before definitions. */
export function deleteRuns(size: number): Pass {
  return ({ listing, units }) => {
    const bodies = [units, ...constructsIn(units).flatMap(({ sections }) => sections.map(({ body }) => body))];
    const runs = bodies.flatMap((nodes: readonly Node[]) => {
      // Without IMPLICIT NONE, deleting a declaration would change a type rather than remove a variable.
      const body = nodes.slice(nodes.findIndex(({ kind }) => kind === 'implicit') + 1);
      const ends = Array.from({ length: Math.floor(body.length / size) }, (_, index) => body.length - index * size);
      return ends.map((end) => body.slice(end - size, end));
    });
    return runs.sort((a, b) => firstLine(b[0]) - firstLine(a[0])).map((run) => () => without(listing, linesOf(run)));
  };
}

function namesDefinedBy(statement: Statement): readonly string[] {
  if ('entities' in statement) return statement.entities.map(({ name }) => name);
  if (statement.kind === 'use') return statement.items.map(({ local }) => local);
  return statement.kind === 'procedure' || statement.kind === 'type' ? [statement.name] : [];
}

/** The statement without one of the several names that it declares or imports. */
function withoutItem(text: string, statement: Statement, name: string): string | undefined {
  if (namesDefinedBy(statement).length < 2 || !namesDefinedBy(statement).includes(name)) return undefined;
  if (!('entities' in statement)) return text.replace(new RegExp(`,\\s*${name}\\s*$|\\b${name}\\s*,\\s*`, 'i'), '');
  const kept = statement.entities.filter((entity) => entity.name !== name);
  const head = text.slice(0, statement.entities[0].span.column - 1);
  return head + kept.map(({ span }) => text.slice(span.column - 1, span.endColumn - 1)).join(', ');
}

function withoutName({ listing, statements, units }: Outline, name: string): Listing {
  const trimmed = listing.map((text, line) => withoutItem(text, statements[line], name) ?? text);
  const headed = constructsIn(units).filter((construct) => mentions(trimmed[firstLine(construct)], name));
  const gone = new Set(headed.flatMap((construct) => linesOf([construct])));
  return trimmed.filter((text, line) => !gone.has(line) && !mentions(text, name));
}

/** Deletes a variable, type or procedure with every statement that names it. */
export const deleteNames: Pass = (outline) =>
  [...new Set(outline.statements.flatMap(namesDefinedBy))].reverse().map((name) => () => withoutName(outline, name));

/** Puts the value of a variable that is assigned once, and seldom used, in place of its uses. */
export const inlineVariables: Pass = (outline) => {
  const { listing, statements } = outline;
  return statements.flatMap((statement, line) => {
    if (statement.kind !== 'assignment' || statement.target.parts.length > 0) return [];
    const { target, value } = statement;
    const uses = listing.filter((text, other) => other > line && mentions(text, target.name));
    if (uses.length > 2) return [];
    const text = listing[line].slice(value.span.column - 1);
    const replacement = value.kind === 'binary' || value.kind === 'unary' ? `(${text})` : text;
    return () =>
      without(
        listing.map((one, other) => (other > line ? renamed(one, target.name, replacement) : one)),
        [line],
      );
  });
};

/** Replaces a construct by one of its blocks, drops an empty ELSE or CONTAINS, and makes an IF of one line. */
export const unwrapConstructs: Pass = ({ listing, units }) =>
  constructsIn(units).flatMap((construct) => {
    const { sections, keyword } = construct;
    const all = linesOf([construct]);
    const empty = sections.slice(1).filter(({ body }) => body.length === 0);
    const candidates = empty.map(
      ({ head }) =>
        () =>
          without(listing, [head.span.line]),
    );
    if (unitKeywords.includes(keyword)) return candidates;
    for (const kept of sections.map(({ body }) => linesOf(body))) {
      candidates.push(() =>
        without(
          listing,
          all.filter((line) => !kept.includes(line)),
        ),
      );
    }
    if (keyword === 'if' && all.length === 3) {
      candidates.push(() =>
        listing.toSpliced(
          all[0],
          3,
          listing[all[0]].replace(/then$/i, () => listing[all[1]]),
        ),
      );
    }
    return candidates;
  });

/** Moves the declarations of a BLOCK, module or subroutine to the main program, and its statements to where they run. */
function dissolve({ listing, statements }: Outline, construct: Construct, main: Construct): Listing {
  const { head, body } = construct.sections[0];
  const name = 'name' in head ? head.name : undefined;
  const dummies =
    head.kind === 'procedure' ? head.dummies.map(({ value }) => (value?.kind === 'reference' ? value.name : '')) : [];
  const own = body.filter(
    (node) => node.kind === 'construct' || !namesDefinedBy(node).some((one) => dummies.includes(one)),
  );
  const textOf = (nodes: readonly Node[]): string[] =>
    nodes.flatMap((node) => linesOf([node])).map((line) => listing[line]);
  const declarations = textOf(own.filter((node) => isSpecification(node) && node.kind !== 'implicit'));
  const actions = textOf(own.filter((node) => !isSpecification(node)));
  const firstAction = main.sections[0].body.find((node) => !isSpecification(node)) ?? main.end;
  const inside = new Set(linesOf([construct]));
  return statements.flatMap((statement, line) => {
    const before = line === firstLine(firstAction) ? declarations : [];
    if (inside.has(line))
      return [...before, ...(line === head.span.line && construct.keyword === 'block' ? actions : [])];
    if (statement.kind === 'use' && statement.module === name) return before;
    if (statement.kind !== 'call' || statement.callee.name !== name) return [...before, listing[line]];
    const [list] = statement.callee.parts;
    const actuals = list?.kind === 'parentheses' ? list.arguments : [];
    const actualText = actuals.map(({ span }) => listing[line].slice(span.column - 1, span.endColumn - 1));
    const bound = (text: string): string =>
      dummies.reduce(
        (result, dummy, index) => renamed(result, dummy, actualText.at(index)?.replace(/\([^()]*\)$/, '') ?? dummy),
        text,
      );
    return [...before, ...actions.map(bound)];
  });
}

export const dissolveScopes: Pass = (outline) => {
  const main = outline.units.find(({ keyword }) => keyword === 'program');
  const scopes = constructsIn(outline.units).filter(({ keyword }) =>
    ['block', 'module', 'subroutine'].includes(keyword),
  );
  return main ? scopes.map((construct) => () => dissolve(outline, construct, main)) : [];
};
