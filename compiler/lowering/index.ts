// Lowers coarrays to plain Fortran and calls into the runtime. docs/lowering.md has the design.
import type { Diagnostic } from '../../reference/diagnostics.js';
import type { KindOptions } from '../../reference/syntax/source-options.js';
import type { ModuleFiles } from '../modules/files.js';
import { interfaceOnly, keyOf, Library, type Module } from '../modules/library.js';
import { describePlace, linesOf, type SourceFile } from '../source/files.js';
import { Parser, startOf, type Parsed } from '../source/parsing.js';
import { looksParallel, type Survey } from '../source/survey.js';
import { violations } from './constraints.js';
import { File, type Settings } from './file.js';
import { isOrdinary, relevance } from './relevance.js';
import { lowerUnit } from './units.js';

export interface Message {
  readonly severity: Diagnostic['severity'];
  /** It begins with the place. */
  readonly text: string;
}

export interface Surveyed {
  readonly file: SourceFile;
  readonly survey: Survey;
}

/** For the sources of one command, which may use each other's modules before any has been compiled. */
export class Lowering {
  private readonly parser = new Parser();
  private readonly modules = new Map<string, Module>();

  /** The sources that were `passedOver` had nothing to lower, and are parsed only if another needs their modules. */
  constructor(
    private readonly settings: Settings & { readonly kinds?: KindOptions },
    private readonly files: ModuleFiles,
    private readonly passedOver: readonly Surveyed[],
  ) {}

  hasFacts(name: string): boolean {
    return !!this.modules.get(name)?.companions.length;
  }

  /** Notes the changes on the file's lines. */
  lower({ file: source, survey }: Surveyed): Message[] {
    const { parser, settings } = this;
    const lines = new Set(linesOf(source));
    const library = new Library(parser, this.files, survey, (name) => this.earlier(name));
    const ordinary = new Set([...lines].filter(isOrdinary));
    const isRelevant = relevance(parser.parse([...lines].filter((line) => !ordinary.has(line))).units, library.units);
    const parsed = parser.parse(
      [...lines].filter((line) => !ordinary.has(line) || settings.notesCopies || isRelevant(line)),
    );
    const faults = syntaxFaults(parsed, [...lines].some(looksParallel));
    if (faults.length > 0 || parsed.faults.length > 0) return this.described(faults);
    const { units, unread } = parsed;
    const broken = violations(parser, {
      units,
      modules: library.units,
      missing: [...library.missing],
      lines,
      unread: [...unread.keys()],
      kinds: settings.kinds,
    });
    if (broken.length > 0) return this.described(broken);
    const file = new File(settings, parser, library, survey, lines, unread);
    for (const unit of units) {
      lowerUnit(file, unit);
      if (unit.keyword.endsWith('module'))
        this.modules.set(keyOf(unit), { unit: interfaceOnly(unit), companions: library.companionsOf(keyOf(unit)) });
    }
    return this.described(file.reporter.diagnostics);
  }

  private earlier(name: string): Module | undefined {
    const source = this.modules.has(name)
      ? undefined
      : this.passedOver.findLast(({ survey }) => survey.defined.includes(name));
    for (const unit of source
      ? this.parser.parse(linesOf(source.file).filter((line) => !isOrdinary(line))).units
      : []) {
      if (unit.keyword.endsWith('module')) this.modules.set(keyOf(unit), { unit: interfaceOnly(unit), companions: [] });
    }
    return this.modules.get(name);
  }

  private described(diagnostics: readonly Diagnostic[]): Message[] {
    return diagnostics
      .toSorted((a, b) => a.span.line - b.span.line)
      .map((one) => ({
        severity: one.severity,
        text: `${describePlace(this.parser.lineOf(one), startOf(one))}: ${one.severity}: ${one.message}\n`,
      }));
  }
}

/** The compiler has its say on any other statement that the front end cannot read. */
function syntaxFaults({ unread, faults }: Parsed, usesCoarrays: boolean): Diagnostic[] {
  const own = [...unread].flatMap(([line, diagnostic]) => (looksParallel(line) ? diagnostic : []));
  return own.length > 0 || !usesCoarrays ? own : [...faults];
}
