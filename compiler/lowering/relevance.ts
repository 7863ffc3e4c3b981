// Parsing costs more than all else, and most statements of a file have nothing to do with coarrays. So the declarations
// are parsed first, and an assignment or output statement only if it has a name that may lead to a coarray.
import type { Node, ProgramUnit, Statement } from '../../reference/syntax/ast.js';
import type { Line } from '../source/files.js';
import { looksParallel } from '../source/survey.js';
import { isName, partnerOf, type Token } from '../source/tokens.js';
import { nameIn } from '../source/tree.js';
import { standardNames } from '../source/vocabulary.js';

function isOrdinaryFrom(tokens: readonly Token[], start: number): boolean {
  const first = tokens[start]?.text;
  let next = start + 1;
  while (tokens[next]?.text === '(' || tokens[next]?.text === '%')
    next = tokens[next].text === '%' ? next + 2 : partnerOf(tokens, next, 1) + 1;
  if (isName(tokens[start]) && tokens[next]?.text === '=') return true;
  return first === 'if'
    ? next > start + 1 && isOrdinaryFrom(tokens, next)
    : ['print', 'write', 'open', 'close'].includes(first);
}

/** It neither declares anything nor shapes a construct. */
export const isOrdinary = (line: Line): boolean =>
  !line.label && isOrdinaryFrom(line.tokens, 0) && !looksParallel(line);

const statementsIn = (node: Node): Statement[] =>
  node.kind === 'construct'
    ? [...node.sections.flatMap(({ head, body }) => [head, ...body.flatMap(statementsIn)]), node.end]
    : [node];

/** The names that a statement gives to coarrays, or to what holds or stands for one of those known so far. */
function namesFrom(statement: Statement, known: ReadonlySet<string>): string[] {
  if (statement.kind === 'use') return statement.items.flatMap(({ local, remote }) => (known.has(remote) ? local : []));
  if (statement.kind === 'change-team') return statement.associations.map(({ name }) => name);
  if (statement.kind === 'keyword') return statement.arguments.flatMap(({ alias }) => alias?.name ?? []);
  if (statement.kind === 'type')
    return statement.attributes.some(({ arguments: [parent] }) => known.has(nameIn(parent?.value) ?? ''))
      ? [statement.name]
      : [];
  if (statement.kind === 'procedure')
    return statement.dummies.some(({ value }) => known.has(nameIn(value) ?? '')) ? [statement.name] : [];
  if (statement.kind !== 'declaration' && statement.kind !== 'codimension') return [];
  const { type, attributes = [] } = statement.kind === 'declaration' ? statement : {};
  const isEach = known.has(nameIn(type?.arguments[0]?.value) ?? '') || attributes.some(({ cobounds }) => cobounds);
  return statement.entities.flatMap(({ name, cobounds }) => (isEach || cobounds ? name : []));
}

/** Scopes are ignored, so there may be too many. */
function relevantNames(units: readonly Node[]): ReadonlySet<string> {
  const statements = units.flatMap(statementsIn);
  const names = new Set(standardNames);
  for (let count = 0; count < names.size;) {
    count = names.size;
    let type: string | undefined;
    for (const statement of statements) {
      type = statement.kind === 'type' ? statement.name : statement.kind === 'end' ? undefined : type;
      const found = namesFrom(statement, names);
      for (const name of type && found.length > 0 ? [type, ...found] : found) names.add(name);
    }
  }
  return names;
}

const hasImplicitNone = ({ sections: [{ body }] }: ProgramUnit): boolean =>
  body.some((node) => node.kind === 'implicit' && node.none.length !== 1);

/** Tells which ordinary statements must be parsed. The units hold all the others. */
export function relevance(units: readonly ProgramUnit[], modules: readonly ProgramUnit[]): (line: Line) => boolean {
  // Under implicit typing any statement may bring in a variable; see implicit.ts.
  const hasRules = units
    .flatMap(statementsIn)
    .some((statement) => statement.kind === 'implicit' && statement.rules.length > 0);
  if (hasRules || !units.every(hasImplicitNone)) return () => true;
  const names = relevantNames([...modules, ...units]);
  return ({ tokens }) => tokens.some(({ text }) => names.has(text));
}
