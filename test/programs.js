// Compiles Fortran that is held in memory.
import { check, compile, parseSchedule, run } from '../dist/reference/index.js';

export function hostWith(files) {
  return {
    readFile: (path) => (path in files ? Buffer.from(files[path]) : undefined),
    readInput: () => undefined,
    environmentVariable: () => undefined,
    now: () => performance.now(),
    memoryUsed: () => 0,
  };
}

export function compiled(source) {
  const host = hostWith({ 'a.f90': source });
  const { program, diagnostics } = compile(['a.f90'], {}, host);
  if (!program) throw new Error(`${diagnostics.map(({ span, message }) => `${span.line}: ${message}`)}\n${source}`);
  return { program, host };
}

export function checkSource(source, options) {
  const { program, host } = compiled(source);
  return check(program, options, host);
}

export function runSource(source, options) {
  const { program, host } = compiled(source);
  const printed = { stdout: '', stderr: '' };
  const write = (stream, _, text) => (printed[stream] += text);
  return { ...run(program, { ...options, write }, host), ...printed };
}

/** The words that a program prints, or else what stopped it. */
export function printed(source, images = 1) {
  const { stdout, findings, unsupported } = runSource(source, { images });
  return findings[0]?.message ?? unsupported?.message ?? stdout.trim().split(/\s+/).join(' ');
}

/** Whether a run on the finding's schedule has that finding. */
export function replays(source, images, { rule, locations, schedule }) {
  const { findings } = runSource(source, { images, schedule: parseSchedule(schedule) });
  return findings.some(
    (each) => each.rule === rule && (rule === 'deadlock' || each.locations[0].line === locations[0].line),
  );
}
