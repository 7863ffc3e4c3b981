import { codeFrameColumns } from '@babel/code-frame';
import { decodeText, fromUtf8 } from '../../reference/bytes.js';
import type { Span } from '../../reference/diagnostics.js';
import { sourceText } from '../../reference/index.js';
import { nodeHost } from '../host.js';

/** A frame this wide would bury the message. */
const widestLine = 400;

export type Place = Pick<Span, 'file' | 'line' | 'column'> & Partial<Span>;

/** The source line at a place, marked and annotated; empty if the line cannot be shown. */
export function sourceFrame(place: Place, note?: string): string {
  const { file, line, column, endLine, endColumn } = place;
  const shown = sourceText(file, nodeHost)?.split(/\r\n|\r|\n/)[line - 1];
  if (shown === undefined || shown.length > widestLine) return '';
  const text = decodeText(shown);
  // A column counts bytes, and a frame's marks count characters.
  const at = (byte: number): { line: number; column: number } => ({
    line,
    column: text === shown ? byte : fromUtf8(shown.slice(0, byte - 1)).length + 1,
  });
  const marked = { start: at(column), end: endLine === line && endColumn !== undefined ? at(endColumn) : undefined };
  return `${codeFrameColumns('\n'.repeat(line - 1) + text, marked, { linesAbove: 0, linesBelow: 0, message: note })}\n`;
}
