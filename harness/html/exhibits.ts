// An exhibit is one thing that a page shows with a diagram. Each is replayed here, for its timeline.
import type { Program } from '../../reference/core/program.js';
import { record, type RecordOptions } from '../../reference/explore/record.js';
import type { Host } from '../../reference/host.js';
import type { CheckReport, Ending, Finding, FindingKind, Location } from '../../reference/reports.js';
import type { Timeline } from '../../reference/timelines.js';
import { whenEnding } from '../programs/wording.js';

const mostEndings = 20;
/** A clean program's diagram is only an illustration. */
const secondsForSample = 2;

export interface Exhibit {
  readonly kind: FindingKind | 'ending' | 'sample';
  readonly heading: string;
  readonly message?: string;
  readonly finding?: Finding;
  readonly places: readonly Location[];
  /** The command that replays it. */
  readonly replay?: string;
  /** Absent if the time for replays ran out. */
  readonly timeline?: Timeline;
}

export interface Replaying extends Pick<RecordOptions, 'images' | 'arguments' | 'allow'> {
  readonly program: Program;
  /** Gives a host whose standard input is at its start. */
  readonly host: () => Host;
  /** For all the replays together. */
  readonly seconds: number;
  readonly command: (schedule: string) => string;
}

type Replay = (subject?: Finding | Ending) => Timeline | undefined;

function replayer({ program, host, seconds, images, arguments: given, allow }: Replaying): Replay {
  let deadline = host().now() + seconds * 1000;
  return (subject) => {
    const left = (deadline - host().now()) / 1000;
    if (left <= 0) return undefined;
    const budget = { seconds: subject ? left : Math.min(left, secondsForSample) };
    const options = { images, arguments: given, allow, budget, write: (): void => undefined };
    const { result, timeline } = record(program, options, host(), subject);
    if (result.interrupted) deadline = -Infinity;
    return timeline;
  };
}

export const sampleExhibit = (timeline: Timeline | undefined, heading: string): Exhibit[] =>
  timeline ? [{ kind: 'sample', heading, places: [], timeline }] : [];

export function findingExhibits(
  findings: readonly Finding[],
  replaying: Replaying,
  replay = replayer(replaying),
): Exhibit[] {
  return findings.map((finding) => {
    const { kind, message, locations, schedule } = finding;
    const timeline = replay(finding);
    const places = timeline?.places ?? locations;
    return { kind, heading: kind, message, finding, places, replay: replaying.command(schedule), timeline };
  });
}

export function exhibitsOf(report: CheckReport, replaying: Replaying): Exhibit[] {
  const replay = replayer(replaying);
  const { verdict, findings, endings = [] } = report;
  if (verdict === 'clean' && endings.length === 0) return sampleExhibit(replay(), 'one of its schedules');
  return [
    ...findingExhibits(findings, replaying, replay),
    ...endings.slice(0, mostEndings).map((ending): Exhibit => ({
      kind: 'ending',
      heading: `error termination ${whenEnding(ending.always, report)}`,
      message: ending.message,
      places: [{ ...ending, note: 'begins error termination' }],
      replay: replaying.command(ending.schedule),
      timeline: replay(ending),
    })),
  ];
}
