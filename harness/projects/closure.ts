// Follows USE, submodules and external procedures from some files to all that they need.
import { dirname } from 'node:path';
import { UsageError } from '../../platform/errors.js';
import type { Host } from '../../reference/host.js';
import { sourceText } from '../../reference/syntax/source-lines.js';
import { groupBy } from '../grouping.js';
import { hasMainProgram } from './main-program.js';
import { best, nearness, type PoolFile } from './pool.js';
import { standings } from './project.js';
import type { SurveyedUnit } from './survey.js';

const homeOf = ({ home, path }: PoolFile): string => home ?? dirname(path);

class Closure {
  /** Each comes after the modules that it uses. */
  readonly ordered: PoolFile[] = [];
  readonly missingModules = new Set<string>();
  private readonly offers: Map<string, { key: string; file: PoolFile }[]>;
  private readonly defined = new Map<string, SurveyedUnit & { file: PoolFile }>();
  private readonly entered = new Set<PoolFile>();

  constructor(
    pool: readonly PoolFile[],
    private readonly roots: readonly PoolFile[],
    private readonly host: Host,
  ) {
    const offers = pool
      .flatMap((file) => file.units.flatMap(({ defines }) => [...defines].map((key) => ({ key, file }))))
      .filter(({ key, file }) => key.startsWith('module ') || !hasMainProgram(file));
    this.offers = groupBy(offers, ({ key }) => key);
    for (const file of roots) this.noteDefinitions(file);
    for (const file of roots) this.enter(file);
    // The list grows as it is read.
    for (const file of this.ordered) {
      for (const key of file.units.flatMap((unit) => [...unit.needs, ...this.externalsOf(unit)])) {
        const provider = this.providerOf(key, file);
        if (provider) this.enter(provider);
      }
    }
  }

  private noteDefinitions(file: PoolFile): void {
    for (const unit of file.units) {
      for (const key of unit.defines) if (!this.defined.has(key)) this.defined.set(key, { ...unit, file });
    }
  }

  private enter(file: PoolFile): void {
    if (this.entered.has(file)) return;
    this.entered.add(file);
    this.noteDefinitions(file);
    for (const key of file.units.flatMap(({ uses }) => [...uses])) {
      const provider = this.providerOf(key, file);
      if (provider) this.enter(provider);
      else this.missingModules.add(key.split(' ')[1]);
    }
    this.ordered.push(file);
  }

  /** The mentioned names that some file defines as procedures, and that nothing in the unit's sight declares. */
  private externalsOf(unit: SurveyedUnit): string[] {
    const offered = [...unit.mentions].filter((name) => this.offers.has(`procedure ${name}`));
    if (offered.length === 0) return [];
    const inSight = new Set([unit]);
    for (const { uses } of inSight) for (const key of uses) inSight.add(this.defined.get(key) ?? unit);
    const isExported = (name: string): boolean => [...inSight].some(({ declared }) => declared.has(name));
    return offered.filter((name) => !isExported(name)).map((name) => `procedure ${name}`);
  }

  /** Of several definitions, the one that belongs most to the project, and then the one nearest to those who need it. */
  private providerOf(key: string, user: PoolFile): PoolFile | undefined {
    const known = this.defined.get(key);
    if (known) return known.file;
    let files = (this.offers.get(key) ?? []).map(({ file }) => file);
    // A file with another main program cannot be linked with this one. If it has the only such module, analysis says so.
    files = best(files, (file) => (hasMainProgram(file) ? 0 : 1));
    files = best(files, ({ standing }) => -standings.indexOf(standing));
    for (const near of [this.roots[0], user]) files = best(files, (file) => nearness(homeOf(file), homeOf(near)));
    if (files.length > 1 && new Set(files.map(({ path }) => sourceText(path, this.host))).size > 1) {
      const what = key.replace(/^separate (\w+):(\w+)/, 'procedure $2 of the module $1');
      const paths = files.map(({ path }) => `\n  ${path}`).join('');
      throw new UsageError(
        `${user.path} needs the ${what}, which ${files.length} files define; ` +
          `add the right one to the command, or leave out the others with --exclude:${paths}`,
      );
    }
    return files[0];
  }
}

/** The first root holds the main program. */
export function closureOf(
  pool: readonly PoolFile[],
  roots: readonly PoolFile[],
  host: Host,
): { ordered: readonly PoolFile[]; missingModules: ReadonlySet<string> } {
  return new Closure(pool, roots, host);
}
