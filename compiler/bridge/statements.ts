// Applies the rules to one statement, and to whatever they produce.
import type { Statement } from './tree.js';
import {
  allocateScalarPointer,
  allocateStructureComponent,
  endOfLocalStructures,
  lowerBoundsOfComponent,
  reallocationInHeldCoarray,
} from './allocation.js';
import { actualArguments } from './arguments.js';
import { assignment } from './assignments.js';
import { associateSections } from './associate.js';
import { typeOfCoarray, localTypes, recursiveCoarray, scalarComplexCoarray, useOfEnvironment } from './declarations.js';
import { allocateAsBytes, passAllocatableDummy, putHeldStructure } from './descriptors.js';
import { renameHidden } from './hidden-intrinsics.js';
import { hoistSubscripts, hoistValues, probeComponents } from './hoisting.js';
import { imageControl } from './image-control.js';
import { parseLine, startOf, textOf } from './parsed.js';
import { ReferenceRewriter } from './references.js';
import type { Context, Piece, Rule } from './rule.js';
import type { Scopes } from './scopes.js';
import { comparedValue, intrinsicSubroutine } from './subroutines.js';

export type FileContext = Omit<Context, 'line'>;

const rules: readonly Rule[] = [
  useOfEnvironment,
  typeOfCoarray,
  recursiveCoarray,
  scalarComplexCoarray,
  hoistSubscripts,
  associateSections,
  lowerBoundsOfComponent,
  allocateAsBytes,
  allocateStructureComponent,
  reallocationInHeldCoarray,
  localTypes,
  endOfLocalStructures,
  imageControl,
  allocateScalarPointer,
  passAllocatableDummy,
  putHeldStructure,
  actualArguments,
  intrinsicSubroutine,
  comparedValue,
  hoistValues,
  assignment,
  probeComponents,
];

/** Does the work as within the WHERE or FORALL, if the statement is one that stands on one line. */
function underMask<Result>(statement: Statement, scopes: Scopes, work: () => Result): Result {
  if (statement.kind !== 'keyword' || !statement.guarded || statement.keyword === 'if') return work();
  scopes.enter(statement.keyword);
  try {
    return work();
  } finally {
    scopes.leave(statement.keyword);
  }
}

const rewriteReferences = (line: string, statement: Statement, scopes: Scopes): string =>
  underMask(statement, scopes, () => new ReferenceRewriter(line, scopes).statement(statement));

function applyRules(statement: Statement, context: Context): Piece[] | undefined {
  if (statement.kind === 'keyword' && statement.guarded) {
    const { guarded } = statement;
    const pieces = underMask(statement, context.scopes, () => applyRules(guarded, context));
    if (pieces) return [`${context.line.slice(startOf(statement), startOf(guarded))}then`, ...pieces, 'end if'];
  }
  for (const rule of rules) {
    const pieces = rule(statement, context);
    if (pieces) return pieces;
  }
  return undefined;
}

function rewritePiece(piece: Piece, file: FileContext): string[] {
  if (typeof piece === 'function') return (piece() ?? []).flatMap((inner) => rewritePiece(inner, file));
  if (typeof piece !== 'string' && 'verbatim' in piece)
    return piece.verbatim.map((text) => renameHidden(text, file.scopes));
  const line = renameHidden(typeof piece === 'string' ? piece : piece.settled, file.scopes);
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
  const text = statement ? renameHidden(rewriteReferences(line, statement, file.scopes), file.scopes) : line;
  file.scopes.note(statement, statement ? textOf(line, statement) : line);
  return [text];
}
