// From the parse tree of a statement of grammar/Coarrays.g4 to its syntax tree.
import type { ParserRuleContext } from 'antlr4ng';
import * as Tree from '../../grammar/generated/FortranParser.js';
import { through, type Span } from '../diagnostics.js';
import { reject } from '../problems.js';
import type {
  Allocation,
  Argument,
  CoarrayAssociation,
  CoarraySpec,
  CoarrayStmt,
  Cobounds,
  Entity,
  Part,
} from './ast.js';
import { ExpressionBuilder, lowerText, nameOf } from './expressions.js';

export class CoarrayStatementBuilder extends ExpressionBuilder {
  coarrayStmt(choice: Tree.CoarrayStmtContext): CoarrayStmt {
    const rule = choice.getChild(0);
    if (rule instanceof Tree.SyncAllStmtContext) return { kind: 'sync-all', ...this.specifiers(rule.syncStat()) };
    if (rule instanceof Tree.SyncMemoryStmtContext) return { kind: 'sync-memory', ...this.specifiers(rule.syncStat()) };
    if (rule instanceof Tree.SyncImagesStmtContext) {
      const imageSet = this.optional(rule.imageSet().expression()) ?? {
        kind: 'star',
        span: this.span(rule.imageSet()),
      };
      return { kind: 'sync-images', imageSet, ...this.specifiers(rule.syncStat()) };
    }
    if (rule instanceof Tree.SyncTeamStmtContext)
      return { kind: 'sync-team', ...this.specifiers(rule.syncStat()), team: this.operand(rule.teamValue()) };
    if (rule instanceof Tree.EventPostStmtContext)
      return { kind: 'event-post', variable: this.operand(rule.eventVariable()), ...this.specifiers(rule.syncStat()) };
    if (rule instanceof Tree.EventWaitStmtContext) {
      const variable = this.operand(rule.eventVariable());
      return { kind: 'event-wait', variable, ...this.specifiers(rule.eventWaitSpec()) };
    }
    if (rule instanceof Tree.NotifyWaitStmtContext) {
      const variable = this.operand(rule.notifyVariable());
      return { kind: 'notify-wait', variable, ...this.specifiers(rule.eventWaitSpec()) };
    }
    if (rule instanceof Tree.LockStmtContext)
      return { kind: 'lock', variable: this.operand(rule.lockVariable()), ...this.specifiers(rule.lockStat()) };
    if (rule instanceof Tree.UnlockStmtContext)
      return { kind: 'unlock', variable: this.operand(rule.lockVariable()), ...this.specifiers(rule.syncStat()) };
    if (rule instanceof Tree.CriticalStmtContext) return { kind: 'critical', ...this.specifiers(rule.syncStat()) };
    if (rule instanceof Tree.EndCriticalStmtContext) return { kind: 'end-critical', name: nameOf(rule.name()) };
    if (rule instanceof Tree.FormTeamStmtContext) {
      const [teamNumber, variable] = [this.operand(rule.teamNumber()), this.operand(rule.teamVariable())];
      return { kind: 'form-team', ...this.specifiers(rule.formTeamSpec()), teamNumber, variable };
    }
    if (rule instanceof Tree.ChangeTeamStmtContext) {
      const team = this.operand(rule.teamValue());
      const associations = rule.coarrayAssociation().map((each) => this.coarrayAssociation(each));
      return { kind: 'change-team', ...this.specifiers(rule.syncStat()), team, associations };
    }
    if (rule instanceof Tree.EndChangeTeamStmtContext)
      return { kind: 'end-change-team', name: nameOf(rule.name()), ...this.specifiers(rule.syncStat()) };
    if (rule instanceof Tree.StopStmtContext || rule instanceof Tree.ErrorStopStmtContext) {
      const quiet = rule.quietSpec();
      return {
        kind: rule instanceof Tree.StopStmtContext ? 'stop' : 'error-stop',
        stopCode: this.optional(rule.stopCode()?.expression()),
        ...this.specifiers(quiet ? [quiet] : []),
      };
    }
    if (rule instanceof Tree.AllocateStmtContext) {
      const type = this.typePrefix(rule.typePrefix());
      const allocations = rule.allocation().map((each) => this.allocation(each));
      return { kind: 'allocate', type, allocations, ...this.specifiers(rule.allocOpt()) };
    }
    if (rule instanceof Tree.DeallocateStmtContext) {
      const allocateObjects = rule.reference().map((each) => this.reference(each));
      return { kind: 'deallocate', allocateObjects, ...this.specifiers(rule.deallocOpt()) };
    }
    if (rule instanceof Tree.CodimensionStmtContext)
      return { kind: 'codimension', entities: rule.codimensionDecl().map((each) => this.codimensionDecl(each)) };
    if (rule instanceof Tree.FailImageStmtContext) return { kind: 'fail-image' };
    throw new Error(`no syntax tree for ${choice.getText()}`);
  }

