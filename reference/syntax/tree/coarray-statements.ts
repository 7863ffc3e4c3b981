// A type for each statement of grammar/Coarrays.g4, under the same R number.
import type { Placed } from '../../diagnostics.js';
import type { Argument, CoarraySpec, Entity, Expression, Reference, Specifier, TypeSpec } from './operands.js';

/** R838 */
export interface CodimensionStmt {
  readonly kind: 'codimension';
  readonly entities: readonly Entity[];
}

/** A list of R1169, or of R945. */
export interface SyncStats {
  readonly stat?: Specifier;
  readonly errmsg?: Specifier;
}

/** R929 */
export interface AllocateStmt extends SyncStats {
  readonly kind: 'allocate';
  readonly type?: TypeSpec;
  readonly allocations: readonly Allocation[];
  readonly mold?: Specifier;
  readonly source?: Specifier;
}

/** R933 */
export interface Allocation extends Placed {
  readonly object: Reference;
  readonly shape?: Placed & { readonly arguments: readonly Argument[] };
  readonly coshape?: CoarraySpec;
}

/** R944 */
export interface DeallocateStmt extends SyncStats {
  readonly kind: 'deallocate';
  readonly allocateObjects: readonly Reference[];
}

/** R1112 */
export interface ChangeTeamStmt extends SyncStats {
  readonly kind: 'change-team';
  readonly team: Expression;
  readonly associations: readonly CoarrayAssociation[];
}

/** R1113 */
export interface CoarrayAssociation extends Placed {
  readonly name: string;
  readonly cobounds: CoarraySpec;
  readonly selector: Expression;
}

/** R1114 */
export interface EndChangeTeamStmt extends SyncStats {
  readonly kind: 'end-change-team';
  readonly name?: string;
}

/** R1117 */
export interface CriticalStmt extends SyncStats {
  readonly kind: 'critical';
}

/** R1118 */
export interface EndCriticalStmt {
  readonly kind: 'end-critical';
  readonly name?: string;
}

/** R1162 */
export interface StopStmt {
  readonly kind: 'stop';
  readonly stopCode?: Expression;
  readonly quiet?: Specifier;
}

/** R1163 */
export interface ErrorStopStmt extends Omit<StopStmt, 'kind'> {
  readonly kind: 'error-stop';
}

/** R1165 */
export interface FailImageStmt {
  readonly kind: 'fail-image';
}

/** R1166 */
export interface NotifyWaitStmt extends SyncStats {
  readonly kind: 'notify-wait';
  readonly variable: Expression;
  readonly untilCount?: Specifier;
}

/** R1168 */
export interface SyncAllStmt extends SyncStats {
  readonly kind: 'sync-all';
}

/** R1170 */
export interface SyncImagesStmt extends SyncStats {
  readonly kind: 'sync-images';
  /** Of kind `star` for all images. */
  readonly imageSet: Expression;
}

/** R1172 */
export interface SyncMemoryStmt extends SyncStats {
  readonly kind: 'sync-memory';
}

/** R1173 */
export interface SyncTeamStmt extends SyncStats {
  readonly kind: 'sync-team';
  readonly team: Expression;
}

/** R1174 */
export interface EventPostStmt extends SyncStats {
  readonly kind: 'event-post';
  readonly variable: Expression;
}

/** R1176 */
export interface EventWaitStmt extends SyncStats {
  readonly kind: 'event-wait';
  readonly variable: Expression;
  readonly untilCount?: Specifier;
}

/** R1179 */
export interface FormTeamStmt extends SyncStats {
  readonly kind: 'form-team';
  readonly teamNumber: Expression;
  readonly variable: Expression;
  readonly newIndex?: Specifier;
}

/** R1183 */
export interface LockStmt extends SyncStats {
  readonly kind: 'lock';
  readonly variable: Expression;
  readonly acquiredLock?: Specifier;
}

/** R1185 */
export interface UnlockStmt extends SyncStats {
  readonly kind: 'unlock';
  readonly variable: Expression;
}

export type CoarrayStmt =
  | CodimensionStmt
  | AllocateStmt
  | DeallocateStmt
  | ChangeTeamStmt
  | EndChangeTeamStmt
  | CriticalStmt
  | EndCriticalStmt
  | StopStmt
  | ErrorStopStmt
  | FailImageStmt
  | NotifyWaitStmt
  | SyncAllStmt
  | SyncImagesStmt
  | SyncMemoryStmt
  | SyncTeamStmt
  | EventPostStmt
  | EventWaitStmt
  | FormTeamStmt
  | LockStmt
  | UnlockStmt;
