// What each program unit of a file defines and needs, found from the first words of its statements. This is far quicker
// than parsing, and is not stopped by Fortran that the reference cannot read. Things are named by keys:
//
//   module m        submodule m:s      separate m:p (a separate module procedure)
//   procedure p     binding label l    common c (defined by BLOCK DATA)

export interface SurveyedUnit {
  /** `program`, `module`, `submodule`, `blockdata`, `function` or `subroutine`. */
  readonly keyword: string;
  /** Empty if it has none. */
  readonly name: string;
  readonly defines: Set<string>;
  /** What must be compiled before it. */
  readonly uses: Set<string>;
  /** What must be linked with it. */
  readonly needs: Set<string>;
  /** Names that are called or followed by a parenthesis. Each is an external procedure unless it is declared. */
  readonly mentions: Set<string>;
  /** Its own procedures, generic names, types and arrays. */
  readonly declared: Set<string>;
}

const typeWord = '(?:integer|real|complex|logical|character|double ?precision|double ?complex|type|class)';
const prefix = `(?:(?:module|pure|impure|simple|elemental|recursive|non_recursive) |${typeWord}(?: ?\\* ?\\d+| ?\\*? ?\\(\\))? ?)`;
const procedureHeader = new RegExp(`^(${prefix}*)(function(?= \\w+ ?[(*])|subroutine) (\\w+)`);
const declaration = new RegExp(`^(?:${typeWord}|dimension|allocatable|pointer|target|common)\\b`);
const unitEnd = /^end ?(?:$|(?:program|(?:sub)?module|block ?data|function|subroutine|procedure)\b)/;

const namesIn = (text: string): string[] => text.match(/[a-z]\w*/g) ?? [];

/** Empties the outermost parentheses and brackets. */
function flattened(code: string): string {
  let depth = 0;
  return code.replace(/[([]|[)\]]|[^()[\]]+/g, (part) => {
    if (part === '(' || part === '[') return depth++ === 0 ? part : '';
    if (part === ')' || part === ']') return --depth === 0 ? part : '';
    return depth === 0 ? part : '';
  });
}

class Survey {
  readonly units: SurveyedUnit[] = [];
  /** The keywords of the units, procedures and interface blocks that have begun and not ended. */
  readonly open: string[] = [];
  private module = '';

  private get unit(): SurveyedUnit {
    return this.units[this.units.length - 1];
  }

  add(text: string): void {
    const code = text
      .replace(/'[^']*'|"[^"]*"/g, '""')
      .replace(/\s+/g, ' ')
      .replace(/^ ?\d* ?| $/g, '')
      .toLowerCase();
    const flat = flattened(code);
    const isAssignment = /^[^:,]*=/.test(flat);
    if (!isAssignment && (this.beginsUnit(code, flat) || this.beginsProcedure(flat, text))) return;
    if (!isAssignment && (unitEnd.test(flat) || /^end ?interface\b/.test(flat))) return this.end(flat);
    if (this.open.length === 0) this.begin('program', '');
    if (!isAssignment) this.noteSpecification(code, flat);
    for (const [, called, applied] of code.matchAll(/\bcall (\w+)\b(?! ?%)|(?<!% ?)\b([a-z]\w*) ?\(/g)) {
      this.unit.mentions.add(called ?? applied);
    }
  }

  private begin(keyword: string, name: string): void {
    const none = (): Set<string> => new Set();
    this.units.push({
      keyword,
      name,
      defines: none(),
      uses: none(),
      needs: none(),
      mentions: none(),
      declared: none(),
    });
    this.open.push(keyword);
  }

  /** A mistake in a unit can end it early. What is then left over must not pass for a main program without a name. */
  private end(flat: string): void {
    const endsProgram = /^end ?(program|$)/.test(flat);
    if (this.open.length === 0 && this.units.length === 0 && endsProgram) this.begin('program', '');
    if (this.open.pop() === 'program' && this.unit.name === '' && !endsProgram) this.units.pop();
  }

  private beginsUnit(code: string, flat: string): boolean {
    if (this.open.length > 0) return false;
    const [, keyword, name = ''] = /^(program|module|submodule|block ?data)(?: ?\(\))? ?(\w+)?$/.exec(flat) ?? [];
    if (keyword === undefined) return false;
    this.begin(keyword.replace(' ', ''), name);
    if (keyword === 'module') this.unit.defines.add(`module ${(this.module = name)}`);
    if (keyword === 'submodule') {
      const [, ancestor, parent] = namesIn(code).slice(0, -1);
      this.module = ancestor;
      this.unit.defines.add(`submodule ${ancestor}:${name}`);
      this.unit.uses.add(parent ? `submodule ${ancestor}:${parent}` : `module ${ancestor}`);
    }
    return true;
  }

  private beginsProcedure(flat: string, text: string): boolean {
    const inInterface = this.open.at(-1) === 'interface';
    const [, prefixes, keyword, name] =
      procedureHeader.exec(flat) ?? (inInterface ? [] : (/^(module )(procedure) (\w+)$/.exec(flat) ?? []));
    if (name === undefined) return false;
    const isOutermost = this.open.length === 0;
    if (isOutermost) this.begin(keyword, name);
    else this.open.push(keyword);
    const { defines, needs, declared } = this.unit;
    const keys = inInterface ? needs : defines;
    if (/\bmodule\b/.test(prefixes)) keys.add(`separate ${this.module}:${name}`);
    else if (isOutermost || inInterface) keys.add(`procedure ${name}`);
    const label = /\bname\s*=\s*["']\s*(\w+)/i.exec(text)?.[1] ?? name;
    if (/\bbind ?\(/.test(flat)) keys.add(`binding label ${label}`);
    declared.add(name);
    return true;
  }

  private noteSpecification(code: string, flat: string): void {
    const { keyword, defines, uses, needs, declared } = this.unit;
    const [, nature, module] = /^use\b ?(?:, ?(\w+) ?)?(?::: ?)?(\w+)/.exec(flat) ?? [];
    if (module !== undefined && nature !== 'intrinsic') uses.add(`module ${module}`);
    const generic = /^(?:abstract ?)?interface\b ?(\w*)/.exec(flat)?.[1];
    if (generic !== undefined) this.open.push('interface');
    const entry = /^entry (\w+)/.exec(flat)?.[1];
    if (entry && this.open.length === 1) defines.add(`procedure ${entry}`);
    const named = generic ?? entry ?? /^type(?:,.*::| ?::| ) ?(\w+)$/.exec(flat)?.[1];
    if (named) declared.add(named);
    const externals = /^(?:external\b|procedure ?\(\)|.*, ?external\b)(?:.*::)?(.*)/.exec(flat)?.[1] ?? '';
    for (const name of namesIn(externals)) needs.add(`procedure ${name}`);
    if (flat.startsWith('common')) {
      for (const [, block] of code.matchAll(/\/ ?(\w+) ?\//g))
        (keyword === 'blockdata' ? defines : needs).add(`common ${block}`);
    }
    if (!declaration.test(flat)) return;
    const entities = flat.replace(/^.*::/, '');
    const arrays = /\bdimension\b.*::/.test(flat) ? namesIn(entities) : (entities.match(/\w+(?= ?\()/g) ?? []);
    for (const name of arrays) declared.add(name);
  }
}

export function surveyStatements(statements: readonly string[]): SurveyedUnit[] {
  const survey = new Survey();
  for (const text of statements) survey.add(text);
  const { units, open } = survey;
  // Statements outside any unit, with no END, are a piece for INCLUDE and not a main program.
  return open[0] === 'program' && units.at(-1)?.name === '' ? units.slice(0, -1) : units;
}
