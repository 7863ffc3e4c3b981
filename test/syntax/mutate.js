// Seeded damage to Fortran source.
import { readdirSync, readFileSync } from 'node:fs';

function sourcesIn(path) {
  const folder = new URL(path, import.meta.url);
  return readdirSync(folder, { recursive: true })
    .filter((name) => name.endsWith('.f90') && !name.startsWith('perf'))
    .sort()
    .map((name) => readFileSync(new URL(name, folder), 'utf8').replace(/!.*/g, ''));
}

export const caseSources = sourcesIn('../../cases/');
export const serialSources = sourcesIn('../machine/programs/');

const pick = (items, number) => items[number % items.length];
const tokensOf = (source) => source.match(/\w+ *|\n *|\S */g) ?? [source];
const fragments = ['()', '(:)', '(*)', '(..)', '[1]', '(1)', '(0:-1)', '%re', '*', '-1', '0', "''", 'null()', '[1,2]'];

function replacing(pieces, at, replacement) {
  return pieces.with(at % pieces.length, replacement(pick(pieces, at))).join('');
}

const linesOf = (source) => source.split(/(?<=\n)/);

/** Each takes the source and two arbitrary numbers. */
export const mutations = [
  (source, at) => replacing(tokensOf(source), at, () => ''),
  (source, at, from) => replacing(tokensOf(source), at, () => pick(tokensOf(source), from)),
  (source, at, from) => replacing(tokensOf(source), at, (token) => token + pick(fragments, from)),
  (source, at) => replacing(linesOf(source), at, () => ''),
  (source, at, from) => replacing(linesOf(source), at, (line) => line + pick(linesOf(source), from)),
  // A name or number for another mostly keeps the syntax, and so reaches analysis and the machine.
  (source, at, from) => {
    const operands = [...source.matchAll(/(?<=[(,=%+*[-] ?)\w+/g)];
    const { index, 0: old } = pick(operands, at) ?? { index: 0, 0: '' };
    const others = [...operands.map(([text]) => text), ...fragments];
    return source.slice(0, index) + pick(others, from) + source.slice(index + old.length);
  },
];
