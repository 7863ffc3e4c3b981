// What a rule is: a function from one statement to the statements that replace it.
import type { Argument, Statement } from './tree.js';
import { byKeyword, textOf } from './parsed.js';
import type { Scopes } from './scopes.js';
import type { Symbol } from './symbols.js';

/**
 * Text is offered to the rules again. In a settled statement only the references are rewritten and probed. A function runs when
 * the statements before it have been taken into the scopes, and may give more pieces. Verbatim statements are not looked at.
 */
export type Piece =
  string | { readonly settled: string } | { readonly verbatim: readonly string[] } | (() => Piece[]) | (() => void);

export interface Context {
  /** The text that the statement's spans refer to. */
  readonly line: string;
  readonly scopes: Scopes;
  /** For each open CHANGE TEAM, whether its body became a BLOCK. */
  readonly teamBlocks: boolean[];
  /** Whether the file uses this name without giving it a meaning of its own. */
  isFree(name: string): boolean;
  /** The dummy arguments of a subroutine, even of one that comes later in the file. */
  formalsOf(name: string): Symbol['formals'];
  /** For names that must differ throughout the file. */
  readonly nextNumber: () => number;
}

export type Rule = (statement: Statement, context: Context) => Piece[] | undefined;

export const valueText = (line: string, { value }: Argument): string => (value ? textOf(line, value) : '');

export const listText = (line: string, given: readonly Argument[]): string =>
  given.map((argument) => textOf(line, argument)).join(', ');

/** `(:, :)[:]`, for the declaration of an allocatable or pointer. */
export function deferredShape(rank: number, corank = 0): string {
  const colons = (count: number): string => Array(count).fill(':').join(', ');
  return `${rank ? `(${colons(rank)})` : ''}${corank ? `[${colons(corank)}]` : ''}`;
}

/** Gives the STAT= and ERRMSG= among the specifiers to statements that cannot take them. */
export function caught(pieces: Piece[], specifiers: readonly Argument[], line: string): Piece[] {
  const { stat, errmsg } = byKeyword(specifiers, []);
  if (!stat) return pieces;
  return [
    'call coracle_begin_catch()',
    ...pieces,
    'call coracle_end_catch()',
    `${valueText(line, stat)} = coracle_stat`,
    ...(errmsg ? [`call coracle_message(${valueText(line, errmsg)})`] : []),
  ];
}
