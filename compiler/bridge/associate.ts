// gfortran crashes on a name associated with a section of a coarray, or loses its place there. So the construct keeps
// only the section's subscripts, and each use of the name is spelt as a part of the coarray.
import type { Argument, Expression } from './tree.js';
import { hasVectorSubscript, isCoindexed, linksOf, type Link } from './designators.js';
import { referenceIn, replaced, textOf } from './parsed.js';
import { ReferenceRewriter } from './references.js';
import type { Context, Piece, Rule } from './rule.js';
import type { Triplet } from './symbols.js';

function coarraySection(argument: Argument, { scopes }: Context): Link | undefined {
  const reference = referenceIn(argument);
  const links = reference && !isCoindexed(reference) ? linksOf(reference, scopes) : [];
  const isSection = links.length === 1 && links[0].symbol?.corank && links[0].subscripts?.some(({ range }) => range);
  return isSection && !links[0].substring && !hasVectorSubscript(links, scopes) ? links[0] : undefined;
}

export const associateSections: Rule = (statement, context) => {
  const { line, scopes } = context;
  if (statement.kind !== 'keyword' || statement.keyword !== 'associate') return undefined;
  const argument = statement.arguments.find((one) => coarraySection(one, context));
  const link = argument && coarraySection(argument, context);
  if (!argument?.alias || !argument.value || !link?.symbol) return undefined;
  const { name, symbol, subscripts = [] } = link;
  if (symbol.association)
    return [replaced(line, statement, argument.value, new ReferenceRewriter(line, scopes).expression(argument.value))];
  const associations: string[] = [];
  const keep = (given: Expression | undefined, absent: string): string => {
    const kept = `coracle_subscript${context.nextNumber()}`;
    associations.push(`${kept} => (${given ? textOf(line, given) : absent})`);
    return kept;
  };
  const section = subscripts.map(({ value, range }, d): Triplet => {
    const first = keep(value, `lbound(${name}, ${d + 1})`);
    return range
      ? { first, last: keep(range.to, `ubound(${name}, ${d + 1})`), step: range.stride ? keep(range.stride, '') : '1' }
      : { first };
  });
  const alias = argument.alias.name;
  const declare: Piece = () => {
    const association = { selector: name, shadow: name, corank: symbol.corank, section };
    Object.assign(scopes.declare(alias), symbol, {
      rank: section.filter(({ last }) => last).length,
      allocatable: false,
      association,
    });
  };
  return [replaced(line, statement, argument, associations.join(', ')), declare];
};
