// Compiles, runs or checks the one file that the playground holds.
import { exhibitsOf, findingExhibits, sampleExhibit, type Replaying } from '../../harness/html/exhibits.js';
import { replayCommand } from '../../harness/programs/request.js';
import { decodeText } from '../../reference/bytes.js';
import { record, type RecordOptions } from '../../reference/explore/record.js';
import type { Host } from '../../reference/host.js';
import { check, compile } from '../../reference/index.js';
import type { CheckReport } from '../../reference/reports.js';
import { fileName, type Answer, type News, type Question } from '../messages.js';

/** A page cannot tell how much memory a search has taken, so it gets less time than on the command line. */
const seconds = 20;
const mostWrites = 2000;
const mostCharacters = 200_000;

type Tell = (news: News) => void;

const hostOf = (source: string): Host => ({
  readFile: (path) => (path === fileName ? new TextEncoder().encode(source) : undefined),
  readInput: () => undefined,
  environmentVariable: () => undefined,
  now: () => performance.now(),
  memoryUsed: () => 0,
});

/** Passes on only so much, since a flood of messages would freeze the page. */
function writer(tell: Tell): RecordOptions['write'] {
  let [writes, room, isFull] = [0, mostCharacters, false];
  return (stream, image, text) => {
    if (isFull) return;
    tell({ kind: 'printed', printed: { image, isError: stream === 'stderr', text: decodeText(text.slice(0, room)) } });
    room -= text.length;
    isFull = ++writes >= mostWrites || room <= 0;
    if (isFull) tell({ kind: 'too much output' });
  };
}

/** The page has no flags. */
function withOwnAdvice(report: CheckReport): CheckReport {
  if (!report.coverage) return report;
  const advice = report.coverage.advice.map((step) => step.replace(/--max-\w+/, 'coracle check $&, once installed'));
  return { ...report, coverage: { ...report.coverage, advice } };
}

export function answer({ task, source, images, mayFail }: Question, tell: Tell): Answer {
  const host = hostOf(source);
  const { program, diagnostics } = compile([fileName], {}, host);
  if (!program) return { kind: 'refused', diagnostics };
  if (task === 'compile') return { kind: 'compiled', diagnostics };
  const command = replayCommand({ files: [fileName], images, programArguments: [] });
  const replaying: Replaying = { program, images, host: () => host, seconds, command };
  if (task === 'run') {
    const { result, timeline } = record(program, { images, write: writer(tell) }, host);
    const exhibits =
      result.findings.length > 0
        ? findingExhibits(result.findings, replaying)
        : sampleExhibit(timeline, 'its schedule');
    return { kind: 'ran', result, exhibits, diagnostics };
  }
  const options = { images, failImages: Number(mayFail), budget: { seconds } };
  const found = check(program, { ...options, onProgress: (progress) => tell({ kind: 'progress', progress }) }, host);
  const report = withOwnAdvice(found);
  return { kind: 'checked', checked: { images, report, exhibits: exhibitsOf(report, replaying) }, diagnostics };
}
