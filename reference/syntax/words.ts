// The words that both source forms must recognise before a statement is parsed.

export const words = (text: string): string[] => text.trim().split(/\s+/);

export const typeWords = words(
  'integer real complex logical character doubleprecision doublecomplex type class typeof classof',
);
export const prefixWords = words('module pure simple impure elemental recursive non_recursive');
export const endWords =
  words(`associate block blockdata critical do enum enumeration enumerationtype forall function if interface module procedure
  program select submodule subroutine team type where`).map((word) => `end${word}`);
