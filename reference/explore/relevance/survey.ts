// The procedures that a program can reach, and the variables whose every use can be seen in their text.
import type { Instruction } from '../../core/instructions.js';
import type { Procedure, Program, Variable } from '../../core/program.js';
import type { DerivedType } from '../../core/types.js';

/** A variable, whichever object of the program stands for it. */
export interface Name {
  readonly variable: Variable;
  /** The one procedure that mentions it and outside which it has no value, if there is one. */
  home: Procedure | undefined;
  /** It is of intrinsic type, and no pointer, other image, associate name or inner procedure's host can reach it. */
  isTracked: boolean;
  isDummy: boolean;
  /** Its position among its home's variables. */
  bit: bigint;
  assignments: number;
  /** It may differ each time round a loop, being a sum of its own past or made from one, a clock or a random number. */
  drifts: boolean;
  /** It is a DO variable, or some statement adds a constant to it. */
  counts: boolean;
  isTime: boolean;
}

/** These bind a variable to another's storage. */
const aliasingOps: ReadonlySet<Instruction['op']> = new Set(['overlay', 'next-iteration', 'io-group']);

type Visitor = (part: Variable | Procedure | DerivedType) => void;

function walk(node: unknown, visit: Visitor): void {
  if (typeof node !== 'object' || node === null) return;
  if ('slot' in node || 'instructions' in node || 'bindings' in node) return visit(node as Variable);
  const isConstant = 'kind' in node && node.kind === 'constant';
  for (const [field, part] of Object.entries(node))
    if (field !== 'span' && !(isConstant && field === 'value')) walk(part, visit);
}

export function variablesIn(node: unknown): Variable[] {
  const found: Variable[] = [];
  walk(node, (part) => 'slot' in part && found.push(part));
  return found;
}

export class Survey {
  readonly procedures: Procedure[] = [];
  /** Those that are called other than directly, so that their callers are not known. */
  readonly indirect = new Set<Procedure>();
  readonly statics = new Map<number, Name>();
  readonly locals = new Map<Procedure, Map<number, Name>>();

  constructor(readonly program: Program) {
    const hosted = new Set<string>();
    const hostKey = ({ name, home, slot }: Variable): string => `${name} ${home} ${slot}`;
    this.gather(program);
    for (const procedure of this.procedures) {
      this.locals.set(procedure, new Map());
      for (const variable of variablesIn([procedure.dummies, procedure.result, procedure.instructions])) {
        if (variable.home === 'static' || variable.home === procedure.level) this.declare(procedure, variable);
        else hosted.add(hostKey(variable));
      }
    }
    for (const procedure of this.procedures) {
      for (const name of this.namesIn(procedure, procedure.dummies)) name.isDummy = true;
      for (const name of this.locals.get(procedure)?.values() ?? [])
        name.isTracked &&= !hosted.has(hostKey(name.variable));
      for (const instruction of procedure.instructions) {
        const isAlias =
          aliasingOps.has(instruction.op) ||
          (instruction.op === 'associate' && instruction.selector.kind === 'designator');
        if (isAlias) for (const name of this.namesIn(procedure, instruction)) name.isTracked = false;
      }
    }
    for (const instruction of program.setUp.instructions) {
      if (instruction.op === 'overlay' || instruction.op === 'overlap')
        for (const name of this.namesIn(program.setUp, instruction)) name.isTracked = false;
    }
    const bits = new Map<Procedure | undefined, number>();
    for (const name of [this.statics, ...this.locals.values()].flatMap((names) => [...names.values()])) {
      if (!name.isTracked || !name.home) continue;
      name.bit = 1n << BigInt(bits.get(name.home) ?? 0);
      bits.set(name.home, (bits.get(name.home) ?? 0) + 1);
    }
  }

  nameOf(procedure: Procedure, { home, slot }: Variable): Name | undefined {
    if (home === 'static') return this.statics.get(slot);
    return home === procedure.level ? this.locals.get(procedure)?.get(slot) : undefined;
  }

  namesIn(procedure: Procedure, node: unknown): Name[] {
    return variablesIn(node).flatMap((variable) => this.nameOf(procedure, variable) ?? []);
  }

  private gather({ main, setUp }: Program): void {
    const parts = new Set<Parameters<Visitor>[0]>([main]);
    const addIndirect: Visitor = (part) => {
      parts.add(part);
      if ('instructions' in part) this.indirect.add(part);
    };
    walk(setUp.instructions, addIndirect);
    for (const part of parts) {
      if ('slot' in part) walk(part.type, addIndirect);
      else if ('bindings' in part)
        walk([[...part.bindings.values()], part.finalizers, part.components, part.parent], addIndirect);
      else {
        this.procedures.push(part);
        for (const instruction of part.instructions) {
          const isDirect = instruction.op === 'call' && instruction.callee.kind === 'direct';
          if (isDirect) walk(instruction.callee, (callee) => parts.add(callee));
          walk(
            isDirect
              ? [instruction.arguments, instruction.result, instruction.mask, instruction.resultLength]
              : instruction,
            addIndirect,
          );
        }
      }
    }
  }

  private declare(procedure: Procedure, variable: Variable): void {
    const isStatic = variable.home === 'static';
    const names = isStatic ? this.statics : (this.locals.get(procedure) as Map<number, Name>);
    const home = !isStatic || procedure === this.program.main ? procedure : undefined;
    const isPlain =
      variable.holder === 'value' && variable.type.base !== 'derived' && variable.corank === 0 && !variable.isTarget;
    const name = names.get(variable.slot) ?? {
      variable,
      home,
      isTracked: true,
      isDummy: false,
      bit: 0n,
      assignments: 0,
      drifts: false,
      counts: false,
      isTime: false,
    };
    names.set(variable.slot, name);
    if (name.home !== home) name.home = undefined;
    name.isTracked &&= isPlain;
  }
}
