// A case's .expected file: what judge.sh needs to know, one fact to a line.
import { UsageError } from '../../platform/errors.js';
import type { Outcome } from '../../reference/reports.js';
import { staleGolden } from '../conform/results.js';
import type { Case } from '../suite/cases.js';
import { readGolden } from '../suite/golden.js';
import type { Requirement } from '../suite/requirements.js';

function outcomeLines({ status, anyFailureStatus, stdout, guaranteed }: Outcome): string[] {
  return [
    `outcome ${status}${anyFailureStatus ? ' any' : ''}`,
    ...stdout.flatMap((lines, index) => [
      `image ${index + 1} guarantees ${guaranteed?.[index] ?? lines.length}`,
      ...lines.map((line) => `line ${line}`),
    ]),
  ];
}

function runLines(item: Case): string[] {
  const golden = readGolden(item);
  return item.images.flatMap((images) => {
    if (!golden?.[images]) throw new UsageError(`${item.file}: ${staleGolden.detail}`);
    return [`images ${images}`, ...golden[images].flatMap(outcomeLines)];
  });
}

const diagnosisLines = ({ marked, alternatives }: Case, shift: number): string[] => [
  'rejected yes',
  ...marked.map((line) => `marked ${line + shift}`),
  ...alternatives.map((line) => `alternative ${line + shift}`),
];

/** `shift` is the number of lines that the export puts before the case's source. */
export function expectationOf(item: Case, catalogue: ReadonlyMap<string, Requirement>, shift: number): string {
  const rules = item.requires.flatMap((id) => catalogue.get(id) ?? []);
  return [
    'version 1',
    ...rules.map(({ text, draft }) => `rule ${text}${draft ? ` (J3/25-007, ${draft})` : ''}`),
    `level ${item.level}`,
    ...(item.optional ? [`optional ${item.optional}`] : []),
    ...(item.verdict === 'rejected' ? diagnosisLines(item, shift) : runLines(item)),
    '',
  ].join('\n');
}
