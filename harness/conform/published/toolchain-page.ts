// A toolchain's own page: what is wrong, the smallest case that shows it, and what a programmer should avoid.
import { groupBy } from '../../grouping.js';
import type { Case } from '../../suite/cases.js';
import { counted } from '../../text.js';
import type { Trial } from '../results.js';
import { caseLink, code, codeLines, page, smallestFirst, table } from './markdown.js';
import type { Column } from './publication.js';

interface Hit {
  readonly item: Case;
  readonly trial: Trial;
}

interface Section {
  readonly title: string;
  readonly introduction: string;
  readonly holds: (hit: Hit) => boolean;
  /** Whether a programmer can act on its causes one by one. */
  readonly advises?: true;
}

const isKnown = ({ trial }: Hit): boolean => trial.result === 'known-deviation';

/** A failure is in the first section that holds it. The worst for a programmer come first. */
const sections: readonly Section[] = [
  {
    title: 'Valid programs that run wrongly',
    introduction: 'These give wrong values, crash or hang.',
    holds: (hit) => isKnown(hit) && !hit.item.verdict && hit.trial.fault !== 'does-not-compile',
    advises: true,
  },
  {
    title: 'Valid programs that do not compile',
    introduction: 'The compiler refuses these, or crashes on them.',
    holds: (hit) => isKnown(hit) && !hit.item.verdict,
    advises: true,
  },
  {
    title: 'Mistakes that are not diagnosed',
    introduction: 'Do not rely on the compiler to point these out. `coracle check` does.',
    holds: isKnown,
  },
  {
    title: 'Unexplained',
    introduction: 'No cause is known for these failures, so the case or the machine may be at fault.',
    holds: ({ trial }) => trial.result === 'fail',
  },
  {
    title: 'Unsupported',
    introduction: 'The toolchain says that it lacks these, which is neither a pass nor a failure.',
    holds: ({ trial }) => trial.result === 'unsupported',
    advises: true,
  },
  {
    title: 'Advisories',
    introduction: 'These miss only what is [recommended](../docs/cases.md#required-and-recommended).',
    holds: ({ trial }) => trial.result === 'advisory',
    advises: true,
  },
];

function causeOf({ item, trial }: Hit): string {
  if (trial.reason) return trial.reason;
  if (trial.result !== 'unsupported') return `The fault ${code(`${trial.fault}`)} in ${code(item.feature)}.`;
  return item.optional
    ? `Cases that need the optional feature ${code(item.optional)}.`
    : `Cases in ${code(item.feature)}.`;
}

function causeTable(hits: readonly Hit[], { deviations }: Column, advises: boolean): string {
  const causes = [...groupBy(hits, causeOf)].sort(([, first], [, second]) => second.length - first.length);
  const rows = causes.map(([cause, group]) => {
    const [smallest] = smallestFirst(group.map(({ item }) => item));
    const avoid = deviations.find((one) => one.reason === cause && one.avoid)?.avoid ?? '-';
    return [
      cause,
      `${group.length}`,
      `${caseLink(smallest)}, ${counted(codeLines(smallest).length, 'line')}`,
      ...(advises ? [avoid] : []),
    ];
  });
  return table([['What is wrong', 'Cases', 'Smallest case', ...(advises ? ['What to avoid'] : [])], ...rows]);
}

export function toolchainPage(column: Column, cases: readonly Case[]): string {
  const { target, toolchain, cells } = column;
  const hits = cases.flatMap((item) => {
    const trial = cells.get(item.name)?.trial;
    return trial ? [{ item, trial }] : [];
  });
  const bySection = groupBy(hits, (hit) => sections.find(({ holds }) => holds(hit))?.title ?? '');
  const body = sections.flatMap(({ title, introduction, advises = false }) => {
    const own = bySection.get(title);
    return own ? [`## ${title}`, introduction, causeTable(own, column, advises)] : [];
  });
  return page([
    `# ${target}`,
    `This page is for ${toolchain}. \`npm run conformance\` writes it from the recorded runs of ${hits.length} of the
${cases.length} cases. [CONFORMANCE.md](../CONFORMANCE.md) has the totals, and says how far to trust them. A language model
wrote the causes and the advice, and did not test each way round.`,
    ...(body.length === 0
      ? ['Every case that was run passes.']
      : [
          `[golden/deviations/](../golden/deviations) lists every case of each cause. To see one in full:`,
          `\`\`\`text\ncoracle conform --target ${target} CASE --html report.html\n\`\`\``,
          ...body,
        ]),
  ]);
}
