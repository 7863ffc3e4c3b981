import type { Host } from '../../host.js';

export type Stream = 'stdout' | 'stderr';

/** The world beyond a configuration. It is not data, so copies of a configuration share it. */
export interface Outside {
  readonly host: Host;
  /** A piece of standard input, counted from 0, or undefined at its end. */
  input(piece: number): Uint8Array | undefined;
  write(stream: Stream, image: number, text: string): void;
}
