// From the parse tree of a statement to its syntax tree.
import type { ParserRuleContext, Token } from 'antlr4ng';
import * as Tree from '../../grammar/generated/FortranParser.js';
import { through } from '../diagnostics.js';
import { reject, unsupported } from '../problems.js';
import type { Statement, StatementBody } from './ast.js';
import { CoarrayStatementBuilder } from './coarray-statements.js';
import { lowerText, nameOf, operatorName } from './expressions.js';
import type { Argument, Attribute, DataSet, Entity, Expression, Reference, TypeSpec } from './tree/operands.js';

const keywordOf = (token: Token | null | undefined): string => token?.text?.toLowerCase() ?? '';

/** Such as `norm` or `operator(==)`. */
function genericName(context: ParserRuleContext): string {
  return lowerText(context).replace(/\.[a-z]+\./, operatorName);
}

function renaming(item: Tree.UseItemContext): { local: string; remote: string } {
  const [local, remote = local] = item.genericSpec().map(genericName);
  return { local, remote };
}

function labelIn(argument: Argument): number {
  const { value } = argument;
  return value?.kind === 'literal' && value.type === 'integer'
    ? Number(value.text)
    : reject(argument, 'a label is needed here');
}

export class StatementBuilder extends CoarrayStatementBuilder {
  build(context: Tree.StatementContext): Statement {
    const only = context.getChild(0) as ParserRuleContext;
    const body = this.executable(only) ?? this.specification(only) ?? this.header(only);
    return { ...body, span: this.span(context) };
  }

  private executable(context: ParserRuleContext): StatementBody | undefined {
    if (context instanceof Tree.AssignmentContext) return this.assignment(context);
    if (context instanceof Tree.CallContext) return { kind: 'call', callee: this.reference(context.reference()) };
    if (context instanceof Tree.CoarrayStmtContext) return this.coarrayStmt(context);
    if (context instanceof Tree.DoLoopContext) return this.doLoop(context);
    const keyword = keywordOf(context.start);
    const plain = { kind: 'keyword' as const, keyword, arguments: [] };
    if (context instanceof Tree.ActionContext) {
      return { ...plain, arguments: this.bare(context.bareArgument()) ?? this.arguments(context.parentheses()) };
    }
    if (context instanceof Tree.TransferContext) {
      const format = this.bare(context.bareArgument(), 'fmt');
      return {
        ...plain,
        arguments: format ?? this.arguments(context.parentheses()),
        items: this.list(context.expressions()),
      };
    }
    if (context instanceof Tree.JumpContext) {
      const [selector, labels] = [context.expression(), this.arguments(context.parentheses()).map(labelIn)];
      if (selector) return { ...plain, keyword: 'computedgoto', items: [this.expression(selector)], labels };
      return { ...plain, name: nameOf(context.name()) ?? context.INTEGER_LITERAL()?.getText() };
    }
    if (context instanceof Tree.ConditionalContext) {
      const labels = context.INTEGER_LITERAL().map((label) => Number(label.getText()));
      if (labels.length > 0)
        return { ...plain, keyword: 'arithmeticif', arguments: this.arguments(context.parentheses()), labels };
      const [list, inner, assignment] = [context.typedList(), context.statement(), context.assignment()];
      const guarded = assignment
        ? { ...this.assignment(assignment), span: this.span(assignment) }
        : inner && this.build(inner);
      const type = this.typePrefix(list?.typePrefix());
      return {
        ...plain,
        arguments: this.arguments(list ?? context.parentheses()),
        type,
        guarded: guarded ?? undefined,
      };
    }
    if (context instanceof Tree.HeaderContext) {
      return { ...plain, arguments: this.arguments(context.parentheses()), name: nameOf(context.name()) };
    }
    return undefined;
  }

  private bare(context: Tree.BareArgumentContext | null, keyword?: string): Argument[] | undefined {
    return context ? [{ keyword, value: this.bound(context.bound()), span: this.span(context) }] : undefined;
  }

  private assignment(context: Tree.AssignmentContext): StatementBody {
    const whole = this.span(context);
    const name = keywordOf(context.start);
    const parts = this.parts(context.part());
    const span = through(
      whole,
      parts.at(-1)?.span ?? { ...whole, endLine: whole.line, endColumn: whole.column + name.length },
    );
    const value = this.expression(context.expression());
    return { kind: 'assignment', target: { kind: 'reference', name, parts, span }, value, pointer: !!context.ARROW() };
  }

