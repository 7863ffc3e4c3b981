// The card that stands for a step: its statement, a remark, and a letter if a finding names it.
import type { Step } from '../../reference/timelines.js';
import { markup, type Markup } from '../markup.js';
import { printable } from '../text.js';
import { endsSegment } from './steps.js';

export const laneWidth = 204;
const inset = 8;
const padding = 9;
const lineHeight = 15;
/** The widths of a character in the two fonts of style.ts, for wide members of each family. */
const codeAdvance = 7;
const remarkAdvance = 6;

export interface Card {
  readonly step: Step;
  readonly title: string;
  readonly code: readonly string[];
  readonly remark: readonly string[];
  readonly letter: string | undefined;
  readonly width: number;
  readonly height: number;
}

const columnsOf = (text: string): number => [...text].reduce((sum, each) => sum + (each >= '\u2e80' ? 2 : 1), 0);

function wrapped(text: string, columns: number, mostLines: number): string[] {
  const lines: string[] = [];
  let rest = printable(text).replace(/\s+/g, ' ');
  while (rest !== '' && lines.length < mostLines) {
    const fitting = [...rest].slice(0, columns);
    while (columnsOf(fitting.join('')) > columns) fitting.pop();
    let line = fitting.join('');
    if (line !== rest && lines.length === mostLines - 1) return [...lines, `${fitting.slice(0, -1).join('')}…`];
    const end = Math.max(rest.lastIndexOf(' ', line.length), line.lastIndexOf('(') + 1, line.lastIndexOf(',') + 1);
    if (line !== rest && end > columns / 3) line = rest.slice(0, end).trimEnd();
    lines.push(line);
    rest = rest.slice(line.length).trimStart();
  }
  return lines;
}

export function cardOf(step: Step, statement: string, remark = '', letter?: string): Card {
  const width = endsSegment(step) ? laneWidth : laneWidth - 2 * inset;
  const room = width - 2 * padding;
  const codeColumns = Math.floor(room / codeAdvance) - `${step.span.line} `.length;
  const isProminent = letter !== undefined || step.kind === 'error';
  const code = wrapped(statement || '…', codeColumns, isProminent ? 3 : step.kind === 'output' ? 1 : 2);
  const lines = wrapped(remark, Math.floor(room / remarkAdvance), isProminent ? 5 : 2);
  const title = `${step.span.file}:${step.span.line}: ${statement}${remark && `\n${remark}`}`;
  return { step, title, code, remark: lines, letter, width, height: (code.length + lines.length) * lineHeight + 11 };
}

export function drawCard(card: Card, centre: number, top: number, state: string): Markup {
  const { step, title, code, remark, letter, width, height } = card;
  const left = centre - width / 2;
  const baseline = (line: number): number => top + 17 + line * lineHeight;
  const indent = left + padding + `${step.span.line} `.length * codeAdvance;
  const classes = ['card', step.kind, step.isUnfinished && 'unfinished', letter && 'marked', state].filter(Boolean);
  const badge = markup`<circle class="badge" cx="${left + width - 6}" cy="${top}" r="9"/><text class="letter" x="${left + width - 6}" y="${top + 4}">${letter}</text>`;
  return markup`<g class="${classes.join(' ')}"><title>${title}</title><rect x="${left}" y="${top}" width="${width}" height="${height}" rx="${endsSegment(step) ? 13 : 4}"/><text class="code number" x="${left + padding}" y="${baseline(0)}">${step.span.line}</text>${[
    code.map((line, at) => markup`<text class="code" x="${indent}" y="${baseline(at)}">${line}</text>`),
    remark.map(
      (line, at) => markup`<text class="remark" x="${left + padding}" y="${baseline(code.length + at)}">${line}</text>`,
    ),
    letter && badge,
  ]}</g>\n`;
}
