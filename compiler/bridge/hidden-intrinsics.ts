// A program may call its own things SIZE or KIND, and so hide the intrinsics that rewritten statements use. The rules
// write intrinsics in lower case, so the program's own are put in upper case, and what is left gets another name.
import type { Names } from './designators.js';
import type { Symbol } from './symbols.js';

const used =
  'allocated any int kind lbound lcobound len max min num_images present product reshape shape size transfer ubound ucobound'.split(
    ' ',
  );

/** Skips character constants and components. */
function replaceHidden(text: string, names: Names, replace: (name: string, following: string) => string): string {
  const hidden = used.filter((name) => names.lookUp(name));
  if (hidden.length === 0) return text;
  const pattern = new RegExp(`'[^']*'|"[^"]*"|%\\s*\\w+|\\b(${hidden.join('|')})\\b`, 'gi');
  return text.replace(pattern, (match, name: string | undefined, at: number) =>
    name ? replace(name, text[at + name.length]) : match,
  );
}

export const markOwnNames = (text: string, names: Names): string =>
  replaceHidden(text, names, (name) => name.toUpperCase());

export const asWritten = (name: string, symbol: Symbol | undefined): string =>
  symbol && used.includes(name) ? name.toUpperCase() : name;

export const renameHidden = (text: string, names: Names): string =>
  replaceHidden(text, names, (name, following) =>
    following === '(' && used.includes(name) ? `coracle_intrinsic_${name}` : name,
  );

export const intrinsicName = (name: string): string => name.replace(/^coracle_intrinsic_/, '');

/** The Fortran module that has the other names. */
export const intrinsicsModule = `module coracle_plain_intrinsics
${used.map((name) => `  intrinsic ${name}`).join('\n')}
end module
module coracle_intrinsics
${used.map((name) => `  use coracle_plain_intrinsics, only: coracle_intrinsic_${name} => ${name}`).join('\n')}
end module
`;
