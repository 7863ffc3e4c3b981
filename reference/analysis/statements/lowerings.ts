// The form of a table that lowers serial statements by their keywords.
import type * as ast from '../../syntax/ast.js';
import type { Scope } from '../names/scope.js';

export type KeywordStatement = ast.StatementOf<'keyword'>;
export type Lowerings = Readonly<Partial<Record<string, (scope: Scope, statement: KeywordStatement) => void>>>;
