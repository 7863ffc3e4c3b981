import { jsonText } from '../../text.js';
import type { ConformReport } from '../results.js';

/** Leaves out the sources, and the output of what passed. */
export function jsonReport({ targets, results }: ConformReport): string {
  const brief = results.map((one) => (one.result === 'pass' ? { ...one, detail: undefined, actual: undefined } : one));
  return jsonText({ version: 1, targets, results: brief });
}
