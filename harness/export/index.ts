// Writes the suite as a folder that another project's test runner can run, with no Node.js.
import { cpSync, existsSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import { statsOf } from '../../platform/files.js';
import { packageRoot } from '../../platform/package-root.js';
import { crashReport, notImplemented } from '../conform/compare.js';
import { loadCases, type Case, type Selection } from '../suite/cases.js';
import { loadRequirements } from '../suite/requirements.js';
import { findTarget, listTargets, loadConfiguration, type Target } from '../targets/index.js';
import { shellCommand } from '../text.js';
import { expectationOf } from './expectation.js';
import { forms, type Form, type FormName } from './forms.js';
import { readmeOf } from './readme.js';
import { toolchainScript } from './toolchain-script.js';

export interface ExportOptions extends Selection {
  readonly format: FormName;
  /** The toolchain that the suite uses unless told otherwise. It need not be installed. */
  readonly target: string;
  readonly suite?: string;
  readonly config?: string;
}

type File = [path: string, text: string];

const fixedFiles = join(packageRoot, 'harness', 'export', 'files');

function caseFiles(cases: readonly Case[], suites: readonly string[], { directives }: Form): File[] {
  const catalogue = new Map(suites.flatMap((suite) => [...loadRequirements(suite)]));
  return cases.flatMap((item): File[] => [
    [`cases/${item.feature}/${basename(item.file)}`, [...directives, item.source].join('\n')],
    [`cases/${item.name}.expected`, expectationOf(item, catalogue, directives.length)],
  ]);
}

const settingsScript = ({ baseName }: Target): string => `default_toolchain=${baseName}
# Not every launcher passes a signal on in its status, but some report it.
crash_report=${shellCommand([crashReport.source])}
# How toolchains say that they lack a feature.
not_implemented=${shellCommand([notImplemented.source])}
`;

function write(folder: string, format: FormName, files: readonly File[]): void {
  if (existsSync(folder) && !(statsOf(folder)?.isDirectory() && readdirSync(folder).length === 0)) {
    throw new UsageError(`${folder} exists and is not an empty folder; choose another, or remove it`);
  }
  try {
    for (const [path, text] of files) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), text);
    }
    for (const part of ['common', format]) cpSync(join(fixedFiles, part), folder, { recursive: true });
    cpSync(join(packageRoot, 'LICENSE'), join(folder, 'LICENSE'));
  } catch (error) {
    throw new UsageError(`cannot write ${folder} (${(error as NodeJS.ErrnoException).code})`);
  }
}

/** Returns how many cases it wrote. If a case or an option is at fault, it writes nothing. */
export function exportSuite(folder: string, options: ExportOptions): number {
  const configuration = loadConfiguration(options.config);
  if (options.target === 'reference') throw new UsageError('an exported suite runs on a toolchain, not the reference');
  const chosen = findTarget(options.target, { configuration });
  const targets = listTargets(configuration).map((target) => (target.name === chosen.baseName ? chosen : target));
  const suites = options.suite === undefined ? [packageRoot, ...configuration.suites] : [options.suite];
  const cases = loadCases(suites, options).filter(({ verdict }) => verdict === undefined || verdict === 'rejected');
  if (cases.length === 0)
    throw new UsageError('the selected cases are erroneous programs, which only the reference judges');
  const form = forms[options.format];
  write(folder, options.format, [
    ...caseFiles(cases, suites, form),
    ...targets.map((target): File => [`toolchains/${target.baseName}.sh`, toolchainScript(target)]),
    ['settings.sh', settingsScript(chosen)],
    ['README.md', readmeOf(form, cases, chosen.baseName)],
  ]);
  return cases.length;
}
