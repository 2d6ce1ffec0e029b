/** From the bottom up. A layer may import only those before it. */
const LAYERS = [
  'core',
  'figures',
  'formats',
  'store',
  'jobs',
  'campaign',
  'terminal',
  'studies',
  'commands',
  'api',
  'cli',
];
/** What touches no file, clock or screen, so that a worker or the page can run it. */
const PURE = ['^src/core/', '^src/figures/', '^src/.*/figures/', '^src/.*/method/'];
/** The studies that each may import. */
const BUILDS_ON = {
  coda: ['paper'],
  source: ['coda', 'catalogue'],
  crust: ['catalogue'],
  mechanisms: ['anisotropy', 'catalogue'],
  detection: ['paper'],
};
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
  { name: 'pure-code-has-no-node', from: { path: PURE }, to: { dependencyTypes: ['core'] } },
  {
    name: 'pure-code-imports-pure-code',
    from: { path: PURE },
    to: { path: '^src/', pathNot: PURE },
  },
  {
    name: 'a-study-stands-alone',
    from: {
      path: '^src/studies/([^/]+)/',
      pathNot: `^src/studies/(${Object.keys(BUILDS_ON).join('|')})/`,
    },
    to: { path: '^src/studies/', pathNot: '^src/studies/$1/' },
  },
  ...Object.entries(BUILDS_ON).map(([study, others]) => ({
    name: `${study}-builds-only-on-${others.join('-and-')}`,
    from: { path: `^src/studies/${study}/` },
    to: { path: '^src/studies/', pathNot: `^src/studies/(${[study, ...others].join('|')})/` },
  })),
  {
    name: 'only-the-list-names-a-study',
    // An upgrade is written for the records of one format, whoever they belong to.
    from: { path: '^src/(commands|api|cli)/', pathNot: '^src/commands/upgrades/' },
    to: { path: '^src/studies/[^/]+/' },
  },
  {
    name: 'page-reaches-data-only-through-the-api',
    from: { path: '^app/renderer/' },
    to: { path: '^(src|app/(main|preload))/', pathNot: [...PURE, '/formats/'], ...AT_RUN_TIME },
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
