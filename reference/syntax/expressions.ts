// From the parse tree of an expression to its syntax tree.
import { ParserRuleContext, type ParseTree, type TerminalNode } from 'antlr4ng';
import { FortranParser as T } from '../../grammar/generated/FortranParser.js';
import type * as Tree from '../../grammar/generated/FortranParser.js';
import { through, type Span } from '../diagnostics.js';
import { reject, unsupported } from '../problems.js';
import { titleOf } from './coarray-lists.js';
import { spanIn, type StatementText } from './source-form.js';
import type {
  Argument,
  Expression,
  ImageSelector,
  Literal,
  Part,
  Reference,
  Specifier,
  TypeSpec,
} from './tree/operands.js';

const symbolic: Readonly<Record<string, string>> = {
  '.eq.': '==',
  '.ne.': '/=',
  '.lt.': '<',
  '.le.': '<=',
  '.gt.': '>',
  '.ge.': '>=',
};

/** From loosest to tightest (10.1.3). A defined binary operator is looser than all, a defined unary one tighter. */
const levels = [
  ['.eqv.', '.neqv.'],
  ['.or.'],
  ['.and.'],
  ['.not.'],
  Object.values(symbolic),
  ['//'],
  ['+', '-'],
  ['*', '/'],
  ['**'],
];
const precedenceOf = (operator: string): number => levels.findIndex((level) => level.includes(operator));

/** Later passes recurse over an expression, so its depth is bounded. */
const mostOperators = 1000;

const literalTypes: Readonly<Record<number, Literal['type']>> = {
  [T.INTEGER_LITERAL]: 'integer',
  [T.REAL_LITERAL]: 'real',
  [T.LOGICAL_LITERAL]: 'logical',
  [T.BOZ]: 'boz',
};

export function lowerText(context: ParserRuleContext): string {
  return context.getText().toLowerCase();
}

export const nameOf = (context: ParserRuleContext | null | undefined): string | undefined =>
  context ? lowerText(context) : undefined;

/** The field of the syntax tree for each specifier. */
const specifierFields = {
  [T.ACQUIRED_LOCK]: 'acquiredLock',
  [T.ERRMSG]: 'errmsg',
  [T.MOLD]: 'mold',
  [T.NEW_INDEX]: 'newIndex',
  [T.NOTIFY]: 'notify',
  [T.QUIET]: 'quiet',
  [T.SOURCE]: 'source',
  [T.STAT]: 'stat',
  [T.TEAM]: 'team',
  [T.TEAM_NUMBER]: 'teamNumber',
  [T.UNTIL_COUNT]: 'untilCount',
} as const;

type Specifiers = Partial<Record<(typeof specifierFields)[keyof typeof specifierFields], Specifier>>;

/** The expression that a specifier ends in, under whatever rules name it. */
function valueIn(context: ParserRuleContext): Tree.ExpressionContext {
  const last = context.children.at(-1) as ParserRuleContext;
  return last.ruleIndex === T.RULE_expression ? (last as Tree.ExpressionContext) : valueIn(last);
}

export function operatorName(spelling: string): string {
  return symbolic[spelling] ?? spelling;
}

export class ExpressionBuilder {
  constructor(private readonly statement: StatementText) {}

  span({ start, stop }: ParserRuleContext): Span {
    return spanIn(this.statement, start?.start ?? 0, stop?.stop ?? 0);
  }

  spanFrom(first: ParseTree, last: ParseTree): Span {
    const start = first instanceof ParserRuleContext ? first.start : (first as TerminalNode).symbol;
    const stop = last instanceof ParserRuleContext ? last.stop : (last as TerminalNode).symbol;
    return spanIn(this.statement, start?.start ?? 0, stop?.stop ?? 0);
  }

