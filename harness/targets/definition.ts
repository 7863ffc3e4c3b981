// What a target is, as data. The shipped targets and a user's own have the same form.
import { z } from 'zod';
import { optionalFeatures } from '../suite/cases.js';

const word = z.string().min(1);
const template = z
  .string()
  .refine(
    (text) => !/(?<!\$)\{(?!(images|executable)\})[a-z]+\}/.test(text),
    'the placeholders are {images} and {executable}',
  );

const fields = z.strictObject({
  description: z.string(),
  /** Builds through `coracle fc`, on the native runtime. */
  driver: z.boolean(),
  compiler: word,
  versionFlag: word,
  flags: z.array(word),
  /** Arguments that follow the sources. */
  libraries: z.array(word),
  /** Files that the compiler must find with -print-file-name. */
  libraryFiles: z.array(word),
  launch: z
    .array(template)
    .refine((words) => words.some((one) => one.includes('{executable}')), 'must hold {executable}'),
  environment: z.record(word, template),
  /** Commands that print the versions of the other parts, by the parts' names. */
  versions: z.record(word, z.array(word).min(1)),
  mostImages: z.int().positive().optional(),
  features: z.array(z.enum(optionalFeatures)),
  exactStatus: z.boolean(),
  install: z.string(),
  /** Built cases may be kept: the files that `Installation` lists decide what a build gives. */
  cache: z.boolean(),
  /** The definition has been run, rather than taken from documentation. */
  tried: z.boolean(),
});

export type Definition = z.output<typeof fields>;

export const defaults: Omit<Definition, 'compiler'> = {
  description: '',
  driver: false,
  versionFlag: '--version',
  flags: [],
  libraries: [],
  libraryFiles: [],
  launch: ['{executable}'],
  environment: {},
  versions: {},
  features: [],
  exactStatus: false,
  install: '',
  cache: false,
  tried: false,
};

export const writtenDefinition = fields.partial().extend({ extends: word.optional() });
