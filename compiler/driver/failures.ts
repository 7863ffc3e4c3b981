// Tells the user when the compiler's failure is its own fault rather than the program's.
import { exitStatuses } from '../../platform/errors.js';
import type { ToolResult } from './tools.js';

export function explainFailure({ status, stderr }: ToolResult): { status: number; stderr: string; refused: boolean } {
  const crash = /^.*internal compiler error.*\n?/m.exec(stderr);
  if (crash) {
    // What follows is a backtrace and a request for a bug report.
    const report = stderr.slice(0, crash.index + crash[0].length);
    const place = [...report.matchAll(/^(.+:\d+:\d+):/gm)].at(-1)?.[1];
    const what = place ? 'this statement or unit' : 'this source';
    const advice = `${place ?? 'coracle fc'}: unsupported: gfortran crashed on ${what}, which is a fault of the compiler\n`;
    return { status: exitStatuses.undecided, stderr: report + advice, refused: true };
  }
  // No rewrite gets a lock or an event past this check, since its dummy argument must be INOUT.
  const isLock = /LOCK_(TYPE|EVENT) in variable definition context \(actual argument to INTENT = OUT\/INOUT/.test(
    stderr,
  );
  const hint = isLock
    ? 'coracle fc: gfortran rejects any lock or event as an argument; reach it by host or use association\n'
    : '';
  return { status, stderr: stderr + hint, refused: false };
}
