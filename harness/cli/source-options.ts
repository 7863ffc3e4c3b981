// The options that say which files make a program, and how they are read.
import { Option, type Command } from 'commander';
import { isSourceFlag } from '../projects/flags.js';
import { collect } from './option-values.js';

const gfortranOptions = `
gfortran's options for reading the source:
  -cpp, -nocpp                    preprocess every file, or none, whatever its suffix
  -ffree-form, -ffixed-form       the source form, whatever the suffix
  -ffixed-line-length-N|none      the columns that count in fixed form (default: 72)
  -ffree-line-length-N|none       the longest line of free form (default: none)
  -fd-lines-as-code|comments      what a line of fixed form is if it begins with D
  -fdefault-real-8, -fdefault-double-8, -fdefault-integer-8, -freal-4-real-8 and their kin`;

export function withSourceOptions(command: Command): Command {
  return command
    .usage('<path...> [options] [-- arguments of the program]')
    .argument('<path...>', 'Fortran source files in any order, folders, an fpm.toml or a compile_commands.json')
    .option('--main <name>', 'which main program, by its name, file or folder')
    .option('--exclude <path>', 'leave out this file or folder', collect)
    .option('--external-module <name>', 'this module belongs to a library whose source is not given', collect)
    .option('-D <name[=value]>', 'define a preprocessor macro', collect)
    .option('-U <name>', 'undefine a preprocessor macro', collect)
    .option('-I <folder>', 'look for included files here', collect)
    .addOption(new Option('--source-flag <option>').argParser(collect).hideHelp())
    .addHelpText('after', gfortranOptions);
}

/** Commander has no long options with one dash, so each of gfortran's becomes the value of a hidden option. */
export function withSourceFlagsWrapped(program: Command, [node, script, ...words]: readonly string[]): string[] {
  const options = program.commands.find((command) => command.name() === words[0])?.options ?? [];
  if (!options.some(({ long }) => long === '--source-flag')) return [node, script, ...words];
  const isValue = (at: number): boolean =>
    options.some(({ required, short, long }) => required && [short, long].includes(words[at - 1]));
  const isWrapped = (word: string, at: number): boolean => /^-[a-z]/.test(word) && isSourceFlag(word) && !isValue(at);
  return [node, script, ...words.map((word, at) => (isWrapped(word, at) ? `--source-flag=${word}` : word))];
}
