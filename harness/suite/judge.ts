// Holds the reference to what a case's header claims, so that golden files never rest on the reference alone.
import type { Diagnostic } from '../../reference/diagnostics.js';
import { check, compile } from '../../reference/index.js';
import type { CheckReport, Outcome } from '../../reference/reports.js';
import { nodeHost } from '../host.js';
import type { Case } from './cases.js';

export type Judgement = { readonly images: number } & (
  | { readonly kind: 'agrees'; readonly outcomes: readonly Outcome[] }
  | { readonly kind: 'disagrees' | 'unsupported'; readonly detail: string }
);

const hostWithoutInput = { ...nodeHost, readInput: (): undefined => undefined };

const describeDiagnostics = (diagnostics: readonly Diagnostic[]): string =>
  diagnostics.map(({ span, severity, message }) => `line ${span.line}: ${severity}: ${message}`).join('\n');

/** Where error termination began is nothing that a toolchain must show, so golden files leave it out. */
function observable({ status, stdout, guaranteed, anyFailureStatus }: Outcome): Outcome {
  return { status, stdout, ...(guaranteed && { guaranteed }), ...(anyFailureStatus && { anyFailureStatus }) };
}

function unnamedLines(item: Case, named: readonly number[]): string | undefined {
  const missed = item.marked.filter((line) => !named.includes(line));
  return missed.length > 0 ? `expected line ${missed.join(', ')} to be named, not ${named.join(', ')}` : undefined;
}

function outcomeFault(item: Case, { status, stdout }: Outcome): string | undefined {
  if (item.status === 'error' ? status === 0 : status !== Number(item.status)) {
    return `expected status ${item.status}, actual ${status}`;
  }
  const [expected, actual] = [item.out, stdout.flat()].map((lines) => JSON.stringify(lines.toSorted()));
  return item.out.length > 0 && expected !== actual ? `expected output ${expected}, actual ${actual}` : undefined;
}

function reportFault(item: Case, { verdict, findings, outcomes }: CheckReport): string | undefined {
  const expected = item.verdict ?? 'clean';
  const named = findings.flatMap(({ locations }) => locations.map(({ line }) => line));
  if (verdict !== expected) {
    const found = findings.map(({ message }) => `: ${message} (line ${named.join(', ')})`).join('');
    return `expected the verdict ${expected}, actual ${verdict}${found}`;
  }
  if (verdict !== 'clean') return unnamedLines(item, named);
  if (outcomes.length === 0) return 'no execution ends';
  return outcomes.map((outcome) => outcomeFault(item, outcome)).find((fault) => fault !== undefined);
}

export function judge(item: Case): Judgement[] {
  const { program, diagnostics } = compile([item.file], {}, hostWithoutInput);
  const errorLines = diagnostics.filter(({ severity }) => severity === 'error').map(({ span }) => span.line);
  return item.images.map((images): Judgement => {
    const conclude = (detail: string | undefined, outcomes: readonly Outcome[] = []): Judgement =>
      detail === undefined ? { images, kind: 'agrees', outcomes } : { images, kind: 'disagrees', detail };
    if (!program) {
      const detail = describeDiagnostics(diagnostics);
      if (errorLines.length === 0) return { images, kind: 'unsupported', detail };
      return conclude(item.verdict === 'rejected' ? unnamedLines(item, errorLines) : detail);
    }
    const report = check(program, { images }, hostWithoutInput);
    if (report.verdict === 'inconclusive') return { images, kind: 'unsupported', detail: report.reason ?? '' };
    return conclude(reportFault(item, report), report.outcomes.map(observable));
  });
}
