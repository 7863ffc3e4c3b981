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

// For the bundles that harness/cli/bundles.ts loads. The command line tells errors by their class, so that is shared.
const sharedWithDist: Plugin = {
  name: 'shared-with-dist',
  setup(bundler) {
    bundler.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) => {
      const file = relative('.', join(resolveDir, path)).replaceAll(sep, '/');
      const isLazy = kind === 'dynamic-import' && !['harness/cli/check.js', 'harness/cli/run.js'].includes(file);
      const isRoot = file === 'platform/package-root.js' && bundler.initialOptions.write === false;
      return isLazy || isRoot || file === 'platform/errors.js' ? { path: `../${file}`, external: true } : undefined;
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

const { outputFiles } = await build({
  ...bundled,
  entryPoints: ['harness/cli/commands.ts'],
  format: 'cjs',
  minifyWhitespace: true,
  lineLimit: 200,
  write: false,
});
// A script cannot import by itself.
await fs.writeFile('dist/bundles/commands.cjs', outputFiles[0].text.replace(/\bimport\((?=\s*")/g, 'importFile('));
const warmUp = `const { runCommand, keepCode } = await (await import('./dist/harness/cli/bundles.js')).loadScript();
  await runCommand();
  keepCode();`;
await $({
  verbose: false,
})`${process.execPath} --input-type=module -e ${warmUp} coracle check scripts/programs/ring.f90`;

await buildPlayground();
