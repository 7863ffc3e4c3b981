// A report as SARIF 2.1.0, which code scanning and editors read.
import { isAbsolute, relative, resolve, sep } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Sarif from 'sarif';
import { digestOf } from '../../platform/digest.js';
import { decodeText, fromUtf8 } from '../../reference/bytes.js';
import type { Diagnostic } from '../../reference/diagnostics.js';
import { sourceText } from '../../reference/index.js';
import type { CheckReport } from '../../reference/reports.js';
import { findingRules } from '../../reference/rule-names.js';
import { nodeHost } from '../host.js';
import type { Place } from './frames.js';

const root = 'SRCROOT';
const rules: Record<string, { summary: string }> = {
  ...findingRules,
  'error-termination': { summary: 'The program ends in error termination' },
  source: { summary: 'The source is invalid, doubtful or not supported' },
};

function artifactOf(file: string): Sarif.ArtifactLocation {
  const path = relative('.', file);
  if (isAbsolute(path) || path.split(sep)[0] === '..') return { uri: pathToFileURL(resolve(file)).href };
  return { uri: path.split(sep).map(encodeURIComponent).join('/'), uriBaseId: root };
}

const lineAt = ({ file, line }: Place): string => sourceText(file, nodeHost)?.split(/\r\n|\r|\n/)[line - 1] ?? '';

function locationOf(place: Place, text?: string): Sarif.Location {
  // A column counts bytes, and SARIF's count characters.
  const before = lineAt(place).slice(0, place.column - 1);
  const startColumn = decodeText(before) === before ? place.column : fromUtf8(before).length + 1;
  const physicalLocation = { artifactLocation: artifactOf(place.file), region: { startLine: place.line, startColumn } };
  return { physicalLocation, ...(text !== undefined && { message: { text } }) };
}

function resultOf(
  ruleId: string,
  level: Sarif.Result.level,
  text: string,
  places: readonly (Place & { text?: string })[],
): Sarif.Result {
  // It must survive edits elsewhere in the file, so it is made from the lines' text.
  const fingerprint = digestOf([ruleId, ...places.map((place) => lineAt(place).trim()).sort()].join('\n'), 16);
  return {
    ruleId,
    ruleIndex: Object.keys(rules).indexOf(ruleId),
    level,
    message: { text },
    locations: places.slice(0, 1).map((place) => locationOf(place, place.text)),
    relatedLocations: places.slice(1).map((place, id) => ({ id, ...locationOf(place, place.text) })),
    partialFingerprints: { 'coracleLines/v1': fingerprint },
  };
}

export interface SarifRequest {
  /** Absent if the source could not be read. */
  readonly report?: CheckReport;
  readonly diagnostics: readonly Diagnostic[];
  readonly isStrict: boolean;
  readonly replay: (schedule: string, images?: number) => string;
}

export function sarifLog({ report, diagnostics, isStrict, replay }: SarifRequest): Sarif.Log {
  const { findings = [], endings = [], waived = [], verdict, reason } = report ?? {};
  const results: Sarif.Result[] = [
    ...findings.map(({ rule, message, clause, hint, schedule, images, locations }) => {
      const text = [
        `${message} (Fortran 2018, ${clause})`,
        hint && `Hint: ${hint}`,
        `Replay: ${replay(schedule, images)}`,
      ];
      const places = locations.map((place) => ({ ...place, text: `image ${place.image} ${place.note}` }));
      return resultOf(rule, 'error', text.filter(Boolean).join('\n'), places);
    }),
    ...endings.map((ending) => {
      const text = `image ${ending.image} begins error termination in ${ending.always ? 'every schedule' : 'some schedules'}: ${ending.message}`;
      return resultOf(
        'error-termination',
        isStrict ? 'error' : 'warning',
        `${text}\nReplay: ${replay(ending.schedule, ending.images)}`,
        [ending],
      );
    }),
    ...waived.map(({ rule, ...place }) => ({
      ...resultOf(rule, 'note', `waived: ${rules[rule].summary}`, [{ ...place, column: 1 }]),
      suppressions: [{ kind: 'external' as const }],
    })),
    ...diagnostics.map(({ severity, message, span }) =>
      resultOf('source', severity === 'error' ? 'error' : 'warning', message, [span]),
    ),
  ];
  const driver = {
    name: 'Coracle',
    rules: Object.entries(rules).map(([id, { summary }]) => ({ id, shortDescription: { text: summary } })),
  };
  const invocation: Sarif.Invocation = {
    executionSuccessful: verdict !== undefined && verdict !== 'inconclusive',
    toolExecutionNotifications: reason === undefined ? [] : [{ level: 'warning', message: { text: reason } }],
  };
  const originalUriBaseIds = { [root]: { uri: pathToFileURL(`.${sep}`).href } };
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [{ tool: { driver }, invocations: [invocation], originalUriBaseIds, columnKind: 'utf16CodeUnits', results }],
  };
}