  expression(context: Tree.ExpressionContext): Expression {
    const operands = context.operand();
    const operators = context.binaryOperator().map((operator) => operatorName(lowerText(operator)));
    if (operators.length + operands[0].unaryOperator().length > mostOperators) {
      unsupported({ span: this.span(context) }, `over ${mostOperators} operators in one expression`);
    }
    let position = 0;
    const climb = (loosest: number, prefixes = operands[position].unaryOperator()): Expression => {
      let left: Expression;
      if (prefixes.length === 0) left = this.primary(operands[position].primary());
      else {
        const operator = lowerText(prefixes[0]);
        const binds = precedenceOf(operator) < 0 ? levels.length : precedenceOf(operator) + 1;
        const operand = climb(Math.max(binds, loosest), prefixes.slice(1));
        left = { kind: 'unary', operator, operand, span: through(this.span(prefixes[0]), operand.span) };
      }
      while (position < operators.length && precedenceOf(operators[position]) >= loosest) {
        const operator = operators[position++];
        const right = climb(precedenceOf(operator) + (operator === '**' ? 0 : 1));
        left = { kind: 'binary', operator, left, right, span: through(left.span, right.span) };
      }
      return left;
    };
    return climb(-1);
  }

  optional(context: Tree.ExpressionContext | null | undefined): Expression | undefined {
    return context ? this.expression(context) : undefined;
  }

  /** For a rule such as event-variable, which only names an expression. */
  operand(context: { expression(): Tree.ExpressionContext }): Expression {
    return this.expression(context.expression());
  }

  list(context: Tree.ExpressionsContext | null): Expression[] {
    return context?.expression().map((item) => this.expression(item)) ?? [];
  }

