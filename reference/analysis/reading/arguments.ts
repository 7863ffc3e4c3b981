// Lists of positional and keyword arguments or specifiers.
import type { Placed } from '../../diagnostics.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';

interface Keyed extends Placed {
  readonly keyword?: string;
  /** Set for `.NIL.`, which only holds a place. */
  readonly isOmitted?: boolean;
}

export interface Parameters {
  readonly owner: string;
  readonly names: readonly string[];
  /** How many may be given without their keywords; all, by default. */
  readonly positional?: number;
  readonly required?: readonly string[];
}

/** Reads "array dim? kind?". */
export function parameters(owner: string, list: string, positional?: number): Parameters {
  const words = list.split(' ').filter(Boolean);
  const names = words.map((word) => word.replace('?', ''));
  return { owner, names, positional, required: words.filter((word) => !word.endsWith('?')) };
}

/** Puts the arguments in the order of the names. */
export function arrange<Item extends Keyed>(
  items: readonly Item[],
  wanted: Parameters,
  place: Placed,
): (Item | undefined)[] {
  const { owner, names, positional = names.length, required = [] } = wanted;
  const arranged: (Item | undefined)[] = names.map(() => undefined);
  items.forEach((item, position) => {
    const { keyword } = item;
    if (keyword === undefined && items[position - 1]?.keyword !== undefined) {
      reject(item, 'an argument without a keyword cannot follow one that has a keyword', '15.5.1');
    }
    if (keyword === undefined && position >= positional) reject(item, `${owner} is given too many arguments`);
    const index = keyword === undefined ? position : names.indexOf(keyword);
    if (index < 0) reject(item, `${owner} has no argument named ${keyword}`);
    if (arranged[index]) reject(item, `the argument ${names[index]} of ${owner} is given twice`);
    if (!item.isOmitted) arranged[index] = item;
  });
  const missing = required.find((name) => arranged[names.indexOf(name)] === undefined);
  if (missing) reject(place, `${owner} needs its argument ${missing}`);
  return arranged;
}

export type Named<Item> = Partial<Record<string, Item>>;

export function byName<Item extends Keyed>(items: readonly Item[], wanted: Parameters, place: Placed): Named<Item> {
  const arranged = arrange(items, wanted, place);
  return Object.fromEntries(arranged.flatMap((item, index) => (item ? [[wanted.names[index], item]] : [])));
}

export function valueOf(argument: ast.Argument): ast.Expression {
  if (argument.isMultiple) reject(argument, '@ belongs only in the subscripts of an array', '9.5.3.2');
  if (argument.value === undefined || argument.range) reject(argument, 'a single value is needed here, not a range');
  return argument.value;
}

export function onlyValue(list: readonly ast.Argument[], place: Placed): ast.Expression {
  if (list.length !== 1 || list[0].keyword) reject(place, 'exactly one value is needed in these parentheses');
  return valueOf(list[0]);
}

export function plainName(expression: ast.Expression | undefined): string | undefined {
  return expression?.kind === 'reference' && expression.parts.length === 0 ? expression.name : undefined;
}

export function nameIn(argument: ast.Argument): string {
  return plainName(valueOf(argument)) ?? reject(argument, 'a name is needed here');
}

export function isStar(argument: ast.Argument | undefined): boolean {
  return argument !== undefined && (argument.range ? argument.range.to : argument.value)?.kind === 'star';
}

/** `:` or `lower:`. */
export function isOpenRange(argument: ast.Argument | undefined): boolean {
  return argument?.range !== undefined && argument.range.to === undefined;
}

export function referenceTo(name: string, { span }: Placed): ast.Reference {
  return { kind: 'reference', name, parts: [], span };
}
