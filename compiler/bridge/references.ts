// Rewrites the references in a statement: image selectors, coindexed values and inquiry functions.
import type { Argument, Expression, Reference, Statement } from './tree.js';
import { goesByAddress, holdsAccessor, load, store, usesAccessor } from './by-address.js';
import {
  goesByOffset,
  withoutSubstring,
  hasVectorSubscript,
  isCoindexed,
  isComponentSection,
  isVector,
  linkRank,
  linksOf,
  type Link,
  type Names,
} from './designators.js';
import { gather, reshaped, typeFor, withinSection, type Spelling } from './elements.js';
import { asWritten, intrinsicName } from './hidden-intrinsics.js';
import { inquiries } from './inquiries.js';
import {
  actionOf,
  byKeyword,
  callArguments,
  endOf,
  outerReferences,
  referenceIn,
  Refusal,
  splice,
  startOf,
  textOf,
  Violation,
  routeSpecifier,
} from './parsed.js';
import { isArrayInquiry, remoteBounds, remoteInquiry } from './remote-inquiries.js';
import { type Use } from './routes.js';
import { spellCoindexed } from './selectors.js';
import { hasComponent, paddedSubscript } from './symbols.js';

/** `assigned` is the whole right side of an assignment. A `control` is a lock, an event, an atom or an allocation. */
type Role = 'variable' | 'assigned' | 'value' | 'control';

const coarrayInquiries = /^(lcobound|ucobound|this_image|image_index)$/;

/** gfortran takes a substring of a scalar coarray for a section. */
export function isLocalSubstring(links: readonly Link[]): boolean {
  const { symbol, selector, substring } = links[links.length - 1];
  return !!substring && !selector && !!symbol?.corank && symbol.rank === 0;
}

/** The lock, event or atom that a statement acts on. */
function controlOf(statement: Statement): Expression | undefined {
  if (statement.kind === 'keyword') {
    return ['lock', 'unlock', 'eventpost'].includes(statement.keyword) ? statement.arguments[0]?.value : undefined;
  }
  if (statement.kind !== 'call' || !statement.callee.name.startsWith('atomic_')) return undefined;
  const order = statement.callee.name === 'atomic_ref' ? ['value', 'atom'] : ['atom'];
  return byKeyword(callArguments(statement.callee) ?? [], order).atom?.value;
}

/** Spells parts of a statement for another that will be rewritten in its turn, so coarrays are left as they are. */
export const draftOf = (line: string, names: Names): ReferenceRewriter => new ReferenceRewriter(line, names, true);

export class ReferenceRewriter implements Spelling {
  private control?: Expression;

  constructor(
    private readonly line: string,
    readonly names: Names,
    readonly isDraft = false,
  ) {}

  statement(statement: Statement): string {
    if (statement.kind === 'assignment' && !statement.pointer) {
      const links = linksOf(statement.target, this.names);
      if (goesByAddress(links, this.names)) return store(links, statement.value, this);
    }
    if (statement.kind === 'keyword' && statement.keyword === 'associate') return this.associate(statement.arguments);
    const acting = actionOf(statement);
    this.control = controlOf(acting);
    const roleOf = (reference: Reference): Role => {
      if (acting.kind === 'assignment') {
        return reference === acting.target ? 'variable' : reference === acting.value ? 'assigned' : 'value';
      }
      const allocates = acting.kind === 'keyword' && acting.keyword === 'allocate';
      return allocates && acting.arguments.some(({ keyword, value }) => !keyword && value === reference)
        ? 'control'
        : 'value';
    };
    return splice(this.line, [0, this.line.length], outerReferences(statement), (reference) =>
      this.reference(reference, roleOf(reference)),
    );
  }

  expression(expression: Expression): string {
    return splice(this.line, [startOf(expression), endOf(expression)], outerReferences(expression), (reference) =>
      this.reference(reference, 'value'),
    );
  }

  /** A draft may be given a route to carry. */
  designator(links: readonly Link[], replaced?: ReadonlyMap<Link, readonly string[]>, route?: string): string {
    return this.spell(links, 'read', replaced, route);
  }

