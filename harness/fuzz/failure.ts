// Describes a disagreement, in terms that stay the same when the program around it changes.
import { linesOf } from '../../reference/explore/execution/outcomes.js';
import type { Outcome } from '../../reference/reports.js';
import type { RunFault } from '../conform/compare.js';
import type { Run } from '../targets/process.js';
import { printable } from '../text.js';

export interface Failure {
  /** `refused` is the native driver's located message for a form that it cannot build correctly. */
  readonly fault: RunFault | 'does-not-compile' | 'refused';
  /** The telling line of the error output, without places, names and numbers; empty if there is none. */
  readonly message: string;
  /** The first word of the earliest line that the program should have printed and did not. */
  readonly label: string;
  readonly images: number;
  readonly expected: string;
  readonly actual: string;
}

const mostLinesShown = 8;

export const generalised = (text: string): string =>
  text
    .replace(/[‘'`"][^‘’'`"]*[’'"]/g, "'...'")
    .replace(/\b0x[\da-f]+\b|\b[a-z]*\d+\b/gi, 'N')
    .replace(/\s+/g, ' ')
    .trim();

function excerpt(lines: readonly string[]): string[] {
  const hidden = lines.length - mostLinesShown;
  return [...lines.slice(0, mostLinesShown), ...(hidden > 0 ? [`... and ${hidden} more`] : [])].map(
    (one) => `  ${printable(one)}`,
  );
}

const titled = (title: string, lines: readonly string[]): string[] =>
  lines.length > 0 ? [title, ...excerpt(lines)] : [];

export function buildFailure(output: string, refused: boolean, images: number): Failure {
  const lines = linesOf(output).filter((line) => line.trim() !== '');
  const telling = /(\b(internal compiler error|error|unsupported|undefined reference)\b[: ].*)/i;
  const position = Math.max(
    lines.findIndex((line) => !line.includes(' | ') && telling.test(line)),
    0,
  );
  const message = telling.exec(lines.at(position) ?? '')?.[1] ?? '';
  const crashed = message.startsWith('internal');
  return {
    // The driver reports the compiler's crash as a refusal, but nobody chose it.
    fault: refused && !crashed ? 'refused' : 'does-not-compile',
    // A compiler's crash is told from another by the line of its own source.
    message: crashed ? message : generalised(message),
    label: '',
    images,
    expected: 'the program compiles',
    actual: ['the build fails:', ...excerpt(lines.slice(Math.max(position - 3, 0)))].join('\n'),
  };
}

/** The lines that are due and absent, earliest first, and those that are printed and not due. */
function difference(
  printed: readonly string[],
  { stdout, guaranteed }: Outcome,
): { missing: string[]; extra: string[] } {
  const extra = printed.map((line) => line.trimEnd());
  const missing: { line: string; position: number }[] = [];
  stdout.forEach((lines, image) =>
    lines.forEach((line, position) => {
      const found = extra.indexOf(line.trimEnd());
      if (found >= 0) extra.splice(found, 1);
      else if (position < (guaranteed?.[image] ?? Infinity)) missing.push({ line: line.trimEnd(), position });
    }),
  );
  return { missing: missing.sort((a, b) => a.position - b.position).map(({ line }) => line), extra };
}

/** Launchers frame their messages in rules, and a stop code tells which of a program's own checks failed. */
function tellingError(stderr: string): string {
  const line = linesOf(stderr).find((one) => /[a-z]{3}/i.test(one) && !/^\s*STOP\b/.test(one)) ?? '';
  return /^ERROR STOP.*/m.exec(stderr)?.[0].trim() ?? generalised(line.replace(/^\s*\[.*?\]/, ''));
}

export function runFailure(fault: RunFault, run: Run, images: number, allowed: readonly Outcome[]): Failure {
  const { missing, extra, outcome } = allowed
    .map((one) => ({ outcome: one, ...difference(linesOf(run.stdout), one) }))
    .reduce((best, one) => (one.missing.length < best.missing.length ? one : best));
  const others = allowed.length > 1 ? ` (the nearest of ${allowed.length} allowed outcomes)` : '';
  const status = `exit status ${outcome.anyFailureStatus ? 'non-zero' : outcome.status}${others}`;
  const ending = run.timedOut ? 'no end within the time limit' : (run.signal ?? `exit status ${run.status}`);
  const reordered = fault === 'wrong-output' && missing.length + extra.length === 0;
  return {
    fault,
    message: fault === 'crash' || fault === 'wrong-status' ? tellingError(run.stderr) : '',
    label: /^\s*([a-z][a-z_-]*)/i.exec(missing.at(0) ?? '')?.[1] ?? '',
    images,
    expected: [status, ...titled('these lines, which are missing:', missing)].join('\n'),
    actual: [
      reordered ? `${ending}, with one image's lines out of order` : ending,
      ...titled('these lines, which are not due:', extra),
      ...titled(
        'on standard error:',
        linesOf(run.stderr).filter((line) => line.trim() !== ''),
      ),
    ].join('\n'),
  };
}

/** Failures with the same title look alike. A message that only names a signal says too little by itself. */
export function titleOf({ fault, label, message }: Failure): string {
  const place = label && (message === '' || /\bsignal\b/.test(message)) ? ` at ${label}` : '';
  return fault + place + (message && `: ${message}`);
}
