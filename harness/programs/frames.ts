import { codeFrameColumns } from '@babel/code-frame';
import type { Span } from '../../reference/diagnostics.js';
import { sourceText } from '../../reference/index.js';
import { nodeHost } from '../host.js';

/** A frame this wide would bury the message. */
const widestLine = 400;

export type Place = Pick<Span, 'file' | 'line' | 'column'> & Partial<Span>;

export function placeName({ file, line, column }: Place): string {
  return `${file}:${line}:${column}`;
}

/** The source line at a place, marked and annotated; empty if the line cannot be shown. */
export function sourceFrame(place: Place, note?: string): string {
  const { file, line, column, endLine, endColumn } = place;
  const text = sourceText(file, nodeHost);
  const shown = text?.split(/\r\n|\r|\n/)[line - 1];
  if (text === undefined || shown === undefined || shown.length > widestLine) return '';
  const end = endLine === line && endColumn !== undefined ? { line, column: endColumn } : undefined;
  const marked = { start: { line, column }, end };
  return `${codeFrameColumns(text, marked, { linesAbove: 0, linesBelow: 0, message: note })}\n`;
}
