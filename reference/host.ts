/** All that the reference needs from the world outside. It never writes a file itself. */
export interface Host {
  /** The bytes of a file, or undefined if there is none. */
  readFile(path: string): Uint8Array | undefined;
  /** The next piece of standard input, or undefined at its end. May block. */
  readInput(): Uint8Array | undefined;
  environmentVariable(name: string): string | undefined;
  /** Milliseconds from any fixed moment. For budgets only: a program's own clocks are simulated. */
  now(): number;
  /** Bytes of memory in use, for budgets. */
  memoryUsed(): number;
}
