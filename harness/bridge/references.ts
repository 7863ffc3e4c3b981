// Rewrites the references in a statement: image selectors, coindexed values and inquiry functions.
import type { Argument, Expression, Reference, Statement } from '../../reference/syntax/ast.js';
import { isCoindexed, isComponentSection, isVector, linksOf, type Link, type Names } from './designators.js';
import { gather, type Spelling } from './elements.js';
import { inquiries, numberedTeam } from './inquiries.js';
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
} from './parsed.js';
import { hasComponent, hasDynamicComponents, paddedSubscript } from './symbols.js';

/** `assigned` is the whole right side of an assignment. */
type Role = 'variable' | 'assigned' | 'value';

const coarrayInquiries = /^(lcobound|ucobound|this_image|image_index)$/;

/** gfortran follows a chain of components correctly only for a type with allocatable or pointer components. */
export const goesByOffset = (links: readonly Link[]): boolean =>
  !hasDynamicComponents(links.find(({ selector }) => selector)?.symbol?.derived);

/** gfortran takes a substring of a scalar coarray for a section. */
export function isLocalSubstring(links: readonly Link[]): boolean {
  const { symbol, selector, substring } = links[links.length - 1];
  return !!substring && !selector && !!symbol?.corank && symbol.rank === 0;
}

export class ReferenceRewriter implements Spelling {
  constructor(
    private readonly line: string,
    readonly names: Names,
  ) {}

  statement(statement: Statement): string {
    if (statement.kind === 'keyword' && statement.keyword === 'associate') return this.associate(statement.arguments);
    const acting = (statement.kind === 'keyword' && statement.guarded) || statement;
    const roleOf = (reference: Reference): Role => {
      if (acting.kind === 'assignment') {
        return reference === acting.target ? 'variable' : reference === acting.value ? 'assigned' : 'value';
      }
      const allocates = acting.kind === 'keyword' && acting.keyword === 'allocate';
      return allocates && acting.arguments.some(({ keyword, value }) => !keyword && value === reference)
        ? 'variable'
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

  designator(links: readonly Link[], replaced?: ReadonlyMap<Link, readonly string[]>): string {
    const coindexed = links.some(({ selector }) => selector);
    const spell = (link: Link): string => {
      const { symbol, selector, substring } = link;
      const given = link.subscripts?.map((subscript) => this.subscript(subscript, coindexed));
      const subscripts = replaced?.get(link) ?? given ?? (symbol?.padded ? [paddedSubscript] : undefined);
      return [
        symbol?.association?.selector ?? link.name,
        subscripts ? `(${subscripts.join(', ')})` : '',
        selector ? `[${this.selector(link, selector).join(', ')}]` : '',
        substring ? `(${this.argument(substring)})` : '',
      ].join('');
    };
    return links.map(spell).join('%');
  }

  /** The start and end of the last link's substring range. */
  substringLimits(links: readonly Link[]): string {
    const { value, range } = links[links.length - 1].substring ?? {};
    const local = withoutSubstring(links).map((link) => ({
      ...link,
      selector: goesByOffset(links) ? undefined : link.selector,
    }));
    const last = range?.to ? this.expression(range.to) : `len(${this.designator(local)})`;
    return `int(${value ? this.expression(value) : 1}, 8), int(${last}, 8)`;
  }

  /** gfortran fails on a name associated with a whole coarray, so its uses get the selector and it gets nothing. */
  private associate(given: readonly Argument[]): string {
    return splice(this.line, [0, this.line.length], given, (argument) => {
      const selector = referenceIn(argument);
      const isCoarray = selector?.parts.length === 0 && this.names.lookUp(selector.name)?.corank;
      return isCoarray ? `coracle_unused_${given.indexOf(argument)} => 0` : this.argument(argument);
    });
  }

  private argument(argument: Argument): string {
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

  private selector({ symbol }: Link, selector: readonly Argument[]): string[] {
    let cosubscripts = selector.filter(({ keyword }) => !keyword).map((argument) => this.argument(argument));
    const association = symbol?.association;
    if (association && association.shadow !== association.selector) {
      const index = `image_index(${association.shadow}, [integer :: ${cosubscripts.join(', ')}])`;
      cosubscripts = Array.from(
        { length: association.corank },
        (_, d) => `lcobound(${association.selector}, ${d + 1})`,
      );
      cosubscripts[0] += ` + ${index} - 1`;
    }
    const specifiers: string[] = [];
    for (const argument of selector.filter(({ keyword }) => keyword)) {
      if (argument.keyword === 'team' || argument.keyword === 'team_number') {
        const team = argument.keyword === 'team' ? this.value(argument) : numberedTeam(this.value(argument));
        cosubscripts[0] = `(${cosubscripts[0]}) + coracle_offset(${team})`;
      } else {
        specifiers.push(this.argument(argument));
      }
    }
    return [...cosubscripts, ...specifiers];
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
    if (name === 'allocated' || !symbol || !isWhole) {
      const isValue = name !== 'allocated' && !hasDynamicComponents(symbol?.derived);
      return `${name}(${isValue ? this.expression(remote) : this.designator(links)}${rest})`;
    }
    if (!isDynamic && goesByOffset(links))
      return `${name}(${this.designator(links.map((link) => ({ ...link, selector: undefined })))}${rest})`;
    if (!isDynamic) return `${name}(${this.designator(links)}${rest})`;
    // gfortran fetches the whole array for these and gives it lower bounds of 1. ALLOCATED fetches nothing.
    const found = symbol.allocatable ? `allocated(${this.designator(links)})` : `size(${this.designator(links)}) >= 0`;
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

  private reference(reference: Reference, role: Role): string {
    const intrinsic = this.intrinsic(reference);
    if (intrinsic) return intrinsic;
    const links = linksOf(reference, this.names);
    const coindexed = links.some(({ selector }) => selector);
    const last = links[links.length - 1];
    if (coindexed && last.symbol?.deferredLength && !last.selector) {
      throw new Refusal('a coindexed character component of deferred length');
    }
    if ((coindexed || isLocalSubstring(links)) && role !== 'variable') {
      const value = this.coindexedValue(links, role);
      if (value) return value;
    }
    const spelt = this.designator(links);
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
      return `coracle_substring(${this.coindexedValue(whole, 'value') ?? this.designator(whole)}, ${this.substringLimits(links)})`;
    }
    if (!goesByOffset(links)) return undefined;
    // Inside an expression, gfortran applies a vector subscript to the local coarray.
    const hasVector = links.some(({ subscripts }) => subscripts?.some((subscript) => isVector(subscript, this.names)));
    return isComponentSection(links, this.names) || (hasVector && role === 'value') ? gather(links, this) : undefined;
  }
}

export const withoutSubstring = (links: readonly Link[]): Link[] =>
  links.map((link) => ({ ...link, substring: undefined }));
