// The layers of the source. docs/architecture.md describes them, and `npm run lint` holds the imports to them.

/** For each folder of folders, its layers from the lowest up. Folders in one inner list do not import each other. */
const layers = {
  '': ['grammar', 'reference', 'platform', 'compiler', 'harness', 'playground', 'scripts'],

  'reference/': [['syntax', 'core'], 'library', ['analysis', 'machine'], 'explore'],
  'reference/analysis/': [
    'reading',
    'building',
    'names',
    'constants',
    'constraints',
    'intrinsics',
    'procedures',
    'expressions',
    'declarations',
    'parallel',
    'statements',
  ],

  'reference/machine/': ['state', 'monitors', 'memory', 'evaluation', 'serial', ['fast', 'parallel']],

  'reference/explore/': [['execution', 'relevance'], 'equality', ['search', 'timeline']],

  'compiler/': ['source', 'names', 'modules', 'lowering', 'driver'],
};

const inside = (parent, folders) => `^${parent}(${folders.join('|')})/`;

const layerRules = Object.entries(layers).flatMap(([parent, order]) =>
  order.flatMap((layer, height) =>
    [layer].flat().map((folder) => ({
      name: `layer of ${parent}${folder}`,
      from: { path: inside(parent, [folder]) },
      to: { path: inside(parent, order.slice(height).flat()), pathNot: inside(parent, [folder]) },
    })),
  ),
);

const otherRules = [
  { name: 'no circle between folders', scope: 'folder', from: {}, to: { circular: true } },
  {
    name: 'only syntax reads the grammar',
    from: { pathNot: '^(grammar|reference/syntax)/' },
    to: { path: '^grammar/' },
  },
  {
    name: 'only analysis reads the syntax tree',
    from: { path: inside('reference/', ['library', 'machine', 'explore']) },
    to: { path: '^reference/syntax/' },
  },
  {
    name: 'the search runs the core language',
    from: { path: '^reference/explore/' },
    to: { path: '^reference/analysis/' },
  },
  {
    name: 'the compiler shares only the front end',
    from: { path: '^compiler/' },
    to: { path: inside('reference/', ['machine', 'explore']) },
  },
  {
    name: 'the reference reaches the system through its Host',
    from: { path: '^reference/' },
    to: { dependencyTypes: ['core'] },
  },
];

export default {
  forbidden: [...layerRules, ...otherRules].map((rule) => ({ severity: 'error', ...rule })),
  // Imports of types count too.
  options: { tsPreCompilationDeps: true, exclude: 'node_modules', doNotFollow: '^grammar/' },
};