  private doLoop(context: Tree.DoLoopContext): StatementBody {
    const [list, variable, label] = [context.typedList(), nameOf(context.name()), context.INTEGER_LITERAL()];
    const limits = this.list(context.expressions());
    if (variable && (limits.length < 2 || limits.length > 3)) {
      reject({ span: this.span(context) }, 'a DO loop needs a start, an end and at most a step');
    }
    return {
      kind: 'do',
      form: list ? 'concurrent' : context.WHILE() ? 'while' : variable ? 'counted' : 'forever',
      endLabel: label ? Number(label.getText()) : undefined,
      variable,
      limits,
      arguments: this.arguments(list ?? context.parentheses()),
      type: this.typePrefix(list?.typePrefix()),
      locality: context.locality().map((specifier) => this.locality(specifier)),
    };
  }

  /** The operation of REDUCE is left out, as the loop's own statements perform it. */
  private locality(context: Tree.LocalityContext): Reference {
    const [specifier, ...names] = context
      .name()
      .map((name): Reference => ({ kind: 'reference', name: lowerText(name), parts: [], span: this.span(name) }));
    const list = names.map((value) => ({ value, span: value.span }));
    return { ...specifier, parts: [{ kind: 'parentheses', arguments: list, span: this.span(context) }] };
  }

  private groups(context: Tree.GroupStatementContext): StatementBody {
    const groups: { name: string; members: Entity[] }[] = [];
    for (const member of context.member()) {
      const group = member.groupName();
      if (group || groups.length === 0) groups.push({ name: nameOf(group?.name()) ?? '', members: [] });
      const entity = { name: lowerText(member.name()), span: this.span(member.name()) };
      groups[groups.length - 1].members.push({ ...entity, bounds: this.bounds(member.parentheses()) });
    }
    return { kind: context.COMMON() ? 'common' : 'namelist', groups };
  }