  private codimensionDecl(context: Tree.CodimensionDeclContext): Entity & { readonly cobounds: CoarraySpec } {
    return {
      name: lowerText(context.name()),
      bounds: this.bounds(context.parentheses()),
      cobounds: this.coarraySpec(context.coarraySpec()),
      span: this.span(context),
    };
  }

  private coarrayAssociation(context: Tree.CoarrayAssociationContext): CoarrayAssociation {
    const span = this.span(context);
    const { name, bounds, cobounds } = this.codimensionDecl(context.codimensionDecl());
    if (bounds || cobounds.deferred)
      reject({ span }, `an associating coarray takes explicit cobounds alone, as in ${name}[*]`, '11.1.5');
    return { name, cobounds, selector: this.expression(context.expression()), span };
  }

  private allocation(context: Tree.AllocationContext): Allocation {
    const span = this.span(context);
    const [name, ...rest] = context.allocateObject().children;
    const parts = rest.flatMap((child, position): Part | [] => {
      if (child instanceof Tree.ImageSelectorContext) return this.imageSelector(child);
      if (child instanceof Tree.ParenthesesContext)
        return { kind: 'parentheses', arguments: this.arguments(child), span: this.span(child) };
      if (!(child instanceof Tree.NameContext)) return [];
      return { kind: 'component', name: lowerText(child), span: this.spanFrom(rest[position - 1], child) };
    });
    const last = parts.at(-1);
    const shape = last?.kind === 'parentheses' ? last : undefined;
    const coshape = context.allocateCoarraySpec();
    const own = shape ? parts.slice(0, -1) : parts;
    const first = this.spanFrom(name, name);
    return {
      object: {
        kind: 'reference',
        name: name.getText().toLowerCase(),
        parts: own,
        span: through(first, own.at(-1)?.span ?? first),
      },
      shape,
      coshape: coshape
        ? this.explicitCoshape(
            coshape,
            coshape.allocateCoshapeSpec().map((each) => each.cobounds()),
            context,
          )
        : undefined,
      span,
    };
  }

  protected coarraySpec(context: Tree.CoarraySpecContext): CoarraySpec {
    const [explicit, brackets] = [context.explicitCoshapeSpec(), context.parent as ParserRuleContext];
    if (explicit) return this.explicitCoshape(explicit, explicit.cobounds(), brackets);
    const codimensions = context.deferredCoshapeSpec().map((colon) => ({ span: this.span(colon) }));
    return { kind: 'coarray-spec', deferred: true, codimensions, span: this.brackets(brackets) };
  }

  private explicitCoshape(
    context: Tree.ExplicitCoshapeSpecContext | Tree.AllocateCoarraySpecContext,
    leading: readonly Tree.CoboundsContext[],
    holder: ParserRuleContext,
  ): CoarraySpec {
    const codimensions = leading.map((pair): Cobounds => {
      const [upper, lower] = pair
        .expression()
        .map((each) => this.expression(each))
        .reverse();
      return { lower, upper, span: this.span(pair) };
    });
    const [lower, star] = [context.lowerCobound(), context.STAR()];
    codimensions.push({ lower: this.optional(lower?.expression()), span: this.spanFrom(lower ?? star, star) });
    return { kind: 'coarray-spec', deferred: false, codimensions, span: this.brackets(holder) };
  }

  private brackets(holder: ParserRuleContext): Span {
    const [open, close] = [Tree.FortranParser.OPEN_BRACKET, Tree.FortranParser.CLOSE_BRACKET].map(
      (type) => holder.getTokens(type)[0],
    );
    return this.spanFrom(open, close);
  }

  protected bounds(context: Tree.ParenthesesContext | null): Argument[] | undefined {
    if (context?.argument().length === 0) reject({ span: this.span(context) }, 'bounds are needed here');
    return context ? this.arguments(context) : undefined;
  }
}
