// The blocks inside a construct (11.1.2).
import type { Expression } from '../../core/expressions.js';
import type * as ast from '../../syntax/ast.js';
import type { Label } from '../building/code.js';
import type { DataObject, Enclosing, Scope } from '../names/scope.js';
import { lowerBody } from './statements.js';

/** Lowers the inside of a construct. EXIT goes to just after it. */
export function within(
  scope: Scope,
  construct: ast.Construct,
  traits: Partial<Enclosing>,
  inside: (exit: Label) => void,
): void {
  const { enclosing } = scope.unit;
  const exit: Label = {};
  enclosing.push({ keyword: construct.keyword, name: construct.sections[0].head.constructName, exit, ...traits });
  try {
    inside(exit);
  } finally {
    enclosing.pop();
  }
  scope.code.place(exit);
  scope.code.span = construct.end.span;
}

interface Branch {
  readonly head: ast.Statement;
  readonly body: readonly ast.Node[];
  /** What the name of the selector stands for in this block. */
  readonly selector?: DataObject;
}

/** Runs the first branch whose condition holds; one without a condition always does. */
export function lowerChoice<Each extends Branch>(
  scope: Scope,
  construct: ast.Construct,
  branches: readonly Each[],
  conditionOf: (branch: Each) => Expression | undefined,
): void {
  const { code } = scope;
  within(scope, construct, {}, (exit) => {
    for (const branch of branches) {
      const { head, body, selector } = branch;
      const next: Label = {};
      code.span = head.span;
      scope.emitIfSupported(() => {
        const condition = conditionOf(branch);
        if (condition) code.jumpUnless(condition, next);
      });
      const inner = selector ? scope.nested() : scope;
      if (selector) inner.bind(selector);
      lowerBody(inner, body, construct.end);
      if (branch !== branches.at(-1)) code.jump(exit);
      code.place(next);
    }
  });
}
