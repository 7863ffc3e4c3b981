// Applies the rules to one statement, and to whatever they produce.
import type { Statement } from '../../reference/syntax/ast.js';
import { actualArguments } from './arguments.js';
import { assignment } from './assignments.js';
import { recursiveCoarray, scalarComplexCoarray, useOfEnvironment } from './declarations.js';
import { hoistNestedReferences, probeComponents } from './hoisting.js';
import { imageControl } from './image-control.js';
import { parseLine, startOf, textOf } from './parsed.js';
import { ReferenceRewriter } from './references.js';
import type { Context, Piece, Rule } from './rule.js';
import { intrinsicSubroutine } from './subroutines.js';

export type FileContext = Omit<Context, 'line'>;

const rules: readonly Rule[] = [
  useOfEnvironment,
  recursiveCoarray,
  scalarComplexCoarray,
  hoistNestedReferences,
  imageControl,
  actualArguments,
  intrinsicSubroutine,
  assignment,
  probeComponents,
];

function applyRules(statement: Statement, context: Context): Piece[] | undefined {
  if (statement.kind === 'keyword' && statement.guarded) {
    const masks = statement.keyword !== 'if';
    if (masks) context.scopes.enter(statement.keyword);
    try {
      const pieces = applyRules(statement.guarded, context);
      const condition = context.line.slice(startOf(statement), startOf(statement.guarded));
      if (pieces) return [`${condition}then`, ...pieces, 'end if'];
    } finally {
      if (masks) context.scopes.leave(statement.keyword);
    }
  }
  for (const rule of rules) {
    const pieces = rule(statement, context);
    if (pieces) return pieces;
  }
  return undefined;
}

function rewritePiece(piece: Piece, file: FileContext): string[] {
  if (typeof piece === 'function') return (piece() ?? []).flatMap((inner) => rewritePiece(inner, file));
  const line = typeof piece === 'string' ? piece : piece.settled;
  return rewriteStatement(line, parseLine(line), file, typeof piece !== 'string');
}

/** The line has no label. */
export function rewriteStatement(
  line: string,
  statement: Statement | undefined,
  file: FileContext,
  settled = false,
): string[] {
  const pieces = statement && (settled ? probeComponents : applyRules)(statement, { ...file, line });
  if (pieces) return pieces.flatMap((piece) => rewritePiece(piece, file));
  const text = statement ? new ReferenceRewriter(line, file.scopes).statement(statement) : line;
  file.scopes.note(statement, statement ? textOf(line, statement) : line);
  return [text];
}
