// gfortran's options that bear on how a source file is read. A project's files each carry a list of them, with every
// value joined to its option, so the reference and a toolchain are told the same.
import type { SourceFile, SourceOptions } from '../../reference/syntax/source-options.js';
import type { BuildFile } from './project.js';

type Effect = (options: SourceOptions, ...values: string[]) => SourceOptions;

const lineLength = (value: string): number => Number(value) || Infinity;

const effects: readonly (readonly [RegExp, Effect])[] = [
  [/^-D([^=]+)(?:=(.*))?$/s, ({ defines }, name, value = '1') => ({ defines: { ...defines, [name]: value } })],
  [
    /^-U(\w+)$/,
    ({ defines = {}, undefines = [] }, name) => ({
      defines: Object.fromEntries(Object.entries(defines).filter(([other]) => other !== name)),
      undefines: [...undefines, name],
    }),
  ],
  [/^-I(.+)$/s, ({ includeDirs = [] }, folder) => ({ includeDirs: [...includeDirs, folder] })],
  [/^-(no)?cpp$/, (_, no) => ({ preprocess: !no })],
  [/^-f(free|fixed)-form$/, (_, form) => ({ form: form as 'free' | 'fixed' })],
  [/^-ffixed-line-length-(none|0|[7-9]|[1-9]\d+)$/, (_, value) => ({ fixedLineLength: lineLength(value) })],
  [/^-ffree-line-length-(none|\d+)$/, (_, value) => ({ freeLineLength: lineLength(value) })],
  [/^-fd-lines-as-(code|comments)$/, (_, meaning) => ({ debugLines: meaning as 'code' | 'comments' })],
  [
    /^-fdefault-(integer(?=-8)|double(?=-8)|real)-(8|10|16)$/,
    ({ kinds }, type, kind) => ({ kinds: { ...kinds, [type]: Number(kind) } }),
  ],
  [
    /^-f(integer(?=-4-integer-8)|real(?=-[48]-))-(\d)-\1-(?!\2$)(4|8|10|16)$/,
    ({ kinds }, type, from, to) => ({
      kinds: { ...kinds, replaced: { ...kinds?.replaced, [`${type} ${from}`]: Number(to) } },
    }),
  ],
];

export const isSourceFlag = (word: string): boolean => effects.some(([pattern]) => pattern.test(word));

/** These still matter once the files have been joined into one listing. */
export const isKindFlag = (word: string): boolean => /^-f(default|integer|real)-/.test(word);

/** A later option wins, and one that says nothing about the source is passed over. */
export function optionsOf(flags: readonly string[]): SourceOptions {
  let options: SourceOptions = {};
  for (const flag of flags) {
    for (const [pattern, effect] of effects) {
      const match = pattern.exec(flag);
      if (match) options = { ...options, ...effect(options, ...match.slice(1)) };
    }
  }
  return options;
}

export const sourceFileOf = ({ path, flags }: BuildFile): SourceFile => ({ path, options: optionsOf(flags) });
