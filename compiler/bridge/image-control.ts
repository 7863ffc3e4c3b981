// Rules for the team statements, CRITICAL, NOTIFY WAIT and the statements that allocate coarrays.
import type { Argument, StatementOf } from './tree.js';
import { linksOf, type Names } from './designators.js';
import { byKeyword, outerReferences, referenceIn, textOf } from './parsed.js';
import { caught, listText, valueText, type Context, type Piece, type Rule } from './rule.js';
import { hasDynamicComponents, procedureFor, type Symbol } from './symbols.js';

type KeywordRule = (statement: StatementOf<'keyword'>, context: Context) => Piece[] | undefined;

const named = (name: string | undefined): string => (name ? `${name}: ` : '');

export function symbolOf(argument: Argument | undefined, names: Names): Symbol | undefined {
  const reference = referenceIn(argument);
  return reference && linksOf(reference, names).at(-1)?.symbol;
}

/** gfortran takes only a variable as the team of these statements. */
function onTeam(keyword: string, team: Argument, { line, scopes }: Context): Piece[] {
  const text = valueText(line, team);
  if (symbolOf(team, scopes)?.type === 'derived' && !symbolOf(team, scopes)?.procedure) {
    return [{ settled: `${keyword} (${text})` }];
  }
  return [`coracle_chosen_team = ${text}`, { settled: `${keyword} (coracle_chosen_team)` }];
}

/** An associating coarray stands for its selector; an empty coarray with the new cobounds answers for those. */
function associations(given: readonly Argument[], { line, scopes }: Context): Piece[] {
  const all = given.flatMap(({ alias, value }) => {
    const cobounds = alias?.parts[0];
    if (!alias || cobounds?.kind !== 'brackets' || value?.kind !== 'reference') return [];
    return [{ name: alias.name, shadow: `coracle_${alias.name}`.slice(0, 63), cobounds, selector: value.name }];
  });
  const associate = (): void => {
    const selectors = all.map(({ selector }) => ({ ...scopes.lookUp(selector) }));
    all.forEach(({ name, shadow, cobounds, selector }, i) => {
      const { association = { selector, corank: selectors[i].corank ?? 1 } } = selectors[i];
      Object.assign(scopes.declare(name), selectors[i], {
        corank: cobounds.arguments.length,
        association: { ...association, shadow },
      });
    });
  };
  return [
    ...all.map(
      ({ shadow, cobounds }) => `integer, allocatable :: ${shadow}[${cobounds.arguments.map(() => ':').join()}]`,
    ),
    ...all.map(({ shadow, cobounds }) => `allocate (${shadow}${textOf(line, cobounds)})`),
    associate,
  ];
}

/** The compiler's own STAT= skips part of the work when an image has failed. */
const allocation: KeywordRule = (statement, { line, scopes }) => {
  const coarrays = statement.arguments
    .flatMap((object) => (object.keyword ? [] : (symbolOf(object, scopes) ?? [])))
    .filter(({ corank }) => corank);
  const { stat, errmsg } = byKeyword(statement.arguments, []);
  // It also frees components before it synchronises, while other images may be reading them.
  const freesEarly =
    statement.keyword === 'deallocate' && coarrays.some(({ derived }) => hasDynamicComponents(derived));
  if (coarrays.length === 0 || !(stat || freesEarly)) return undefined;
  const pieces = [...(freesEarly ? ['sync all'] : []), { settled: textOf(line, statement) }];
  if (!stat) return pieces;
  return [
    'call coracle_begin_catch()',
    ...pieces,
    'call coracle_end_catch()',
    `if (coracle_stat /= 0) ${valueText(line, stat)} = coracle_stat`,
    ...(errmsg ? [`call coracle_message(${valueText(line, errmsg)})`] : []),
  ];
};

/** gfortran ignores END TEAM, and the runtime cannot finalize a coarray or free its components. */
function deallocateTeamStructures({ scopes }: Context): Piece[] {
  const isStructure = ({ corank, allocatable, type, association, ...symbol }: Symbol): boolean =>
    !!corank &&
    !!allocatable &&
    type === 'derived' &&
    !/^(event|lock|(coracle_)?notify)_type$/.test(symbol.derived?.name ?? symbol.typeName ?? '') &&
    association?.shadow === association?.selector &&
    !(symbol.protected || symbol.optional || symbol.intent === 'in');
  return scopes
    .visible()
    .filter(([, symbol]) => isStructure(symbol))
    .flatMap(([name, symbol]) => [
      `if (allocated(${name})) then`,
      `if (${procedureFor('ends_with_team', symbol)}(${name}) /= 0) deallocate (${name})`,
      'end if',
    ]);
}

