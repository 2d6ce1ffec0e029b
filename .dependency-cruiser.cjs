/** From the bottom up. A layer may import only those before it. */
const LAYERS = [
  'core',
  'methods',
  'drawing',
  'formats',
  'campaign',
  'jobs',
  'commands',
  'api',
  'cli',
];
const AT_RUN_TIME = { dependencyTypesNot: ['type-only', 'type-import'] };

const oneWay = LAYERS.map((layer, index) => ({
  name: `${layer}-imports-only-lower-layers`,
  from: { path: `^src/${layer}/` },
  to: {
    path: `^(${['app', 'test', ...LAYERS.slice(index + 1).map((above) => `src/${above}`)].join('|')})/`,
  },
}));

const RULES = [
  ...oneWay,
  {
    name: 'core-methods-and-drawing-are-pure',
    from: { path: '^src/(core|methods|drawing)/' },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'page-reaches-data-only-through-the-api',
    from: { path: '^app/renderer/' },
    to: { path: '^(src/(campaign|jobs|commands|api|cli)|app/(main|preload))/', ...AT_RUN_TIME },
  },
  {
    name: 'page-has-no-node',
    from: { path: '^app/(renderer|preload)/' },
    to: { dependencyTypes: ['core'] },
  },
  {
    name: 'electron-stays-in-its-shell',
    from: { pathNot: '^app/(main|preload)/' },
    to: { path: 'node_modules/electron/' },
  },
  {
    name: 'only-the-loopback-server-has-a-socket',
    from: { pathNot: '^src/api/server\\.ts$' },
    to: {
      dependencyTypes: ['core'],
      path: '^(node:)?(https?|http2|net|tls|dns|dgram|child_process)',
    },
  },
  { name: 'no-unresolved', from: {}, to: { couldNotResolve: true } },
  {
    name: 'no-undeclared-package',
    from: {},
    to: { dependencyTypes: ['npm-no-pkg'], ...AT_RUN_TIME },
  },
  { name: 'no-cycle', from: {}, to: { circular: true } },
];

module.exports = {
  forbidden: RULES.map((rule) => ({ severity: 'error', ...rule })),
  options: {
    doNotFollow: { path: 'node_modules' },
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['svelte', 'import', 'require', 'node', 'default'],
      mainFields: ['module', 'main', 'types'],
    },
  },
};