  bound(name: 'lbound' | 'ubound', array: readonly Link[], dimension: number): string {
    if (this.isDraft || !array.some(({ selector }) => selector))
      return `${name}(${this.designator(array)}, ${dimension})`;
    return `coracle_element(${remoteBounds(name, array, this)}, ${dimension}_8)`;
  }

  /** The start and end of the last link's substring range. */
  substringLimits(links: readonly Link[]): string {
    const { value, range } = links[links.length - 1].substring ?? {};
    const local = withoutSubstring(links).map((link) => ({
      ...link,
      selector: goesByOffset(links) || goesByAddress(links, this.names) ? undefined : link.selector,
    }));
    const last = range?.to ? this.expression(range.to) : `len(${this.designator(local)})`;
    return `int(${value ? this.expression(value) : 1}, 8), int(${last}, 8)`;
  }

  /** gfortran fails on a name associated with a whole coarray, so its uses get the selector and it gets nothing. */
  private associate(given: readonly Argument[]): string {
    return splice(this.line, [0, this.line.length], given, (argument) => {
      const selector = referenceIn(argument);
      const isCoarray = selector?.parts.length === 0 && this.names.lookUp(selector.name)?.corank;
      if (selector && isCoindexed(selector)) throw new Violation('the selector of ASSOCIATE cannot be coindexed');
      return isCoarray ? `coracle_unused_${given.indexOf(argument)} => 0` : this.argument(argument);
    });
  }

  argument(argument: Argument): string {
    return splice(this.line, [startOf(argument), endOf(argument)], outerReferences(argument), (reference) =>
      this.reference(reference, 'value'),
    );
  }

  value({ value }: Argument): string {
    return value ? this.expression(value) : '';
  }

  /** The runtime gets a vector subscript without its stride, so a section is copied first. */
  private subscript(subscript: Argument, coindexed: boolean): string {
    const isSection = coindexed && isVector(subscript, this.names) && referenceIn(subscript)?.parts.length;
    return isSection ? `[${this.argument(subscript)}]` : this.argument(subscript);
  }

  spell(
    links: readonly Link[],
    use: Use | undefined,
    replaced?: ReadonlyMap<Link, readonly string[]>,
    route?: string,
  ): string {
    if (use === 'read' && !this.isDraft && goesByAddress(links, this.names)) return load(links, this, replaced);
    const coindexed = links.some(({ selector }) => selector);
    const append = (parents: string, link: Link): string => {
      const { symbol, selector, substring } = link;
      const given = link.subscripts?.map((subscript) => this.subscript(subscript, coindexed));
      const own = replaced?.get(link) ?? given ?? (symbol?.padded ? [paddedSubscript] : undefined);
      const section = this.isDraft ? undefined : symbol?.association?.section;
      const subscripts = section ? withinSection(section, link, own, !!replaced?.has(link), this) : own;
      const range = substring ? `(${this.argument(substring)})` : '';
      const name =
        (parents && `${parents}%`) + ((!this.isDraft && symbol?.association?.selector) || asWritten(link.name, symbol));
      if (selector && !this.isDraft) {
        // A section may be spelt by its elements.
        const spelt = replaced?.size
          ? links.map((one) => (replaced.has(one) ? { ...one, subscripts: [] } : one))
          : links;
        return spellCoindexed({ link, links: spelt, name, subscripts, use }, this) + range;
      }
      const specifiers = selector && [
        ...selector.map((one) => textOf(this.line, one)),
        ...(route ? [`${routeSpecifier}=${route}`] : []),
      ];
      return `${name}${subscripts ? `(${subscripts.join(', ')})` : ''}${specifiers ? `[${specifiers.join(', ')}]` : ''}${range}`;
    };
    return links.reduce(append, '');
  }

  private coarray(argument: Argument): string {
    const reference = referenceIn(argument);
    const symbol = reference?.parts.length === 0 ? this.names.lookUp(reference.name) : undefined;
    return symbol?.association?.shadow ?? (reference && symbol?.padded ? reference.name : this.value(argument));
  }

