// How a worker's answer is shown: as a headline, as HTML, and as marks in the editor.
import { letterAt } from '../../harness/diagram/words.js';
import { exhibitSection, type Setting } from '../../harness/html/exhibit.js';
import type { Exhibit } from '../../harness/html/exhibits.js';
import { banner, headlineOf, notes, refusalOf, reportSections, type Headline } from '../../harness/html/report.js';
import { diagnosticList } from '../../harness/html/source.js';
import { markup, type Markup } from '../../harness/markup.js';
import { describeWaived, groupNote, placeGroups, placeName } from '../../harness/programs/wording.js';
import { counted } from '../../harness/text.js';
import type { Progress } from '../../reference/explore/check.js';
import type { RunResult } from '../../reference/explore/run.js';
import type { Answer } from '../messages.js';
import type { Mark } from './editor.js';

export function exhibitsIn(answer: Answer): readonly Exhibit[] {
  if (answer.kind === 'checked') return answer.checked.exhibits;
  return answer.kind === 'ran' ? answer.exhibits : [];
}

function runHeadline({ status, findings, unsupported }: RunResult, exhibits: readonly Exhibit[]): Headline {
  const only = 'This was one schedule; Check tries them all.';
  if (findings.length > 0)
    return { tone: 'fault', title: findings[0].kind, detail: `${counted(findings.length, 'finding')}. ${only}` };
  if (unsupported)
    return { tone: 'doubt', title: 'unsupported', detail: `${placeName(unsupported.span)}: ${unsupported.message}` };
  const error = exhibits[0]?.timeline?.lanes.flat().find(({ kind }) => kind === 'error');
  return error
    ? {
        tone: 'doubt',
        title: 'error termination',
        detail: `Image ${error.image}, line ${error.span.line}: ${error.note}. Exit status ${status}. ${only}`,
      }
    : { tone: 'fine', title: `ended with exit status ${status}`, detail: only };
}

export function headlineFor(answer: Answer): Headline {
  if (answer.kind === 'checked') return headlineOf(answer.checked);
  if (answer.kind === 'ran') return runHeadline(answer.result, answer.exhibits);
  if (answer.kind !== 'crashed') return refusalOf(answer.diagnostics);
  return { tone: 'doubt', title: 'internal error', detail: `This says nothing about the program. ${answer.message}` };
}

export const describeProgress = ({ executions, states, findings }: Progress): string =>
  `${counted(executions, 'execution')}, ${counted(states, 'state')} and ${counted(findings, 'finding')}`;

export function stoppedHeadline(progress: Progress | undefined): Headline {
  const covered = progress ? ` after ${describeProgress(progress)}` : '';
  return { tone: 'doubt', title: 'stopped', detail: `You stopped it${covered}, so there is no verdict.` };
}

export function answerSections(answer: Answer, setting: Setting): Markup {
  const diagnostics = diagnosticList(answer.diagnostics, setting.sources, setting.addressOf);
  if (answer.kind === 'checked') return markup`${reportSections(answer.checked, () => setting)}${diagnostics}`;
  const waived = answer.kind === 'ran' ? notes(describeWaived(answer.result.waived)) : undefined;
  const exhibits = exhibitsIn(answer).map((exhibit) => exhibitSection(exhibit, setting));
  return markup`${banner(headlineFor(answer))}${diagnostics}${waived}${exhibits}`;
}

export function marksOf(answer: Answer): Mark[] {
  const diagnostics = answer.diagnostics.map(({ span, severity, message }): Mark => ({
    place: span,
    severity: severity === 'error' ? severity : 'warning',
    message,
  }));
  const findings = exhibitsIn(answer).flatMap(({ kind, heading, places }) =>
    placeGroups(places).map((group, at): Mark => ({
      place: group[0],
      severity: kind === 'ending' ? 'warning' : 'error',
      message: `${heading} (${letterAt(at)}): ${groupNote(group)}`,
    })),
  );
  return [...diagnostics, ...findings];
}
