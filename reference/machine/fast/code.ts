// The source of one JavaScript function, as it is written. No text of the Fortran program enters it.

/** Thrown where the fast path has no code for a statement, which is then left to its rule. */
export const UNFIT = Symbol('unfit');

export function unfit(): never {
  throw UNFIT;
}

/** A name whose value does not change once it is set, or a number. */
const ATOM = /^([tpc]\d+|\d+n?)$/;

export const constantOf = (source: string): number | undefined =>
  /^(\d+|\(-\d+\))$/.test(source) ? Number(source.replace(/[()]/g, '')) : undefined;

export function literal(value: number | bigint): string {
  const text = typeof value === 'bigint' ? `${value}n` : Object.is(value, -0) ? '-0' : `${value}`;
  return text.startsWith('-') ? `(${text})` : text;
}

/** For positions in a storage, which are small enough for 32 bits. */
export function plus(first: string, second: string): string {
  const [a, b] = [constantOf(first), constantOf(second)];
  if (a !== undefined && b !== undefined) return literal(a + b);
  return a === 0 ? second : b === 0 ? first : `(${first}+${second}|0)`;
}

export function times(first: string, second: string): string {
  const [a, b] = [constantOf(first), constantOf(second)];
  if (a !== undefined && b !== undefined) return literal(a * b + 0);
  return a === 1 ? second : b === 1 ? first : `Math.imul(${first},${second})`;
}

let functionsMade = 0;

export class Code {
  lines: string[] = [];
  /** The statement that gives up on the present instruction, and whether any check has used it. */
  failure = { statement: '', isUsed: false };
  private readonly captured = new Map<unknown, string>();
  private readonly invariants = new Map<string, string>();
  private readonly initial: string[] = [];
  private names = 0;

  get size(): number {
    return this.lines.reduce((size, line) => size + line.length, 0);
  }

  name(prefix: string): string {
    return `${prefix}${this.names++}`;
  }

  /** A name for a value of the caller's. */
  capture(value: object | string): string {
    const name = this.captured.get(value) ?? this.name('c');
    this.captured.set(value, name);
    return name;
  }

  call(callee: (...operands: never[]) => unknown, ...operands: (string | number)[]): string {
    return `${this.capture(callee)}(${operands.join()})`;
  }

  /** Names a value that is computed once, on entry. */
  readonly invariant = (source: string): string => {
    const name = this.invariants.get(source) ?? this.name('p');
    this.invariants.set(source, name);
    return name;
  };

  /** Names a value that is computed here. */
  readonly value = (source: string): string =>
    ATOM.test(source) || constantOf(source) !== undefined ? source : this.variable(source, 't');

  variable(source: string, prefix = 'v'): string {
    const name = this.name(prefix);
    this.lines.push(`var ${name}=${source};`);
    return name;
  }

  /** A variable that is given its first value on entry. */
  lasting(value: number): string {
    const name = this.name('v');
    this.initial.push(`var ${name}=${value};`);
    return name;
  }

  do(statement: string): void {
    this.lines.push(`${statement};`);
  }

  block(head: string, body: () => void): void {
    this.lines.push(`${head}{`);
    body();
    this.lines.push('}');
  }

  fail(): void {
    this.failure.isUsed = true;
    this.do(this.failure.statement);
  }

  require(condition: string): void {
    this.failure.isUsed = true;
    this.do(`if(!(${condition}))${this.failure.statement}`);
  }

  /** Writes `body` once for every element of a shape, in array element order. Indices count from 0. */
  forEach(extents: readonly string[], body: (indices: string[]) => void, outer: string[] = []): void {
    if (extents.length === 0) return body(outer);
    const index = this.name('t');
    this.block(`for(var ${index}=0;${index}<${extents.at(-1)};${index}++)`, () =>
      this.forEach(extents.slice(0, -1), body, [index, ...outer]),
    );
  }

  /**
   * `entry` and the invariants are a function apart, whose many kinds of objects then never surprise the engine in the
   * body. `entered` lists the other names that the body takes from there.
   */
  toFunction<Made>(parameters: string, entry: readonly string[], entered: readonly string[]): Made {
    const invariants = [...this.invariants];
    const passed = [parameters, ...entered, ...this.invariants.values()].join();
    // The engine shares what it learns between functions with the same source, hence the number.
    const number = functionsMade++;
    const source = [
      '"use strict";',
      ...[...this.captured.values()].map((name, position) => `const ${name}=captured[${position}];`),
      `const body=function region${number}(${passed}){`,
      ...invariants.flatMap(([invariant, name]) => (invariant.endsWith('|0') ? [`${name}|=0;`] : [])),
      ...this.initial,
      ...this.lines,
      `};return function entry${number}(${parameters}){`,
      ...entry,
      ...invariants.map(([invariant, name]) => `const ${name}=${invariant};`),
      `return body(${passed});};`,
    ];
    return new Function('captured', source.join('\n'))([...this.captured.keys()]);
  }
}
