// The rules for the instructions that concern one image alone.
import type { SerialInstruction, SerialInstructionOf } from '../../core/instructions.js';
import { Unsupported } from '../../library/faults.js';
import type { Action } from '../state/rule.js';
import { prepareAllocate, prepareDeallocate, prepareMoveAlloc } from './allocation.js';
import { prepareAssign } from './assignment.js';
import { leave, prepareCall } from './calls.js';
import { prepareComponentAssignment } from './component-assignment.js';
import { prepareConcurrent } from './concurrent.js';
import { prepareBranch, prepareJump, prepareLoopNext, prepareLoopStart } from './control.js';
import {
  prepareAssociate,
  prepareDeclare,
  prepareFinalize,
  prepareOverlap,
  prepareOverlay,
  prepareRelease,
} from './declarations.js';
import { prepareShapeDummy } from './dummies.js';
import { commit, prepareForget, prepareNext, prepareNote, prepareStage } from './forall.js';
import { prepareBegin, prepareChild, prepareEnd, prepareGroup, prepareTransfer } from './input-output.js';
import { prepareIntrinsicSubroutine } from './intrinsic-calls.js';
import { preparePoint } from './pointers.js';
import { asTasks } from './tasks.js';

export interface SerialRule<Op extends SerialInstruction['op']> {
  readonly name: string;
  readonly clause: string;
  readonly prepare: (instruction: SerialInstructionOf<Op>) => Action;
}

function prepareUnsupported({ message }: SerialInstructionOf<'unsupported'>): () => never {
  return () => {
    throw new Unsupported(message);
  };
}

export const serialRules: { readonly [Op in SerialInstruction['op']]: SerialRule<Op> } = {
  declare: { name: 'declare', clause: '8.2', prepare: prepareDeclare },
  'shape-dummy': { name: 'associate-dummy', clause: '15.5.2', prepare: prepareShapeDummy },
  overlay: { name: 'overlay', clause: '8.10', prepare: prepareOverlay },
  overlap: { name: 'overlap', clause: '19.5.3.3', prepare: prepareOverlap },
  finalize: { name: 'finalize', clause: '7.5.6', prepare: asTasks(prepareFinalize) },
  release: { name: 'end-scope', clause: '9.7.3.2', prepare: prepareRelease },
  associate: { name: 'associate', clause: '11.1.3', prepare: prepareAssociate },
  assign: { name: 'assign', clause: '10.2.1', prepare: prepareAssign },
  'assign-components': { name: 'assign-components', clause: '10.2.1.3', prepare: asTasks(prepareComponentAssignment) },
  stage: { name: 'forall-evaluate', clause: '10.2.4.2', prepare: prepareStage },
  commit: { name: 'forall-assign', clause: '10.2.4.2', prepare: () => commit },
  'note-iteration': { name: 'forall-note', clause: '10.2.4.2', prepare: prepareNote },
  'next-iteration': { name: 'forall-next', clause: '10.2.4.2', prepare: prepareNext },
  'forget-iterations': { name: 'forall-end', clause: '10.2.4.2', prepare: prepareForget },
  point: { name: 'pointer-assign', clause: '10.2.2', prepare: preparePoint },
  jump: { name: 'jump', clause: '11.2', prepare: prepareJump },
  branch: { name: 'branch', clause: '11.1.8', prepare: prepareBranch },
  'loop-start': { name: 'loop-start', clause: '11.1.7.4.1', prepare: prepareLoopStart },
  'loop-next': { name: 'loop-next', clause: '11.1.7.4.3', prepare: prepareLoopNext },
  concurrent: { name: 'do-concurrent', clause: '11.1.7.5', prepare: prepareConcurrent },
  call: { name: 'call', clause: '15.5', prepare: prepareCall },
  return: { name: 'return', clause: '15.6.2.7', prepare: () => leave },
  unsupported: { name: 'unsupported', clause: '4.2', prepare: prepareUnsupported },
  'call-intrinsic': { name: 'call-intrinsic', clause: '16.9', prepare: prepareIntrinsicSubroutine },
  allocate: { name: 'allocate', clause: '9.7.1', prepare: prepareAllocate },
  deallocate: { name: 'deallocate', clause: '9.7.3', prepare: prepareDeallocate },
  'move-alloc': { name: 'move-alloc', clause: '16.9.137', prepare: prepareMoveAlloc },
  'io-begin': { name: 'io-begin', clause: '12.6.4', prepare: prepareBegin },
  'io-item': { name: 'io-transfer', clause: '12.6.4.5', prepare: prepareTransfer },
  'io-group': { name: 'io-namelist', clause: '13.11', prepare: prepareGroup },
  'io-child': { name: 'io-defined', clause: '12.6.4.8', prepare: prepareChild },
  'io-end': { name: 'io-end', clause: '12.11', prepare: prepareEnd },
};
