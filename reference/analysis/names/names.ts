// The names of one scope. A USE without ONLY is searched when a name is wanted, since to copy each module's names into
// each of its users takes time that grows with the square of the program.
import { reject } from '../../problems.js';
import type { Entry, Meaning } from './scope.js';

export type Exports = (name: string) => Entry | undefined;

function merged(a: Meaning, b: Meaning): Meaning | undefined {
  if (a === b || (a.kind === 'intrinsic' && b.kind === 'intrinsic' && a.name === b.name)) return a;
  if (a.kind === 'intrinsic' && b.kind === 'generic') return b;
  if (a.kind === 'type' && b.kind === 'generic') return { ...b, definition: a.definition };
  if (a.kind === 'procedure' && b.kind === 'generic') return { ...b, specific: a };
  if (a.kind !== 'generic') return undefined;
  if (b.kind === 'procedure') return { ...a, specific: b };
  if (b.kind === 'intrinsic') return a;
  if (b.kind === 'type') return { ...a, definition: b.definition };
  if (b.kind !== 'generic') return undefined;
  return { ...a, specifics: [...new Set([...a.specifics, ...b.specifics])], definition: a.definition ?? b.definition };
}

/** A name may have several meanings only if it is generic. */
function both(name: string, earlier: Entry | undefined, entry: Entry | undefined): Entry | undefined {
  if (earlier === undefined || entry === undefined || earlier === entry) return earlier ?? entry;
  // Remembered, or a chain of modules that each extend one generic would take exponential time.
  let meaning: Meaning | undefined;
  return (place) =>
    (meaning ??=
      merged(earlier(place), entry(place)) ?? reject(place, `${name} has two meanings in this scope`, '14.2.2'));
}

export class Names {
  private readonly used: Exports[] = [];
  /** Each entry takes account of the first `searched` modules. */
  private readonly known = new Map<string, { entry: Entry | undefined; searched: number }>();

  /** `everDefined` has every name of every scope so far, so a new name needs no search. */
  constructor(private readonly everDefined: Set<string>) {}

  get(name: string): Entry | undefined {
    if (!this.everDefined.has(name)) return undefined;
    const { entry, searched = 0 } = this.known.get(name) ?? {};
    if (searched === this.used.length) return entry;
    // Noted first, so that the search ends even if modules use one another.
    this.set(name, entry);
    const found = this.used.slice(searched).reduce((so, exports) => both(name, so, exports(name)), entry);
    this.set(name, found);
    return found;
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  set(name: string, entry: Entry | undefined): void {
    this.everDefined.add(name);
    this.known.set(name, { entry, searched: this.used.length });
  }

  /** Adds a meaning to those that the name has. */
  add(name: string, entry: Entry): void {
    this.set(name, both(name, this.get(name), entry));
  }

  use(exports: Exports): void {
    this.used.push(exports);
  }
}
