// What the generated pages share.
import { markdownTable } from 'markdown-table';
import type { Case } from '../../suite/cases.js';

/** Holds every generated page but CONFORMANCE.md. */
export const pagesFolder = 'conformance';

export const code = (text: string): string => `\`${text}\``;

export const table = (rows: string[][]): string =>
  markdownTable(
    rows.map((cells) => cells.map((cell) => cell.replaceAll('|', '\\|'))),
    { alignDelimiters: false },
  );

export const page = (blocks: readonly string[]): string => `${blocks.join('\n\n')}\n`;

/** From a page in `pagesFolder`. */
export const caseLink = ({ name }: Case): string => `[${name}](../cases/${name}.f90)`;

export const codeLines = ({ source }: Case): string[] => source.split('\n').filter((line) => !/^\s*(!|$)/.test(line));

export const smallestFirst = (cases: readonly Case[]): Case[] =>
  cases.toSorted((first, second) => codeLines(first).length - codeLines(second).length);
