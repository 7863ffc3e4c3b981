// Generates the parser and compiles the TypeScript sources into dist/. Types are checked by `npm run typecheck`.
import { join, relative, sep } from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import { $, fs, glob } from 'zx';
import { buildPlayground } from './build-playground.js';

const grammars = ['grammar/FortranLexer.g4', 'grammar/FortranParser.g4'];
const imported = 'grammar/Coarrays.g4';
const generatedParser = 'grammar/generated/FortranParser.ts';

const modified = (path: string): number => fs.statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if ([...grammars, imported].some((grammar) => modified(grammar) > modified(generatedParser))) {
  const options = ['-Dlanguage=TypeScript', '--generate-listener', 'false', '--exact-output-dir', 'true'];
  await $({
    preferLocal: true,
    verbose: false,
    stdio: 'inherit',
  })`antlr-ng ${options} --lib grammar -o grammar/generated -- ${grammars}`;
}

await fs.remove('dist');
await build({
  entryPoints: await glob(['{grammar,reference,platform,compiler,harness}/**/*.ts']),
  outbase: '.',
  outdir: 'dist',
  format: 'esm',
  target: 'node20',
  sourcemap: true,
});

// Loading two hundred modules takes longer than checking a small program, so `check` and `run` also come as bundles.
const sharedWithDist: Plugin = {
  name: 'shared-with-dist',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) => {
      const file = relative('.', join(resolveDir, path)).replaceAll(sep, '/');
      // The command line tells errors by their class, and what is imported lazily stays so.
      const isShared = file === 'platform/errors.js' || kind === 'dynamic-import';
      return isShared ? { path: `../${file}`, external: true } : undefined;
    });
  },
};

// On loading, antlr4ng unpacks the tables of its XPath lexer, which nothing here uses. As a getter, they stay packed.
const withoutXPathTables: Plugin = {
  name: 'without-xpath-tables',
  setup(bundler) {
    bundler.onLoad({ filter: /antlr4ng.dist.index\.mjs$/ }, ({ path }) => ({
      contents: fs
        .readFileSync(path, 'utf8')
        .replace(/static decisionsToDFA = (_XPathLexer.*?\}\));/s, 'static get decisionsToDFA() { return $1; }'),
    }));
  },
};

await build({
  entryPoints: ['harness/cli/check.ts', 'harness/cli/run.ts'],
  outdir: 'dist/bundles',
  bundle: true,
  splitting: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  minifyWhitespace: true,
  lineLimit: 200,
  plugins: [sharedWithDist, withoutXPathTables],
});

// A build runs `fc` once for each file. It shares no chunk with the others, and loads the lowering only if it must.
const bundled = {
  bundle: true,
  platform: 'node',
  target: 'node20',
  plugins: [sharedWithDist, withoutXPathTables],
} satisfies BuildOptions;
await build({ ...bundled, entryPoints: ['harness/cli/fc.ts'], outdir: 'dist/bundles', format: 'esm' });
await build({
  ...bundled,
  entryPoints: ['compiler/lowering/index.ts'],
  outfile: 'dist/bundles/lowering.cjs',
  format: 'cjs',
  minifyWhitespace: true,
});

await buildPlayground();
