// TAP 13, with a test for each case, target and image count.
import { printable } from '../../text.js';
import type { ConformReport, Result } from '../results.js';
import { titleOf } from './text.js';

const oneLine = (text = ''): string => printable(text).replace(/\s+/g, ' ').replace(/[\\#]/g, '\\$&');

function testPoint(result: Result, index: number): string {
  const title = `${index + 1} - ${oneLine(titleOf(result))}`;
  switch (result.result) {
    case 'pass':
      return `ok ${title}`;
    case 'known-deviation':
      return `not ok ${title} # TODO ${oneLine(result.reason)}`;
    case 'advisory':
      return `not ok ${title} # TODO only recommended: ${oneLine(result.reason ?? result.detail)}`;
    case 'unsupported':
    case 'skipped':
      return `ok ${title} # SKIP ${result.result}: ${oneLine(result.detail)}`;
    case 'fail':
      // A JSON string is also a YAML string.
      return `not ok ${title}\n  ---\n  fault: ${result.fault}\n  detail: ${JSON.stringify(printable(result.detail ?? ''))}\n  ...`;
  }
}

export function tapReport({ results }: ConformReport): string {
  return ['TAP version 13', `1..${results.length}`, ...results.map(testPoint), ''].join('\n');
}