  private intrinsic(reference: Reference): string | undefined {
    const given = callArguments(reference);
    if (!given || this.names.lookUp(reference.name)) return undefined;
    const name = intrinsicName(reference.name);
    const remote = isArrayInquiry(name) ? referenceIn(given[0]) : undefined;
    if (remote && isCoindexed(remote)) return remoteInquiry(name, remote, given.slice(1), this);
    const coarray = (argument: Argument): string => this.coarray(argument);
    const rewritten = inquiries[name]?.({
      given,
      names: this.names,
      text: (argument) => this.value(argument),
      coarray,
    });
    if (rewritten || !coarrayInquiries.test(name)) return rewritten;
    const values = given.flatMap(({ value }) => value ?? []);
    return splice(this.line, [startOf(reference), endOf(reference)], values, (value) =>
      coarray({ value, span: value.span }),
    );
  }

  private reference(reference: Reference, given: Role): string {
    const role = reference === this.control ? 'control' : given;
    const intrinsic = this.intrinsic(reference);
    if (intrinsic) return intrinsic;
    const links = linksOf(reference, this.names);
    const coindexed = links.some(({ selector }) => selector);
    const last = links[links.length - 1];
    const { accessors } = this.names.dialect;
    if (last.symbol?.standardName === 'stat_unlocked') return 'coracle_stat_unlocked';
    if (
      !this.isDraft &&
      role !== 'control' &&
      usesAccessor(reference, this.names) &&
      holdsAccessor(reference.parts, this.names)
    ) {
      throw new Refusal('a coindexed reference within another, in a statement of this kind');
    }
    if (!accessors && coindexed && last.symbol?.deferredLength && !last.selector) {
      throw new Refusal('a coindexed character component of deferred length');
    }
    if ((coindexed || isLocalSubstring(links)) && (role === 'assigned' || role === 'value')) {
      const value = this.coindexedValue(links, role);
      if (value) return value;
    }
    const spelt = this.spell(links, role === 'control' ? undefined : role === 'variable' ? 'write' : 'read');
    // Without parentheses, gfortran turns the assignment into a call, which cannot be masked.
    if (coindexed && role === 'assigned' && this.names.isMasked) return `(${spelt})`;
    const bare = (text: string): string => text.replace(/\s/g, '').toLowerCase();
    const written = textOf(this.line, reference);
    return bare(spelt) === bare(written) ? written : spelt;
  }

  private coindexedValue(links: readonly Link[], role: 'assigned' | 'value'): string | undefined {
    if (hasComponent(links[links.length - 1].symbol?.derived, ({ allocatable }) => allocatable)) {
      throw new Refusal('a coindexed value with allocatable components, unless it is first assigned to a variable');
    }
    const isSection = links.some((link) => linkRank(link, this.names) > 0);
    if (isSection && goesByAddress(links, this.names)) return undefined;
    if (links[links.length - 1].substring) {
      const whole = withoutSubstring(links);
      if (hasVectorSubscript(links, this.names)) return gather(whole, this, this.substringLimits(links));
      const [value, limits] = [
        this.coindexedValue(whole, 'value') ?? this.designator(whole),
        this.substringLimits(links),
      ];
      if (links.every((link) => linkRank(link, this.names) < 2)) return `coracle_substring(${value}, ${limits})`;
      const type = typeFor(links, this, `coracle_length(${limits})`);
      return reshaped(`coracle_substring(reshape(${value}, [size(${value})]), ${limits})`, `shape(${value})`, type);
    }
    const hasVector = hasVectorSubscript(links, this.names);
    // Through components, gfortran crashes on some vectors, and the image that runs an accessor cannot reach any.
    if (hasVector && (this.names.dialect.accessors || !goesByOffset(links))) return gather(links, this);
    if (!goesByOffset(links)) return undefined;
    // Inside an expression, gfortran applies a vector subscript to the local coarray. Beside one, it mistakes an omitted bound.
    const omitsBound = links.some(({ subscripts }) =>
      subscripts?.some(({ value, range }) => range && !(value && range.to)),
    );
    const mistakesVector = hasVector && (role === 'value' || omitsBound);
    return mistakesVector || isComponentSection(links, this.names) ? gather(links, this) : undefined;
  }
}