  primary(context: Tree.PrimaryContext): Expression {
    const span = this.span(context);
    const [reference, group, array] = [context.reference(), context.group(), context.arrayConstructor()];
    if (reference) return this.reference(reference);
    if (group?.QUESTION(0)) return this.conditional(group);
    if (group) return this.group(this.arguments(group), span, this.typePrefix(group.typePrefix(0)));
    if (array)
      return { kind: 'array', type: this.typePrefix(array.typePrefix()), items: this.list(array.expressions()), span };
    const spelling = context._literal?.text ?? '';
    if (spelling.toLowerCase() === '.nil.') return { kind: 'nil', span };
    const type = literalTypes[context._literal?.type ?? 0];
    if (type === undefined) {
      const start = spelling.search(/['"]/);
      const text = spelling.slice(start + 1, -1).replaceAll(spelling[start].repeat(2), spelling[start]);
      const kindName = start > 0 ? spelling.slice(0, start - 1).toLowerCase() : undefined;
      const substring = context.parentheses() ? this.arguments(context.parentheses()) : undefined;
      return { kind: 'literal', type: 'character', text, kindName, substring, span };
    }
    const [text, kindName] = spelling.toLowerCase().split(/_(.*)/);
    return { kind: 'literal', type, text, kindName, span };
  }

  reference(context: Tree.ReferenceContext): Reference {
    return {
      kind: 'reference',
      name: lowerText(context.name()),
      parts: this.parts(context.part()),
      span: this.span(context),
    };
  }

  parts(contexts: readonly Tree.PartContext[]): Part[] {
    return contexts.map((part) => {
      const [span, name, selector] = [this.span(part), part.name(), part.imageSelector()];
      if (name) return { kind: 'component', name: lowerText(name), span };
      if (selector) return this.imageSelector(selector);
      return { kind: 'parentheses', arguments: this.arguments(part.parentheses()), span };
    });
  }

  imageSelector(context: Tree.ImageSelectorContext): ImageSelector {
    return {
      kind: 'image-selector',
      cosubscripts: context.cosubscript().map((each) => this.operand(each)),
      ...this.specifiers(context.imageSelectorSpec()),
      span: this.span(context),
    };
  }

  /** The grammar has seen to it that each belongs in its list. */
  specifiers(contexts: readonly ParserRuleContext[]): Specifiers {
    const found: Specifiers = {};
    for (const context of contexts) {
      const [span, keyword] = [this.span(context), context.start];
      const field = specifierFields[keyword?.type as keyof typeof specifierFields];
      if (found[field])
        reject(
          { span },
          `the argument ${keyword?.text?.toLowerCase()} of ${titleOf(context.parent?.start)} is given twice`,
        );
      found[field] = { kind: 'specifier', value: this.expression(valueIn(context)), span };
    }
    return found;
  }

  arguments(context: { argument(): Tree.ArgumentContext[] } | null | undefined): Argument[] {
    return context?.argument().map((argument) => this.argument(argument)) ?? [];
  }

  argument(context: Tree.ArgumentContext): Argument {
    const argument = this.plainArgument(context);
    return context.AT() ? { ...argument, isMultiple: true } : argument;
  }

  private plainArgument(context: Tree.ArgumentContext): Argument {
    const span = this.span(context);
    const label = context.INTEGER_LITERAL();
    if (label) return { value: { kind: 'label', label: Number(label.getText()), span }, span };
    const [name, range] = [context.name(), context.range()];
    const keyword = name ? lowerText(name) : undefined;
    const value = context.DOTS() ? { kind: 'assumed-rank' as const, span } : this.bound(context.bound());
    if (range)
      return { keyword, value, range: { to: this.bound(range._upper), stride: this.optional(range._stride) }, span };
    if (!context._selector) return { keyword, value, span };
    if (value?.kind !== 'reference') reject({ span }, 'a name must come before =>');
    return { alias: value, value: this.expression(context._selector), span };
  }

  bound(context: Tree.BoundContext | null | undefined): Expression | undefined {
    return context ? (this.optional(context.expression()) ?? { kind: 'star', span: this.span(context) }) : undefined;
  }

  typePrefix(context: Tree.TypePrefixContext | null | undefined): TypeSpec | undefined {
    if (!context) return undefined;
    return {
      keyword: lowerText(context.name()),
      arguments: this.arguments(context.parentheses()),
      length: this.length(context.length()),
      span: this.span(context),
    };
  }

  length(context: Tree.LengthContext | null): Argument | undefined {
    const digits = context?.INTEGER_LITERAL();
    if (!context || !digits) return this.arguments(context?.parentheses())[0];
    const span = this.span(context);
    return { value: { kind: 'literal', type: 'integer', text: digits.getText(), span }, span };
  }

  /** R1002 and R1526 */
  private conditional(context: Tree.GroupContext): Expression {
    const span = this.span(context);
    const [{ value, keyword, range, alias }] = this.arguments(context);
    if (!value || keyword || range || alias)
      reject({ span }, 'a condition must come before the question mark', '10.1.2.3');
    if (context.QUESTION().length > mostOperators)
      unsupported({ span }, `over ${mostOperators} operators in one expression`);
    const chain = ([condition, ifTrue, ...rest]: Expression[]): Expression =>
      ifTrue ? { kind: 'conditional', condition, ifTrue, ifFalse: chain(rest), span } : condition;
    return chain([value, ...context.expression().map((each) => this.expression(each))]);
  }

  private group(members: readonly Argument[], span: Span, type?: TypeSpec): Expression {
    const values = members.map(({ value, range, alias, span: place }) => {
      if (value === undefined || range || alias) reject({ span: place }, 'an expression is expected here');
      return value;
    });
    const control = members.findIndex(({ keyword }) => keyword !== undefined);
    const limits = values.slice(control);
    if (control > 0 && (limits.length === 2 || limits.length === 3)) {
      return {
        kind: 'implied-do',
        items: values.slice(0, control),
        variable: members[control].keyword ?? '',
        limits,
        type,
        span,
      };
    }
    if (control < 0 && values.length === 1) return { kind: 'unary', operator: '()', operand: values[0], span };
    if (control < 0 && values.length === 2) return { kind: 'complex', re: values[0], im: values[1], span };
    reject({ span }, 'this is neither an expression, a complex constant nor an implied DO');
  }
}
