// The two results of a reduction: a case for the suite, and a bug report for the toolchain's authors.
import { arch, type } from 'node:os';
import { toUtf8 } from '../../reference/bytes.js';
import { titleOf } from '../fuzz/failure.js';
import { filesIn } from '../fuzz/program-files.js';
import { executableName } from '../fuzz/trial.js';
import type { Target } from '../targets/index.js';
import { shellCommand } from '../text.js';
import type { Setting, Witness } from './index.js';

const since2023 = /\bnotify_type\b/i;
const since2018 =
  /\b(team_type|event_type|fail\s*image|(failed|stopped)_images|image_status|coshape|co_(sum|min|max|reduce|broadcast)|atomic_(?!define|ref|\w+_kind)\w+)\b|\[.*\bstat\s*=/i;

/** A header can fix the output only when there is one way to end and all of it is sure to be printed. */
function outcomeFields({ expectation: { allowed } }: Witness): string[] {
  const [{ status, stdout, guaranteed, anyFailureStatus }] = allowed;
  const isFixed = !anyFailureStatus && allowed.every((one) => one.status === status);
  const lines = allowed.length === 1 && !guaranteed ? stdout.flat() : [];
  const fitsHeader = lines.every((line) => line !== '' && line === line.trimEnd());
  return [
    ...(status === 0 ? [] : [`status: ${isFixed ? status : 'error'}`]),
    ...(fitsHeader ? lines.map((line) => `out: ${toUtf8(line)}`) : []),
  ];
}

export function caseFile(witness: Witness, target: Target): string {
  const { source, expectation, failure } = witness;
  const header = [
    `Reduced from a program on which ${target.name} fails (${failure.fault}).`,
    `standard: ${since2023.test(source) ? 2023 : since2018.test(source) ? 2018 : 2008}`,
    'requires: found.reduced',
    `images: ${expectation.images}`,
    ...(/\bfail\s*image\b/i.test(source) ? ['optional: failed-images'] : []),
    ...outcomeFields(witness),
  ];
  return header.map((line) => `! ${line}\n`).join('') + source;
}

const fenced = (language: string, text: string): string => `\`\`\`${language}\n${text.trimEnd()}\n\`\`\``;

function commands({ buildCommands, expectation, failure }: Witness, target: Target, setting: Setting): string {
  const { command, env = {} } = target.launch(`./${executableName}`, expectation.images);
  const settings = Object.entries(env).map(([name, value]) => `${name}=${shellCommand([value])} `);
  const launch = settings.join('') + shellCommand([...command, ...setting.programArguments]);
  const builds = failure.fault !== 'does-not-compile' && failure.fault !== 'refused';
  return [...buildCommands.map((one) => shellCommand(one)), ...(builds ? [launch] : [])].join('\n');
}

export async function bugReport(witness: Witness, target: Target, setting: Setting, control?: Target): Promise<string> {
  const { files, failure, expectation } = witness;
  const versionOf = async (one: Target): Promise<string> => (await one.installation()).version;
  const images = expectation.images === 1 ? 'one image' : `${expectation.images} images`;
  const paragraphs = [
    `# ${target.name}: ${titleOf(failure)}`,
    '## Versions',
    `${await versionOf(target)}, on ${type()} ${arch()}.`,
    '## Program',
    ...filesIn(witness).flatMap(({ name, text }) => [
      `Save ${files ? 'this' : 'it'} as \`${name}\`.`,
      fenced('fortran', text),
    ]),
    '## Commands',
    fenced('sh', commands(witness, target, setting)),
    '## Expected',
    fenced('text', failure.expected),
    '## Actual',
    fenced('text', failure.actual),
    '## Basis',
    `Coracle's reference interpreter ran the program on ${images} in every schedule. It found no race, deadlock or ` +
      'violation of the standard, and gave the expected result.' +
      (control ? ` So does the target ${control.name} (${await versionOf(control)}).` : '') +
      (setting.repeat > 1 ? ` The failure may need up to ${setting.repeat} runs to show.` : ''),
  ];
  return `${paragraphs.join('\n\n')}\n`;
}
