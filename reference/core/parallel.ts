// The instructions through which images meet. An absent operand is undefined.
import type { Span } from '../diagnostics.js';
import type { Designator, Expression } from './expressions.js';
import type { AllocationItem, ProcedureReference } from './instructions.js';

/** STAT= and ERRMSG=, as specifiers or as arguments. */
export interface StatusTargets {
  readonly stat?: Designator;
  readonly errmsg?: Designator;
}

export type AtomicOperation = 'define' | 'ref' | 'add' | 'and' | 'or' | 'xor' | 'cas';
export type CollectiveOperation = 'broadcast' | 'sum' | 'min' | 'max' | 'reduce';

type Operation =
  | { readonly op: 'sync-all' }
  | { readonly op: 'sync-memory' }
  /** Without `images`, SYNC IMAGES (*). */
  | { readonly op: 'sync-images'; readonly images?: Expression }
  | { readonly op: 'sync-team'; readonly team: Expression }
  /** `construct` numbers the program's CRITICAL constructs. */
  | { readonly op: 'critical'; readonly construct: number }
  | { readonly op: 'end-critical'; readonly construct: number }
  | { readonly op: 'lock'; readonly variable: Designator; readonly acquired?: Designator }
  | { readonly op: 'unlock'; readonly variable: Designator }
  | { readonly op: 'event-post'; readonly variable: Designator }
  | { readonly op: 'event-wait'; readonly variable: Designator; readonly untilCount?: Expression }
  | { readonly op: 'event-query'; readonly variable: Designator; readonly count: Designator }
  /** Follows an assignment with NOTIFY=; `variable` is counted on the image of the coindexed `destination`. */
  | { readonly op: 'notify'; readonly variable: Designator; readonly destination: Designator }
  | { readonly op: 'notify-wait'; readonly variable: Designator; readonly untilCount?: Expression }
  /** `value` is VALUE or NEW, in ATOM's type. `result` is OLD, or ATOMIC_REF's VALUE. */
  | {
      readonly op: 'atomic';
      readonly operation: AtomicOperation;
      readonly atom: Designator;
      readonly value?: Expression;
      readonly compare?: Expression;
      readonly result?: Designator;
    }
  /** `image` is SOURCE_IMAGE or RESULT_IMAGE. */
  | {
      readonly op: 'collective';
      readonly operation: CollectiveOperation;
      readonly argument: Designator;
      readonly image?: Expression;
      readonly combiner?: ProcedureReference;
    }
  | { readonly op: 'form-team'; readonly number: Expression; readonly team: Designator; readonly newIndex?: Expression }
  /** Coarray associations are ordinary instructions that follow. */
  | { readonly op: 'change-team'; readonly team: Expression }
  | { readonly op: 'end-team' }
  | { readonly op: 'allocate-coarrays'; readonly items: readonly AllocationItem[] }
  /**
   * An `implicit` one skips what is unallocated, and synchronises only if something is not. There, an object that is
   * no coarray stands for its coarray components.
   */
  | { readonly op: 'deallocate-coarrays'; readonly objects: readonly Designator[]; readonly implicit: boolean }
  | { readonly op: 'move-coarray'; readonly from: Designator; readonly to: Designator }
  /** `result` is an allocatable integer, with the rank of IMAGE_STATUS's argument and otherwise of rank one. */
  | {
      readonly op: 'image-inquiry';
      readonly inquiry: 'image_status' | 'failed_images' | 'stopped_images';
      readonly image?: Expression;
      readonly team?: Expression;
      readonly result: Designator;
    }
  /** Follows an access with STAT= in its image selector; `variable` is the coindexed object. */
  | { readonly op: 'selector-status'; readonly variable: Designator }
  /** Also the end of the main program. */
  | { readonly op: 'stop'; readonly error: boolean; readonly code?: Expression; readonly quiet?: Expression }
  | { readonly op: 'fail-image' };

export type ParallelInstruction = Operation & StatusTargets & { readonly span: Span };

export type ParallelInstructionOf<Op extends ParallelInstruction['op']> = ParallelInstruction & { readonly op: Op };
