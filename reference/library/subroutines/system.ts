// The command line, the environment and the operating system.
import { toUtf8 } from '../../bytes.js';
import { INTEGER } from '../../core/types.js';
import { trimBlanks } from '../intrinsics/characters.js';
import { deleteFile, renameFile, type FileSystem } from '../io/files.js';
import { executeCommandLine, systemCommand } from './commands.js';
import type { Definition, Definitions, Output, Surroundings } from './definition.js';

const COMMAND = 'program';
const FIRST_PROCESS = 1000;

type Optional = Output | undefined;

const variableNamed = ({ outside }: FileSystem, name: string): string | undefined =>
  outside.host.environmentVariable(name);

function giveText(given: string | undefined, [value, length, status, message]: Optional[]): void {
  const text = given && toUtf8(given);
  value?.define(text ?? '');
  length?.define(text?.length ?? 0);
  status?.define(text === undefined ? 1 : value !== undefined && value.length < text.length ? -1 : 0);
  if (text === undefined) message?.define('there is no such value');
}

const wordsOf = (world: Surroundings): string[] => [COMMAND, ...world.arguments];
const argumentCount: Definition = { signature: '', result: INTEGER, run: (world) => world.arguments.length };

export const systemProcedures: Definitions = {
  command_argument_count: argumentCount,
  get_command_argument: {
    signature: 'number:i value?:>c length?:>i status?:>i errmsg?:>c',
    run: (world, number: number, ...outputs: Output[]) => giveText(wordsOf(world)[Number(number)], outputs),
  },
  get_command: {
    signature: 'command?:>c length?:>i status?:>i errmsg?:>c',
    run: (world, ...outputs: Output[]) => giveText(wordsOf(world).join(' '), outputs),
  },
  get_environment_variable: {
    signature: 'name:c value?:>c length?:>i status?:>i trim_name?:l errmsg?:>c',
    run: (
      _,
      name: string,
      value: Optional,
      length: Optional,
      status: Optional,
      trims: boolean | undefined,
      message: Optional,
      files: FileSystem,
    ) => giveText(variableNamed(files, trims === false ? name : trimBlanks(name)), [value, length, status, message]),
  },
  execute_command_line: executeCommandLine,
};

const withStatus = (signature: string, run: Definition['run']): Definition => ({
  signature,
  result: INTEGER,
  resultKeyword: 'status',
  run,
});

export const systemExtensions: Definitions = {
  iargc: argumentCount,
  getarg: {
    signature: 'pos:i value:>c',
    run: (world, number: number, value: Output) => giveText(wordsOf(world)[Number(number)], [value]),
  },
  getenv: {
    signature: 'name:c value:>c',
    run: (_, name: string, value: Output, files: FileSystem) =>
      giveText(variableNamed(files, trimBlanks(name)), [value]),
  },
  getpid: { signature: '', result: INTEGER, run: (world) => FIRST_PROCESS + world.image },
  hostnm: withStatus('c:>c', (_, name: Output) => (name.define('localhost'), 0)),
  system: systemCommand,
  unlink: withStatus(
    'path:c',
    (_, path: string, files: FileSystem) => deleteFile(files, trimBlanks(path))?.number ?? 0,
  ),
  rename: withStatus(
    'path1:c path2:c',
    (_, from: string, to: string, files: FileSystem) =>
      renameFile(files, trimBlanks(from), trimBlanks(to))?.number ?? 0,
  ),
  // Output is never buffered.
  flush: { signature: 'unit?:i', run: () => undefined },
};
