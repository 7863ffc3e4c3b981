// Every generated page, by its path from the suite's folder.
import { coveragePage } from './coverage.js';
import { conformanceDocument } from './document.js';
import { pagesFolder } from './markdown.js';
import { loadPublication } from './publication.js';
import { toolchainPage } from './toolchain-page.js';

export function publishedPages(suite: string): Map<string, string> {
  const publication = loadPublication(suite);
  const { cases, columns } = publication;
  const toolchains = columns.filter(({ target }) => target !== 'reference');
  return new Map([
    ['CONFORMANCE.md', conformanceDocument(publication)],
    [`${pagesFolder}/coverage.md`, coveragePage(suite, cases)],
    ...toolchains.map((column) => [`${pagesFolder}/${column.target}.md`, toolchainPage(column, cases)] as const),
  ]);
}
