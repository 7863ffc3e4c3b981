// The text of CONFORMANCE.md.
import type { Case } from '../../suite/cases.js';
import type { Level } from '../../suite/requirements.js';
import { listTargets } from '../../targets/index.js';
import { groupBy } from '../../grouping.js';
import type { Trial } from '../results.js';
import { code, page, pagesFolder, table } from './markdown.js';
import type { Cell, Column, Publication } from './publication.js';

const introduction = `# Conformance

\`npm run conformance\` writes this page from the runs recorded in \`golden/results/\`.

## What conformance means here

A [case](docs/cases.md) is a small program about one rule of Fortran 2008, 2018 or 2023. It passes on a target if this
holds at every image count that the case lists and the target can run:

| Kind of case | It passes if |
| --- | --- |
| A conforming program | It compiles, and its output and exit status are among those that the reference allows |
| A program that breaks a constraint | The compiler gives an error or a warning at one of the lines at fault |
| A race, a deadlock or another error at run time | The reference finds it. No toolchain need do so, so the others skip it |

Failed images are optional: on a target that does not claim them, their cases are unsupported, which is not a pass.
So is a case of which the toolchain itself says that it has not implemented something.
A known deviation is a failure whose cause has been looked into, and is not a pass either.

What the standard requires is kept apart from what is only [recommended](docs/cases.md#required-and-recommended): an exit
status, speed, or the diagnosis of a rule that has no number. A toolchain that misses only that gets an advisory, which
is neither a pass nor a failure.

These figures are evidence, not a certificate:

- A language model wrote the cases and classified the failures, from their symptoms and small experiments, without
  reading the other runtimes' source. A case is listed under one cause, though it may meet several.
- The native runtime was developed against these cases, and those in \`found\` were kept because OpenCoarrays fails them.
- Only \`native\` [lowers coarrays](docs/lowering.md) before the compiler sees them, so this is not a comparison
  of runtime libraries alone.
- One fault can fail many cases, and one run can miss a fault that depends on timing.
- All runs are at \`-O2\` on one x86-64 Linux machine with two cores, so most have more images than cores.`;

function cellsOf({ cells }: Column, cases: readonly Case[]): Cell[] {
  return cases.flatMap(({ name }) => cells.get(name) ?? []);
}

const count = (cells: readonly Cell[], kind: Trial['result']): number =>
  cells.filter(({ trial }) => trial.result === kind).length;

const withLevel = (cases: readonly Case[], wanted: Level): Case[] => cases.filter(({ level }) => level === wanted);

function totals({ cases, columns }: Publication): string {
  const row = (column: Column): string[] => {
    const cells = cellsOf(column, cases);
    const counts = [
      count(cellsOf(column, withLevel(cases, 'required')), 'pass'),
      ...(['known-deviation', 'fail', 'unsupported', 'skipped'] as const).map((kind) => count(cells, kind)),
      cases.length - cells.length,
      count(cellsOf(column, withLevel(cases, 'recommended')), 'pass'),
      count(cells, 'advisory'),
      cells.filter(({ trial }) => trial.bridged).length,
    ];
    const repeat = cells.length > 0 ? Math.min(...cells.map((cell) => cell.repeat)) : 0;
    const name =
      column.target === 'reference'
        ? code(column.target)
        : `[${code(column.target)}](${pagesFolder}/${column.target}.md)`;
    return [name, column.toolchain, ...[...counts, repeat].map((number) => `${number || '-'}`)];
  };
  const head = [
    'Pass, required',
    'Known deviation',
    'Unexplained',
    'Unsupported',
    'Skipped',
    'Not run',
    'Pass, recommended',
    'Advisory',
    'Lowered',
    'Runs of each',
  ];
  return table([['Target', 'Toolchain', ...head], ...columns.map(row)]);
}

function matrix({ cases: all, columns }: Publication): string {
  const cases = withLevel(all, 'required');
  const score = (cells: readonly Cell[]): string => {
    const applicable = cells.length - count(cells, 'skipped') - count(cells, 'advisory');
    if (applicable === 0) return '-';
    if (count(cells, 'unsupported') === applicable) return 'unsupported';
    const fraction = `${count(cells, 'pass')}/${applicable}`;
    return count(cells, 'pass') === applicable ? fraction : `**${fraction}**`;
  };
  const row = ([label, group]: [string, readonly Case[]]): string[] => [
    label,
    ...columns.map((column) => score(cellsOf(column, group))),
  ];
  const features = [...groupBy(cases, ({ feature }) => feature)];
  const standards = [...groupBy(cases, ({ standard }) => `Fortran ${standard}`)].sort(([first], [second]) =>
    first.localeCompare(second),
  );
  return table([
    ['Feature', ...columns.map(({ target }) => target)],
    ...features.map(row),
    ...standards.map(row),
    row(['All', cases]),
  ]);
}

export function conformanceDocument(publication: Publication): string {
  const untried = listTargets().filter(({ shipped, definition }) => shipped && !definition.tried);
  return page([
    introduction,
    '## Totals',
    `The suite has ${publication.cases.length} cases, of which ${withLevel(publication.cases, 'recommended').length} are only recommended. [The coverage page](${pagesFolder}/coverage.md) lists the standard's numbered rules with their cases.`,
    "A toolchain's name leads to its own page: what is wrong there, the smallest case of each cause, and what to avoid.",
    totals(publication),
    `These [targets](docs/toolchains.md) have no recorded run: ${untried.map(({ name }) => code(name)).join(', ')}.`,
    '## By feature',
    'Required cases that pass, of those that were run or are unsupported. Advisories are left out. Bold marks a shortfall.',
    matrix(publication),
  ]);
}