/** gfortran's STAT_UNLOCKED is 0. */
const unlock: KeywordRule = ({ arguments: given }, { line }) =>
  byKeyword(given, []).stat && caught([{ settled: `unlock (${textOf(line, given[0])})` }], given, line);

/** gfortran defines ACQUIRED_LOCK= even after an error condition. */
const lock: KeywordRule = ({ arguments: given }, { line }) => {
  const { stat, acquired_lock: acquired } = byKeyword(given, []);
  if (!stat || !acquired) return undefined;
  const others = listText(
    line,
    given.filter((argument) => argument !== acquired),
  );
  return [
    'block',
    'logical :: coracle_acquired',
    { settled: `lock (${others}, acquired_lock=coracle_acquired)` },
    `if (coracle_acquired .or. ${valueText(line, stat)} == 0) ${valueText(line, acquired)} = coracle_acquired`,
    'end block',
  ];
};

/** gfortran drops the code that computes UNTIL_COUNT=. */
const eventWait: KeywordRule = ({ arguments: given }, { line }) => {
  const { until_count: count } = byKeyword(given, []);
  if (!count || outerReferences(count).every(({ parts }) => parts.length === 0)) return undefined;
  const others = listText(
    line,
    given.filter((argument) => argument !== count),
  );
  return [
    'block',
    'integer :: coracle_count',
    `coracle_count = ${valueText(line, count)}`,
    `event wait (${others}, until_count=coracle_count)`,
    'end block',
  ];
};

/** gfortran takes only a set of default kind. */
const syncImages: KeywordRule = ({ arguments: [set, ...others] }, { line, scopes }) => {
  const text = set ? valueText(line, set) : '';
  const isKinded = outerReferences(set).some((reference) => linksOf(reference, scopes).at(-1)?.symbol?.hasKind);
  if (!isKinded && !/\d_|::|\bint\s*\(/i.test(text)) return undefined;
  return [
    { settled: `sync images (${[`int(${text}, 4)`, ...others.map((other) => textOf(line, other))].join(', ')})` },
  ];
};

const keywordRules: Partial<Record<string, KeywordRule>> = {
  allocate: allocation,
  deallocate: allocation,
  lock,
  unlock,
  eventwait: eventWait,
  syncimages: syncImages,

  formteam({ arguments: given }, { line }) {
    const { number, team, new_index: index } = byKeyword(given, ['number', 'team']);
    if (!number || !team || given.length === 2) return undefined;
    const values = [
      `int(${valueText(line, number)}, 4)`,
      valueText(line, team),
      ...(index ? [`int(${valueText(line, index)}, 4)`] : []),
    ];
    return caught([`call coracle_form(${values.join(', ')})`], given, line);
  },

  // To gfortran this is a lone statement, so a BLOCK carries the construct's name and its associations.
  changeteam({ arguments: given, constructName }, context) {
    const needsBlock = !!constructName || given.some(({ alias }) => alias);
    context.teamBlocks.push(needsBlock);
    if (given.length === 0) return undefined;
    // gfortran 16 crashes on ALLOCATE within its own construct.
    const change = context.scopes.dialect.teamConstructs
      ? [`call coracle_change(${valueText(context.line, given[0])})`]
      : onTeam('change team', given[0], context);
    const entry = caught(change, given, context.line);
    return needsBlock ? [...entry, `${named(constructName)}block`, ...associations(given, context)] : entry;
  },

  syncteam({ arguments: given }, context) {
    return given[0] && caught(onTeam('sync team', given[0], context), given, context.line);
  },

  critical({ arguments: given, constructName }, { line }) {
    return caught([{ settled: `${named(constructName)}critical` }], given, line);
  },

  notifywait({ arguments: given }, { line }) {
    return [`event wait (${listText(line, given)})`];
  },
};

export const imageControl: Rule = (statement, context) => {
  if (statement.kind === 'keyword') return keywordRules[statement.keyword]?.(statement, context);
  if (statement.kind !== 'end' || statement.ends !== 'team') return undefined;
  const block = context.teamBlocks.pop() ? [`end block ${statement.name ?? ''}`] : [];
  // The names in reach are those outside the block.
  const ending = (): Piece[] =>
    caught(
      [
        ...deallocateTeamStructures(context),
        { settled: context.scopes.dialect.teamConstructs ? 'call coracle_end_team()' : 'end team' },
      ],
      statement.arguments ?? [],
      context.line,
    );
  return [...block, ending];
};
