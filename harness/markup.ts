// A template tag for HTML and XML. Whatever is put into a template is escaped, unless a template made it.
import { printable } from './text.js';

export interface Markup {
  readonly text: string;
}
type Content = string | number | Markup | undefined | readonly Content[];

function render(content: Content): string {
  if (content === undefined) return '';
  if (typeof content === 'object') return 'text' in content ? content.text : content.map(render).join('');
  return printable(`${content}`).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function markup(parts: TemplateStringsArray, ...contents: Content[]): Markup {
  return { text: parts.map((part, index) => part + render(contents[index])).join('') };
}
