/** A refusal by the operating system: its error number and its words. */
export interface SystemError {
  readonly number: number;
  readonly message: string;
}

export interface FileStatus {
  /** The same for every name of one file. */
  readonly path: string;
  readonly kind: 'file' | 'folder' | 'missing';
  readonly size: number;
  readonly unreadable?: SystemError;
  /** Why the file cannot be written or, if it is missing, created. */
  readonly unwritable?: SystemError;
}

export interface DiskFile {
  write(position: number, bytes: Uint8Array): SystemError | undefined;
  truncate(size: number): SystemError | undefined;
  close(): void;
}

export interface Disk {
  /** Creates the file if it is missing. */
  open(path: string): DiskFile | SystemError;
  remove(path: string): SystemError | undefined;
  rename(from: string, to: string): SystemError | undefined;
}

/** All that the reference needs from the world outside. */
export interface Host {
  /** The bytes of a file, or undefined if there is none. */
  readFile(path: string): Uint8Array | undefined;
  /** Without it, every file that can be read can be written, and any other can be created. */
  fileStatus?(path: string): FileStatus;
  /** Where a program's writes go. Without it they stay in memory. */
  readonly disk?: Disk;
  /** The next piece of standard input, or undefined at its end. May block. */
  readInput(): Uint8Array | undefined;
  /** Gives a shell command's exit status, or 0 if it need not wait for that. Without it, commands are unsupported. */
  runCommand?(command: string, waits: boolean): number | 'skipped';
  environmentVariable(name: string): string | undefined;
  /** Milliseconds from any fixed moment. For budgets only: a program's own clocks are simulated. */
  now(): number;
  /** Bytes of memory in use, for budgets. */
  memoryUsed(): number;
  /**
   * Does the work, but ends it wherever it stands once the time is up or the user interrupts. Without it, a budget is
   * looked at only between statements.
   */
  interruptibly?(work: () => void, milliseconds: number): 'finished' | 'timed-out' | 'interrupted';
}
