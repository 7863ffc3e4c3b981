// Rewrites the references in a statement: image selectors, coindexed values and inquiry functions.
import type { Argument, Expression, Reference, Statement } from '../../reference/syntax/ast.js';
import {
  hasVectorSubscript,
  isCoindexed,
  isComponentSection,
  isVector,
  linkRank,
  linksOf,
  type Link,
  type Names,
} from './designators.js';
import { gather, type Spelling } from './elements.js';
import { inquiries } from './inquiries.js';
import {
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
} from './parsed.js';
import { goesByAddress, holdsAccessor, usesAccessor, routeSpecifier, type Use } from './routes.js';
import { imageIndex, spellCoindexed } from './selectors.js';
import { hasComponent, hasDynamicComponents, paddedSubscript, type Triplet } from './symbols.js';

/** `assigned` is the whole right side of an assignment. A `control` is a lock, an event, an atom or an allocation. */
type Role = 'variable' | 'assigned' | 'value' | 'control';

const coarrayInquiries = /^(lcobound|ucobound|this_image|image_index)$/;

/** gfortran follows a chain of components correctly only for a type with allocatable or pointer components. */
export const goesByOffset = (links: readonly Link[]): boolean =>
  !hasDynamicComponents(links.find(({ selector }) => selector)?.symbol?.derived);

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
    private readonly isDraft = false,
  ) {}

  statement(statement: Statement): string {
    if (statement.kind === 'assignment' && !statement.pointer) {
      const links = linksOf(statement.target, this.names);
      if (goesByAddress(links, this.names)) return this.store(links, statement.value);
    }
    if (statement.kind === 'keyword' && statement.keyword === 'associate') return this.associate(statement.arguments);
    const acting = (statement.kind === 'keyword' && statement.guarded) || statement;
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

  /** The same data on this image, and the index of the image that is meant. */
  localAndImage(links: readonly Link[], replaced?: ReadonlyMap<Link, readonly string[]>): [string, string] {
    const position = links.findIndex(({ selector }) => selector);
    const local = withoutSubstring(links).map((link) => ({ ...link, selector: undefined }));
    const { name, symbol } = links[position];
    const parents = position > 0 ? `${this.designator(local.slice(0, position))}%` : '';
    const subscripts = new Map([...(replaced ?? [])].map(([link, texts]) => [local[links.indexOf(link)], texts]));
    return [
      this.designator(local, subscripts),
      imageIndex(links[position], parents + (symbol?.association?.selector ?? name), this),
    ];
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
      if (selector && isCoindexed(selector)) throw new Violation('the selector of ASSOCIATE cannot be coindexed');
      const isCoarray = selector?.parts.length === 0 && this.names.lookUp(selector.name)?.corank;
      return isCoarray ? `coracle_unused_${given.indexOf(argument)} => 0` : this.argument(argument);
    });
  }

  argument(argument: Argument): string {
    return splice(this.line, [startOf(argument), endOf(argument)], outerReferences(argument), (reference) =>
      this.reference(reference, 'value'),
    );
  }

  private value({ value }: Argument): string {
    return value ? this.expression(value) : '';
  }

  /** The runtime gets a vector subscript without its stride, so a section is copied first. */
  private subscript(subscript: Argument, coindexed: boolean): string {
    const isSection = coindexed && isVector(subscript, this.names) && referenceIn(subscript)?.parts.length;
    return isSection ? `[${this.argument(subscript)}]` : this.argument(subscript);
  }

  private spell(
    links: readonly Link[],
    use: Use | undefined,
    replaced?: ReadonlyMap<Link, readonly string[]>,
    route?: string,
  ): string {
    if (use === 'read' && !this.isDraft && goesByAddress(links, this.names)) return this.load(links, replaced);
    const coindexed = links.some(({ selector }) => selector);
    const append = (parents: string, link: Link): string => {
      const { symbol, selector, substring } = link;
      const given = link.subscripts?.map((subscript) => this.subscript(subscript, coindexed));
      const own = replaced?.get(link) ?? given ?? (symbol?.padded ? [paddedSubscript] : undefined);
      const section = this.isDraft ? undefined : symbol?.association?.section;
      const subscripts = section ? this.withinSection(section, link, own, !!replaced?.has(link)) : own;
      const range = substring ? `(${this.argument(substring)})` : '';
      const name = (parents && `${parents}%`) + ((!this.isDraft && symbol?.association?.selector) || link.name);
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

  /** Turns the subscripts of a name associated with a section into those of the coarray. */
  private withinSection(
    section: readonly Triplet[],
    link: Link,
    own: readonly string[] | undefined,
    isElement: boolean,
  ): string[] {
    let d = 0;
    return section.map(({ first, last, step }) => {
      if (!last) return first;
      const [text, { value, range } = {}] = [own?.[d], link.subscripts?.[d]];
      d++;
      const at = (position: string): string => `${first} + ((${position}) - 1)*${step}`;
      if (text !== undefined && (isElement || !range)) return at(text);
      const [from, to, stride] = [value, range?.to, range?.stride].map((given) => given && this.expression(given));
      return `${from ? at(from) : first}:${to ? at(to) : last}:${stride ? `(${stride})*` : ''}${step}`;
    });
  }

  private store(links: readonly Link[], value: Expression): string {
    const [local, image] = this.localAndImage(links);
    const text = this.expression(value);
    return `call coracle_store(${local}, int(kind(${local}), 4), ${image}, ${text}, int(kind(${text}), 4))`;
  }

  private load(links: readonly Link[], replaced?: ReadonlyMap<Link, readonly string[]>): string {
    const [local, image] = this.localAndImage(links, replaced);
    const rank = replaced?.size ? 0 : Math.max(...links.map((link) => linkRank(link, this.names)));
    if (rank === 0) return `coracle_load(${local}, ${image})`;
    const all = `coracle_load_all(${local}, ${image})`;
    return rank === 1 ? all : `reshape(${all}, shape(${local}))`;
  }

  private coarray(argument: Argument): string {
    const reference = referenceIn(argument);
    const symbol = reference?.parts.length === 0 ? this.names.lookUp(reference.name) : undefined;
    return symbol?.association?.shadow ?? (reference && symbol?.padded ? reference.name : this.value(argument));
  }

  /** An inquiry about a component on another image, whose value is not needed. */
  private remoteInquiry(name: string, remote: Reference, others: readonly Argument[]): string {
    const links = linksOf(remote, this.names);
    const { symbol, subscripts } = links[links.length - 1];
    const isWhole = !subscripts && !isComponentSection(links, this.names);
    const isDynamic = links.length > 1 && (symbol?.allocatable || symbol?.pointer);
    const rest = others.map((argument) => `, ${this.argument(argument)}`).join('');
    const isAllocated = (): string => `allocated(${this.spell(links, 'allocated')})`;
    if (name === 'allocated') return isAllocated();
    if (this.isDraft) return `${name}(${this.designator(links)}${rest})`;
    if (!symbol || !isWhole) {
      const isValue = !hasDynamicComponents(symbol?.derived);
      return `${name}(${isValue ? this.expression(remote) : this.designator(links)}${rest})`;
    }
    if (!isDynamic && goesByOffset(links))
      return `${name}(${this.designator(links.map((link) => ({ ...link, selector: undefined })))}${rest})`;
    if (!isDynamic) return `${name}(${this.designator(links)}${rest})`;
    // gfortran fetches the whole array for these and gives it lower bounds of 1. ALLOCATED fetches nothing.
    const found =
      symbol.allocatable && !this.names.dialect.accessors ? isAllocated() : `size(${this.spell(links, 'bounds')}) >= 0`;
    const { dim, kind } = byKeyword(others, name === 'shape' ? ['kind'] : ['dim', 'kind']);
    const which = ['lbound', 'ubound'].indexOf(name) + 1;
    const all = `coracle_remote_bounds(${found}, ${which}_4, ${symbol.rank}_4)`;
    const result = dim
      ? `coracle_element(${all}, int(${this.value(dim)}, 8))`
      : name === 'size'
        ? `product(${all})`
        : all;
    return `int(${result}${kind ? `, ${this.value(kind)}` : ''})`;
  }

  private intrinsic(reference: Reference): string | undefined {
    const given = callArguments(reference);
    if (!given || this.names.lookUp(reference.name)) return undefined;
    const remote = /^(allocated|size|shape|[lu]bound)$/.test(reference.name) ? referenceIn(given[0]) : undefined;
    if (remote && isCoindexed(remote)) return this.remoteInquiry(reference.name, remote, given.slice(1));
    const coarray = (argument: Argument): string => this.coarray(argument);
    const rewritten = inquiries[reference.name]?.({
      given,
      names: this.names,
      text: (argument) => this.value(argument),
      coarray,
    });
    if (rewritten || !coarrayInquiries.test(reference.name)) return rewritten;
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
    const bare = (text: string): string => text.replace(/\s/g, '').toLowerCase();
    const written = textOf(this.line, reference);
    return bare(spelt) === bare(written) ? written : spelt;
  }

  private coindexedValue(links: readonly Link[], role: 'assigned' | 'value'): string | undefined {
    if (hasComponent(links[links.length - 1].symbol?.derived, ({ allocatable }) => allocatable)) {
      throw new Refusal('a coindexed value with allocatable components, unless it is first assigned to a variable');
    }
    if (links[links.length - 1].substring) {
      const whole = withoutSubstring(links);
      const [value, limits] = [
        this.coindexedValue(whole, 'value') ?? this.designator(whole),
        this.substringLimits(links),
      ];
      if (links.every((link) => linkRank(link, this.names) < 2)) return `coracle_substring(${value}, ${limits})`;
      return `reshape(coracle_substring([${value}], ${limits}), shape(${value}))`;
    }
    const hasVector = hasVectorSubscript(links, this.names);
    const byAddress = goesByAddress(links, this.names);
    // With accessors, the image that gets the data may not be able to reach the vector.
    const byElements = hasVector && (byAddress || this.names.dialect.accessors);
    if (byElements || (byAddress && isComponentSection(links, this.names))) return gather(links, this);
    if (byAddress) return undefined;
    if (!goesByOffset(links)) return undefined;
    // Inside an expression, gfortran applies a vector subscript to the local coarray.
    return isComponentSection(links, this.names) || (hasVector && role === 'value') ? gather(links, this) : undefined;
  }
}

export const withoutSubstring = (links: readonly Link[]): Link[] =>
  links.map((link) => ({ ...link, substring: undefined }));
