// The compile driver, as the harness uses it.
import { drive, type DriverContext } from './drive.js';

export interface NativeRequest extends DriverContext {
  readonly sources: readonly string[];
  readonly output: string;
  readonly flags?: readonly string[];
  /** As -coarray-profile. */
  readonly profile?: boolean;
}

export interface NativeResult {
  readonly status: number;
  /** The messages of the driver and the compiler. */
  readonly output: string;
  readonly bridged: boolean;
  readonly refused: boolean;
}

/** Builds an executable on the bundled runtime. */
export async function compileNative(request: NativeRequest): Promise<NativeResult> {
  const profile = request.profile ? ['-coarray-profile'] : [];
  const args = ['-coarray=shared', ...profile, ...request.sources, ...(request.flags ?? []), '-o', request.output];
  const { status, stdout, stderr, bridged, refused } = await drive(args, request);
  return { status, output: stdout + stderr, bridged, refused };
}
