// The objects that exist before a region is entered. No statement in a region allocates or associates a pointer, so they
// are looked up once. One that the region cannot use gives NOTHING, and each statement that names it is left to its rule.
import type { Variable } from '../../core/program.js';
import { INTEGER, sameType, type Component } from '../../core/types.js';
import { bindingOf } from '../memory/variables.js';
import { isLocal } from '../monitors/iterations.js';
import type { Frame } from '../state/configuration.js';
import { elementsIn } from '../state/sequences.js';
import { arrayAt, emptyStorage, type Reference, type Storage } from '../state/store.js';
import { markFor } from './exits.js';
import { fitsVariables, kindsOf, MOST_PARTS } from './parts.js';
import type { Place, Variables } from './places.js';
import type { Translation } from './translation.js';

const zeros = new Array<number>(15).fill(0);
export const NOTHING = arrayAt(emptyStorage('', 0, 1, 0), 0, INTEGER, 0, zeros, zeros, zeros);

const isOrdinary = ({ live, overlaps, pinned }: Storage): boolean => live && !overlaps && !pinned;

/** `held` lists the storages whose values are in JavaScript variables just now. */
function usable(object: Reference | undefined, mayBeShared: boolean, held: readonly Storage[]): Reference {
  if (!object || object.scattered || !isOrdinary(object.storage)) return NOTHING;
  const { storage, lower, shape } = object;
  if ((storage.shadow && !mayBeShared) || (storage.cells <= MOST_PARTS && held.includes(storage))) return NOTHING;
  for (let at = 0; at < shape.length; at++) if (Math.abs(lower[at]) + shape[at] > 2 ** 30) return NOTHING;
  return object;
}

/** What an allocatable or pointer holds. */
function linked({ defined, links }: Storage, cell: number): Reference | undefined {
  return defined[cell] === 1 ? ((links?.[cell] ?? undefined) as Reference | undefined) : undefined;
}

function objectNamed(frame: Frame, variable: Variable): Reference | undefined {
  const binding = bindingOf(frame, variable);
  if (binding === undefined || !('storage' in binding)) return undefined;
  const { storage, offset } = binding;
  const object = variable.holder === 'value' ? binding : storage.shadow ? undefined : linked(storage, offset);
  const fits = object?.shape.length === variable.rank && (variable.polymorphic || sameType(object.type, variable.type));
  return fits ? object : undefined;
}

/** The storage of a scalar that has it to itself, and that nothing watches. */
function ownStorage(frame: Frame, variable: Variable): Storage | undefined {
  const storage = objectNamed(frame, variable)?.storage;
  const { iterations } = frame.image;
  if (storage?.owner !== variable || storage.shadow || !isOrdinary(storage)) return undefined;
  return iterations === undefined || isLocal(iterations, storage) ? storage : undefined;
}

function placeOf(
  code: Translation,
  source: string,
  { type, rank, polymorphic, assumedSize }: Pick<Variable, 'type' | 'rank' | 'polymorphic' | 'assumedSize'>,
  mayBeShared: boolean,
  isFixed: boolean,
): Place {
  const name = isFixed ? code.invariant : code.value;
  const origin = name(code.call(usable, source, `${mayBeShared}`, 'held'));
  const storage = name(`${origin}.storage`);
  const recorder = mayBeShared || code.isConcurrent ? name(`recorders.of(${storage})`) : undefined;
  const dimensions = Array.from({ length: rank }, (_, at) => {
    const [lower, extent, stride] = ['lower', 'shape', 'strides'].map((list) => name(`${origin}.${list}[${at}]|0`));
    return { lower, extent, stride };
  });
  return {
    home: { storage, name, recorder },
    offset: name(`${origin}.offset|0`),
    type,
    dynamicType: polymorphic ? name(`${origin}.type`) : undefined,
    dimensions,
    size: assumedSize ? name(code.call(elementsIn, origin)) : undefined,
    origin,
    isFixed,
  };
}

/** What the allocatable or pointer component at `descriptor` holds. */
export function follow(code: Translation, descriptor: Place, component: Component, storage: string): Place {
  const isShared = !descriptor.home.cells && descriptor.home.recorder !== undefined;
  const source = code.call(linked, storage, descriptor.offset);
  return placeOf(code, source, component, isShared || component.corank > 0 || code.isWary, !!descriptor.isFixed);
}

/** The code that takes values into JavaScript variables: on entry, which defines `names`, and around the body. */
export type Transfers = Record<'entry' | 'names' | 'before' | 'after', readonly string[]>;

export class Roots {
  private readonly held: { readonly variable: Variable; readonly home: Variables }[] = [];
  private readonly places = new Map<Variable, Place>();

  constructor(private readonly code: Translation) {}

  placeOf(variable: Variable): Place {
    const place = this.places.get(variable) ?? this.inVariables(variable) ?? this.inMemory(variable);
    this.places.set(variable, place);
    return place;
  }

  /** The entry gives up if the scalars are not as they were when the code was written. */
  transfers(): Transfers {
    const { code } = this;
    const all = this.held.map(({ variable, home }) => ({ variable, ...(home as Required<Variables>) }));
    const cells = all.flatMap(({ variable, storage, cells }) =>
      kindsOf(variable.type).map((kind, at) => ({ ...cells[at], storage, kind, at })),
    );
    return {
      entry: [
        ...all.map(({ variable, storage }) => {
          const found = code.call(ownStorage, 'frame', code.capture(variable));
          return `const ${storage}=${found};if(${storage}===undefined)return;${storage}.digest=undefined;`;
        }),
        ...cells.flatMap(({ storage, kind, at }) =>
          kind === 'logical' ? `if(${storage}.numbers[${at}]>>>1!==0)return;` : [],
        ),
        `const held=[${all.map(({ storage }) => storage)}];`,
      ],
      names: ['held', ...all.map(({ storage }) => storage)],
      before: cells.map(
        ({ value, flag, storage, kind, at }) =>
          `var ${value}=${storage}.numbers[${at}]${kind === 'real' ? '' : '|0'},${flag}=${storage}.defined[${at}];`,
      ),
      after: cells.map(({ value, flag, storage, at }) => {
        const mark = code.causes.length > 0 ? code.call(markFor, 'image', storage, flag, 'causes') : flag;
        return `${storage}.numbers[${at}]=${value};${storage}.defined[${at}]=${mark};`;
      }),
    };
  }

  private inVariables(variable: Variable): Place | undefined {
    const { code } = this;
    const { type, rank, holder, isTarget, polymorphic } = variable;
    if (code.isWary || rank !== 0 || holder !== 'value' || isTarget || polymorphic || !fitsVariables(type))
      return undefined;
    if (ownStorage(code.frame, variable) === undefined) return undefined;
    const cells = kindsOf(type).map(() => ({ value: code.name('v'), flag: code.name('v') }));
    const home = { cells, storage: code.name('p') };
    this.held.push({ variable, home });
    return { home, offset: '0', type, dimensions: [] };
  }

  private inMemory(variable: Variable): Place {
    const { code } = this;
    const isShared = variable.corank > 0 || objectNamed(code.frame, variable)?.storage.shadow !== undefined;
    return placeOf(
      code,
      code.call(objectNamed, 'frame', code.capture(variable)),
      variable,
      isShared || code.isWary,
      true,
    );
  }
}
