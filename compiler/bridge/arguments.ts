// Rules for coarrays and coindexed objects as actual arguments of the program's own subroutines.
import type { Reference, Statement } from './tree.js';
import { isCoindexed, isComponentSection, linksOf, shapeOf } from './designators.js';
import { callArguments, endOf, referenceIn, Refusal, splice, startOf, textOf, Violation } from './parsed.js';
import { isLocalSubstring } from './references.js';
import { deferredShape, type Context, type Piece, type Rule } from './rule.js';
import { hasComponent, typeLike, type Symbol } from './symbols.js';

function checkArgument(actual: Reference, dummy: Symbol | undefined, { scopes }: Context): void {
  const links = linksOf(actual, scopes);
  // A rewritten value cannot be defined, so a procedure must not get one where it might expect a variable.
  if (isLocalSubstring(links)) {
    throw new Refusal('a substring of a scalar coarray as an argument, unless it is in parentheses');
  }
  if (dummy && isCoindexed(actual) && hasComponent(links.at(-1)?.symbol?.derived, ({ pointer }) => pointer)) {
    throw new Violation('a coindexed argument cannot have a pointer component');
  }
  const { symbol, subscripts } = links[links.length - 1];
  const isPadded = dummy?.padded || (dummy?.type === 'complex' && dummy.corank && !dummy.rank && !dummy.allocatable);
  if (isPadded && symbol && !symbol.padded && (!subscripts || symbol.assumedShape)) {
    throw new Refusal(
      'an allocatable, a component or an element of assumed shape as the argument of a scalar complex coarray',
    );
  }
  if (dummy?.corank && isComponentSection(links, scopes)) {
    throw new Refusal('a component of an array section as the argument of a coarray');
  }
}

/** gfortran passes the value of a coindexed object, so one that is to be defined is copied in and out. */
function throughCopies(call: Statement, actuals: readonly Reference[], { line, scopes }: Context): Piece[] {
  const copyOf = (actual: Reference): string => `coracle_argument${actuals.indexOf(actual) + 1}`;
  const declare = (actual: Reference): string => {
    const { type, derived, rank = 0 } = shapeOf(actual, scopes);
    const local = textOf(line, actual).replace(/\[[^\]]*\]/, '');
    if (!type) throw new Refusal('a coindexed argument of unknown type that the subroutine may define');
    return `${typeLike(local, type, derived?.name, ':')}, allocatable :: ${copyOf(actual)}${deferredShape(rank)}`;
  };
  return [
    'block',
    ...actuals.map(declare),
    ...actuals.map((actual) => `${copyOf(actual)} = ${textOf(line, actual)}`),
    splice(line, [startOf(call), endOf(call)], actuals, copyOf),
    ...actuals.map((actual) => `${textOf(line, actual)} = ${copyOf(actual)}`),
    'end block',
  ];
}

/** The actual arguments that are designators or calls, each with its dummy argument if that is known. */
export function associatedArguments(call: Reference, context: Context): { actual: Reference; dummy?: Symbol }[] {
  const formals = context.formalsOf(call.name) ?? [];
  return (callArguments(call) ?? []).flatMap((argument, position) => {
    const formal = argument.keyword ? formals.find(([name]) => name === argument.keyword) : formals[position];
    const actual = referenceIn(argument);
    return actual ? { actual, dummy: formal?.[1] } : [];
  });
}

export const actualArguments: Rule = (statement, context) => {
  if (statement.kind !== 'call') return undefined;
  const defined = associatedArguments(statement.callee, context).flatMap(({ actual, dummy }) => {
    checkArgument(actual, dummy, context);
    return dummy?.intent?.endsWith('out') && !dummy.corank && !dummy.allocatable && isCoindexed(actual) ? actual : [];
  });
  return defined.length > 0 ? throughCopies(statement, defined, context) : undefined;
};
