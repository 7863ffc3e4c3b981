// Rules for MOVE_ALLOC, ATOMIC_CAS and the collective subroutines.
import type { Argument } from './tree.js';
import { isComponentSection, linksOf, shapeOf } from './designators.js';
import { symbolOf } from './image-control.js';
import { byKeyword, callArguments, isName, referenceIn, Refusal, replaced, textOf } from './parsed.js';
import { valueText, type Context, type Piece, type Rule } from './rule.js';
import { allocateAsOnSource } from './structures.js';
import { hasDynamicComponents, typeLike } from './symbols.js';

type Arguments = Partial<Record<string, Argument>>;

const reduction = ['a', 'result_image', 'stat', 'errmsg'];
const keywords: Partial<Record<string, readonly string[]>> = {
  co_sum: reduction,
  co_min: reduction,
  co_max: reduction,
  co_reduce: ['a', 'operation', 'result_image', 'stat', 'errmsg'],
  co_broadcast: ['a', 'source_image', 'stat', 'errmsg'],
  move_alloc: ['from', 'to', 'stat', 'errmsg'],
};

/** A and OPERATION go by position, since gfortran 11 has another keyword for the latter. */
function spell({ a, operation, ...others }: Arguments, line: string): string[] {
  return [
    ...[a, operation].flatMap((argument) => (argument ? valueText(line, argument) : [])),
    ...Object.entries(others).flatMap(([keyword, argument]) =>
      argument ? `${keyword}=${valueText(line, argument)}` : [],
    ),
  ];
}

/** Works on a contiguous copy, `coracle_all`, of the argument. */
function onCopy(a: Argument, { line, scopes }: Context, work: (declare: (name: string) => string) => Piece[]): Piece[] {
  const text = valueText(line, a);
  const { type, derived, rank } = a.value ? shapeOf(a.value, scopes) : {};
  if (!type || (type === 'derived' && !derived))
    throw new Refusal('a collective on a component section of unknown type');
  const typeSpec = typeLike(text, type, derived?.name, `len(${text})`);
  const declare = (name: string): string => `${typeSpec}, allocatable :: ${name}(:)`;
  return [
    'block',
    declare('coracle_all'),
    ...work(declare),
    `${text} = ${rank ? `reshape(coracle_all, shape(${text}))` : 'coracle_all(1)'}`,
    'end block',
  ];
}

/** The runtime cannot call an operation on a derived type or on long text by value, whose calling convention it is not told. */
function reduceByBroadcasts(a: Argument, operation: Argument, context: Context): Piece[] {
  const [text, name] = [valueText(context.line, a), valueText(context.line, operation)];
  return onCopy(a, context, (declare) => [
    declare('coracle_next'),
    'integer :: coracle_image, coracle_k',
    `coracle_all = [${text}]`,
    'call co_broadcast(coracle_all, 1)',
    'do coracle_image = 2, num_images()',
    `coracle_next = [${text}]`,
    'call co_broadcast(coracle_next, coracle_image)',
    'do coracle_k = 1, size(coracle_all)',
    `coracle_all(coracle_k) = ${name}(coracle_all(coracle_k), coracle_next(coracle_k))`,
    'end do',
    'end do',
  ]);
}

/** Undefined if gfortran passes the data as it should. */
function collective(name: string, { a, ...others }: Arguments, context: Context): Piece[] | undefined {
  const { line, scopes } = context;
  const reference = referenceIn(a);
  if (!a || !reference) return undefined;
  const { type, derived } = shapeOf(reference, scopes);
  const takesValues = context.formalsOf(referenceIn(others.operation)?.name ?? '')?.[0]?.[1]?.byValue;
  if (others.operation && (type === 'derived' || (type === 'character' && takesValues)))
    return reduceByBroadcasts(a, others.operation, context);
  const call = (data: string): string => `call ${name}(${[data, ...spell(others, line)].join(', ')})`;
  const text = valueText(line, a);
  if (isComponentSection(linksOf(reference, scopes), scopes)) {
    return onCopy(a, context, () => [`coracle_all = [${text}]`, call('coracle_all')]);
  }
  // gfortran broadcasts components through descriptors whose span it leaves undefined.
  if (hasDynamicComponents(derived)) {
    return [
      ...(others.source_image ? allocateAsOnSource(reference, valueText(line, others.source_image), context) : []),
      'call coracle_broadcast_components(1_4)',
      { settled: call(text) },
      'call coracle_broadcast_components(0_4)',
    ];
  }
  const isReal = type ? type === 'real' || type === 'complex' : !others.operation;
  if (name === 'co_broadcast' || !isReal || symbolOf(a, scopes)?.ordinaryKind) return undefined;
  // The runtime is told only the size, which kind 10 shares with kind 16.
  const announce = `if (kind(${text}) == 10) call coracle_next_extended()`;
  return [announce, { settled: call(text) }];
}

export const intrinsicSubroutine: Rule = (statement, context) => {
  if (statement.kind !== 'call') return undefined;
  const { line, scopes } = context;
  const { name } = statement.callee;
  const [given, order] = [callArguments(statement.callee), keywords[name]];
  if (!given || !order || scopes.lookUp(name)) return undefined;
  const { stat, errmsg, ...rest } = byKeyword(given, order);
  const receiver = referenceIn(rest.result_image);
  // gfortran reads RESULT_IMAGE even if it is absent.
  if (receiver?.parts.length === 0 && scopes.lookUp(receiver.name)?.optional) {
    const call = `call ${name}(${spell({ ...rest, stat, errmsg, result_image: undefined }, line).join(', ')}`;
    return [
      `if (present(${receiver.name})) then`,
      `${call}, result_image=(${receiver.name}))`,
      'else',
      `${call})`,
      'end if',
    ];
  }
  const isMove = name === 'move_alloc';
  const special = isMove ? undefined : collective(name, rest, context);
  // ERRMSG of a collective is passed by value, and MOVE_ALLOC takes neither argument.
  if (!special && !errmsg && !(isMove && stat)) return undefined;
  const work = special ?? [`call ${name}(${spell(rest, line).join(', ')})`];
  if (!stat) return work;
  if (isMove && symbolOf(rest.from, scopes)?.corank === 0) return [...work, `${valueText(line, stat)} = 0`];
  return [
    'call coracle_begin_catch()',
    ...work,
    'call coracle_end_catch()',
    `call coracle_deliver(${spell({ stat, errmsg }, line).join(', ')})`,
  ];
};

/** From release 15, gfortran passes the value of such an expression where its address is due. */
export const comparedValue: Rule = (statement, { line, scopes }) => {
  if (statement.kind !== 'call' || statement.callee.name !== 'atomic_cas' || !scopes.dialect.accessors)
    return undefined;
  const compare = byKeyword(callArguments(statement.callee) ?? [], ['atom', 'old', 'compare']).compare?.value;
  if (!compare || compare.kind === 'literal' || isName(compare) || scopes.lookUp('atomic_cas')) return undefined;
  const call = replaced(line, statement, compare, 'coracle_compare');
  return [`associate (coracle_compare => (${textOf(line, compare)}))`, call, 'end associate'];
};