  private specification(context: ParserRuleContext): StatementBody | undefined {
    if (context instanceof Tree.TypeDeclarationContext) {
      const entities = context.entity().map((entity) => this.entity(entity));
      return {
        kind: 'declaration',
        type: this.typeSpec(context.typeSpec()),
        attributes: this.attributes(context),
        entities,
      };
    }
    if (context instanceof Tree.AttributeStatementContext) {
      const attribute = {
        name: keywordOf(context.start),
        arguments: this.arguments(context.parentheses()),
        span: this.span(context),
      };
      if (attribute.name === 'pointer' && context.parentheses()) unsupported(attribute, 'Cray pointers');
      const named = context.attributed().filter((item) => !item.groupName());
      // SAVE for common blocks alone says nothing, but an empty list would save everything.
      if (named.length === 0 && context.attributed().length > 0) return { kind: 'common', groups: [] };
      const isAccess = attribute.name === 'public' || attribute.name === 'private';
      const entities = named.map((item) => {
        const entity = /^(operator|assignment|read|write)\(/i.test(item.getText()) && isAccess ? null : item.entity();
        return entity ? this.entity(entity) : { name: genericName(item), span: this.span(item) };
      });
      return { kind: 'declaration', attributes: [attribute], entities };
    }
    if (context instanceof Tree.GroupStatementContext) return this.groups(context);
    if (context instanceof Tree.EquivalenceContext)
      return { kind: 'equivalence', sets: context.parentheses().map((set) => this.arguments(set)) };
    if (context instanceof Tree.ParameterStatementContext) {
      const entities = this.arguments(context.parentheses()).map(({ keyword, value, span }) => {
        if (keyword === undefined) reject({ span }, 'PARAMETER needs name = value');
        return { name: keyword, initial: value, span };
      });
      return {
        kind: 'declaration',
        attributes: [{ name: 'parameter', arguments: [], span: this.span(context) }],
        entities,
      };
    }
    if (context instanceof Tree.DataStatementContext) {
      const sets = context.dataSet().map((set) => ({
        objects: set.primary().map((object) => this.primary(object)),
        values: this.dataValues(set.dataValues()),
      }));
      return { kind: 'data', sets };
    }
    if (context instanceof Tree.ImplicitContext) {
      const rules = context.implicitRule().map((rule) => {
        const type = this.typeSpec(rule.typeSpec());
        if (rule.parentheses()) return { type, letters: this.arguments(rule.parentheses()) };
        return { type: { ...type, arguments: [] }, letters: type.arguments };
      });
      return { kind: 'implicit', rules, none: this.arguments(context.parentheses()) };
    }
    if (context instanceof Tree.UseContext) {
      const items = context.useItem().map(renaming);
      return {
        kind: 'use',
        module: nameOf(context._moduleName) ?? '',
        nature: nameOf(context._nature),
        only: !!context.ONLY(),
        items,
      };
    }
    return undefined;
  }

  private header(context: ParserRuleContext): StatementBody {
    const keyword = keywordOf(context.start);
    if (context instanceof Tree.ProcedureHeaderContext) {
      const [type] = context.typeSpec();
      return {
        kind: 'procedure',
        keyword: context.FUNCTION() ? 'function' : 'subroutine',
        name: lowerText(context.name()),
        prefixes: context.PREFIX().map((prefix) => prefix.getText().toLowerCase()),
        type: type && this.typeSpec(type),
        ...this.dummiesAndSuffixes(context),
      };
    }
    if (context instanceof Tree.EntryContext)
      return { kind: 'entry', name: lowerText(context.name()), ...this.dummiesAndSuffixes(context) };
    if (context instanceof Tree.TypeHeaderContext) {
      return {
        kind: 'type',
        name: lowerText(context.name()),
        parameters: this.arguments(context.parentheses()),
        isEnumeration: keyword === 'enumerationtype',
        attributes: this.attributes(context),
      };
    }
    if (context instanceof Tree.BindingContext) {
      return { kind: 'binding', keyword, attributes: this.attributes(context), items: context.useItem().map(renaming) };
    }
    if (context instanceof Tree.ModuleProcedureContext) {
      return { kind: 'module-procedure', names: context.name().map(lowerText) };
    }
    if (context instanceof Tree.EndContext) {
      const generic = context.genericSpec();
      return {
        kind: 'end',
        ends: keyword.slice('end'.length).replace('enumerationtype', 'type'),
        name: generic ? genericName(generic) : undefined,
      };
    }
    if (context instanceof Tree.UnitHeaderContext) {
      return {
        kind: 'keyword',
        keyword,
        arguments: this.arguments(context.parentheses()),
        name: nameOf(context.name()),
      };
    }
    const named = context.getChild(1) as ParserRuleContext | null;
    return { kind: 'keyword', keyword, arguments: [], name: named ? genericName(named) : undefined };
  }

  private dummiesAndSuffixes(context: Tree.ProcedureHeaderContext | Tree.EntryContext): {
    dummies: Argument[];
    suffixes: Reference[];
  } {
    return {
      dummies: this.arguments(context.parentheses()),
      suffixes: context.reference().map((reference) => this.reference(reference)),
    };
  }

  private dataValues(context: Tree.DataValuesContext): DataSet['values'] {
    return context.dataValue().map((value) => this.dataValue(value));
  }

  private dataValue(context: Tree.DataValueContext): { repeat?: Expression; value: Expression } {
    const [operand, repeat] = context
      .primary()
      .map((primary) => this.primary(primary))
      .reverse();
    const span = this.span(context);
    return { repeat, value: context.MINUS() ? { kind: 'unary', operator: '-', operand, span } : operand };
  }

  private typeSpec(context: Tree.TypeSpecContext): TypeSpec {
    const length = this.length(context.length());
    return {
      keyword: keywordOf(context.start),
      arguments: this.arguments(context.parentheses()),
      length,
      span: this.span(context),
    };
  }

  private attributes(context: { attribute(): Tree.AttributeContext[] }): Attribute[] {
    return context.attribute().map((attribute) => {
      const [name, span] = [lowerText(attribute.name()), this.span(attribute)];
      if (name === 'dimension' && !attribute.parentheses()) reject({ span }, 'DIMENSION needs bounds');
      const cobounds = attribute.coarraySpec();
      if (name === 'codimension' && cobounds)
        return { name, arguments: [], cobounds: this.coarraySpec(cobounds), span };
      if (name === 'codimension') {
        reject({ span }, 'CODIMENSION takes square brackets, as in codimension[*]', '8.5.6');
      }
      if (name === 'dimension') return { name, arguments: this.bounds(attribute.parentheses()) ?? [], span };
      return { name, arguments: this.arguments(attribute.parentheses()), span };
    });
  }

  private entity(context: Tree.EntityContext): Entity {
    const [data, cobounds] = [context.dataValues(), context.coarraySpec()];
    return {
      name: lowerText(context.name()),
      bounds: this.bounds(context.parentheses()),
      cobounds: cobounds ? this.coarraySpec(cobounds) : undefined,
      length: this.length(context.length()),
      initial: this.optional(context.expression()),
      data: data ? this.dataValues(data) : undefined,
      span: this.span(context),
    };
  }
}
