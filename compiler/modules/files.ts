// Finds the compiler's module files.
import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { factsPrefix } from './facts.js';

export type Vendor = 'gfortran' | 'flang';

export class ModuleFiles {
  private readonly texts = new Map<string, string | undefined>();

  constructor(
    readonly vendor: Vendor,
    private readonly find: (file: string) => string | undefined,
  ) {}

  /** A submodule goes by `ancestor:name`. A module that `isExtended` shows its private names too. */
  textOf(name: string, isExtended = false): string | undefined {
    const file =
      this.vendor === 'flang'
        ? `${name.replace(':', '-')}.mod`
        : `${name.replace(':', '@')}.${isExtended ? 'smod' : 'mod'}`;
    if (!this.texts.has(file)) this.texts.set(file, this.read(file));
    return this.texts.get(file);
  }

  hasFacts(name: string, isExtended = false): boolean {
    const own = this.textOf(name, isExtended)?.includes(factsPrefix) ?? false;
    return own || (name.includes(':') && this.hasFacts(name.split(':')[0], true));
  }

  /** The compiler will have its say about a file that is damaged. */
  private read(file: string): string | undefined {
    const path = this.find(file);
    try {
      const bytes = path === undefined ? undefined : readFileSync(path);
      return (
        bytes && (this.vendor === 'flang' ? bytes.subarray(bytes.indexOf('!')) : gunzipSync(bytes)).toString('latin1')
      );
    } catch {
      return undefined;
    }
  }
}
