import {
  BaseErrorListener,
  CommonTokenStream,
  DefaultErrorStrategy,
  ListTokenSource,
  PredictionMode,
  Token,
  type Parser,
} from 'antlr4ng';
import { FortranParser } from '../../grammar/generated/FortranParser.js';
import { reject } from '../problems.js';
import type { Statement } from './ast.js';
import { explainSyntaxError, markSpecifiers } from './coarray-lists.js';
import { spanIn, type StatementText } from './source-form.js';
import { needsPreprocessor } from './source-lines.js';
import { StatementBuilder } from './statements.js';
import { markKeywords, tokenize, wordOf } from './tokens.js';

class FirstError extends BaseErrorListener {
  constructor(
    private readonly statement: StatementText,
    private readonly tokens: readonly Token[],
    private readonly parser: Parser,
  ) {
    super();
  }

  override syntaxError(_recognizer: unknown, token: Token | null): void {
    const { statement, tokens } = this;
    const position = token && token.type !== Token.EOF ? tokens.indexOf(token) : tokens.length;
    const fault = explainSyntaxError(tokens, position, this.parser);
    if (fault) {
      const span = spanIn(statement, fault.tokens[0].start, fault.tokens[fault.tokens.length - 1].stop);
      reject({ span }, fault.message, fault.clause);
    }
    if (token === null || token.type === Token.EOF) {
      const last = statement.text.trimEnd().length - 1;
      reject({ span: spanIn(statement, last, last) }, 'the statement ends too soon');
    }
    const isQuote = token.text === '"' || token.text === "'";
    const message = isQuote ? 'this string is not closed' : `${JSON.stringify(token.text)} is not expected here`;
    reject({ span: spanIn(statement, token.start, token.stop) }, message);
  }
}

/** The first error ends the statement, so the token sets that ANTLR works out to recover from one are wasted. */
class NoRecovery extends DefaultErrorStrategy {
  override sync(): void {}
}

export function parseStatement(statement: StatementText): Statement {
  const { text } = statement;
  const span = spanIn(statement, text.search(/\S|$/), text.trimEnd().length - 1);
  if (text.trimStart().startsWith('#')) reject({ span }, needsPreprocessor);
  // A format has its own syntax, which the I/O library reads.
  const format = /^\s*(\d+)\s+format\s*(\([^=]*\)|\(.*['"].*\))\s*$/i.exec(text);
  if (format) return { kind: 'format', text: format[2], label: Number(format[1]), span };

  const tokens = tokenize(statement);
  const label = tokens[0]?.type === FortranParser.INTEGER_LITERAL ? Number(tokens.shift()?.text) : undefined;
  const isNamed = wordOf(tokens[0]) !== '' && tokens[1]?.type === FortranParser.COLON;
  const constructName = isNamed ? wordOf(tokens.splice(0, 2)[0]) : undefined;
  if (tokens.length === 0) reject({ span }, 'a statement is expected here');
  markKeywords(statement, tokens, 0);
  markSpecifiers(tokens);

  const parser = new FortranParser(new CommonTokenStream(new ListTokenSource(tokens)));
  parser.interpreter.predictionMode = PredictionMode.SLL;
  parser.errorHandler = new NoRecovery();
  parser.removeErrorListeners();
  parser.addErrorListener(new FirstError(statement, tokens, parser));
  return { ...new StatementBuilder(statement).build(parser.line().statement()), label, constructName };
}
