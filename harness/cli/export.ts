import { join } from 'node:path';
import { exportSuite, type ExportOptions } from '../export/index.js';
import { counted } from '../text.js';

export interface ExportFlags extends Omit<ExportOptions, 'features' | 'filters'> {
  readonly feature?: readonly string[];
}

export function exportCommand(folder: string, filters: string[], flags: ExportFlags): void {
  const count = exportSuite(folder, { ...flags, features: flags.feature, filters });
  console.log(`Wrote ${counted(count, 'case')}. ${join(folder, 'README.md')} says how to run them.`);
}
