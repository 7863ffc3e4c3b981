// Tells the user when the compiler's failure is its own fault rather than the program's.
import { exitStatuses } from '../../platform/errors.js';
import type { Compiler } from './compiler.js';
import type { ToolResult } from './tools.js';

export function explainFailure(
  { status, stderr }: ToolResult,
  { vendor }: Compiler,
): { status: number; stderr: string; refused: boolean } {
  const crash = /^.*(internal compiler error|PLEASE submit a bug report).*\n?/m.exec(stderr);
  if (crash) {
    // What follows is a backtrace and a request for a bug report.
    const report = stderr.slice(0, crash.index + crash[0].length);
    const place = [...report.matchAll(/^(.+:\d+:\d+):/gm)].at(-1)?.[1];
    const what = place ? 'this statement or unit' : 'this source';
    const advice = `${place ?? 'coracle fc'}: unsupported: ${vendor} crashed on ${what}, which is a fault of the compiler\n`;
    return { status: exitStatuses.undecided, stderr: report + advice, refused: true };
  }
  const isMixed = /undefined.*_gfortran_caf_/.test(stderr) || /undefined.*\bcoracle_/.test(stderr);
  const hint = isMixed
    ? "coracle fc: compile all of a program's files with this version, and either all or none with -coarray-no-bridge\n"
    : '';
  return { status, stderr: stderr + hint, refused: false };
}
