// The coarray options of `coracle fc`, which follow Intel's compiler.
import { UsageError } from '../../platform/errors.js';

const modes = ['shared', 'distributed', 'single'] as const;
export type Mode = (typeof modes)[number];

const largestImageCount = 2 ** 31 - 1;

export interface CoarrayOptions {
  /** Absent when coarrays are not enabled. */
  mode?: Mode;
  images?: number;
  configFile?: string;
  printBridged: boolean;
  bridge: boolean;
  profile: boolean;
  check: boolean;
  /** Everything that is not a coarray option, in order. */
  compilerArguments: string[];
}

function parseMode(argument: string, keyword = 'shared'): Mode {
  const mode = modes.find((name) => name === keyword.toLowerCase());
  if (!mode) throw new UsageError(`${argument}: the keyword must be shared, distributed or single`);
  return mode;
}

function parseImages(argument: string, text = ''): number {
  const images = /^\d+$/.test(text) ? Number(text) : 0;
  if (images < 1 || images > largestImageCount) {
    throw new UsageError(`${argument}: the number of images must be a positive integer`);
  }
  return images;
}

export function parseOptions(args: readonly string[]): CoarrayOptions {
  const options: CoarrayOptions = {
    printBridged: false,
    bridge: true,
    profile: false,
    check: false,
    compilerArguments: [],
  };
  for (const argument of args) {
    const match = /^(?:-|[-/]Q)coarray(-[\w-]*)?(?:[=:](.*))?$/s.exec(argument);
    if (!match) {
      options.compilerArguments.push(argument);
      continue;
    }
    const [, suffix, value] = match;
    if (suffix === undefined) {
      const mode = parseMode(argument, value);
      if (options.mode !== 'single') options.mode = mode;
    } else if (suffix === '-num-images') {
      options.images = parseImages(argument, value);
    } else if (suffix === '-config-file') {
      if (!value) throw new UsageError(`${argument}: a file name is needed, as in -coarray-config-file=FILE`);
      options.configFile = value;
    } else if (suffix === '-print-bridged' && value === undefined) {
      options.printBridged = true;
    } else if (suffix === '-no-bridge' && value === undefined) {
      options.bridge = false;
    } else if (suffix === '-profile' && value === undefined) {
      options.profile = true;
    } else if (suffix === '-check' && value === undefined) {
      options.check = true;
    } else {
      throw new UsageError(`${argument}: unknown option; see coracle fc --help`);
    }
  }
  if (options.profile && options.mode === 'distributed') {
    throw new UsageError('-coarray-profile needs the native runtime, which -coarray=distributed does not use');
  }
  return options;
}
