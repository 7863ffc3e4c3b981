// The rules that a user waives for a whole program.
import { UsageError } from '../../platform/errors.js';
import { isRuleName, noSuchRule } from '../../reference/rule-names.js';

export function checkedRules(names: readonly string[] = []): readonly string[] {
  const unknown = names.find((name) => !isRuleName(name));
  if (unknown !== undefined) throw new UsageError(noSuchRule(unknown));
  return names;
}
