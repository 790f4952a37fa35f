// The rules for imports, which `npm run check:imports` applies. Type-only imports count as imports.

/** What each top-level folder may import. The client also takes the types of the API's answers. */
const MAY_IMPORT = {
  rules: [],
  events: ['rules'],
  formats: ['rules'],
  projections: ['events', 'rules'],
  server: ['projections', 'formats', 'events', 'rules'],
  client: ['events', 'rules'],
};
const ANSWERS = [
  '^projections/answers/',
  '^server/.+/answers\\.ts$',
  '^server/accounts/roles\\.ts$',
];

/** The folders of server/, from the bottom floor up. Each imports only from floors below its own. */
const FLOORS = [
  ['catalog'],
  ['import', 'sample', 'accounts'],
  ['writer'],
  ['drafts', 'sources'],
  ['http', 'backup'],
  ['cli'],
];

export const SOURCE_FOLDERS = Object.keys(MAY_IMPORT);

const topLevel = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  name: `${folder}-imports-downward`,
  from: { path: `^${folder}/` },
  to: {
    path: [...SOURCE_FOLDERS, 'test']
      .filter((to) => to !== folder && !allowed.includes(to))
      .map((to) => `^${to}/`),
    pathNot: folder === 'client' ? ANSWERS : [],
  },
}));

const floors = FLOORS.map((floor, i) => ({
  name: 'server-floors-import-downward',
  from: { path: `^server/(${floor.join('|')})/` },
  to: {
    path: '^server/',
    pathNot: ['$1', ...FLOORS.slice(0, i).flat()].map((room) => `^server/${room}/`),
  },
}));

const others = [
  {
    name: 'server-files-are-on-a-floor',
    from: { path: '^server/', pathNot: `^server/(${FLOORS.flat().join('|')})/` },
    to: {},
  },
  {
    name: 'client-takes-only-types-from-the-server',
    from: { path: '^client/' },
    to: {
      path: ['^server/', '^projections/', '^events/(store|schemas)/'],
      dependencyTypesNot: ['type-only'],
    },
  },
  { name: 'rules-are-pure', from: { path: '^rules/' }, to: { pathNot: '^rules/' } },
  {
    // The projections' version is a digest that leaves these folders out.
    name: 'deriving-needs-no-queries',
    from: { path: '^projections/', pathNot: '^projections/(queries|sets|answers)/' },
    to: { path: '^projections/(queries|sets|answers)/' },
  },
  { name: 'formats-have-no-database', from: { path: '^formats/' }, to: { path: 'sqlite' } },
  {
    name: 'no-file-cycles',
    from: {},
    to: { circular: true },
  },
];

export default {
  forbidden: [...topLevel, ...floors, ...others].map((rule) => ({ severity: 'error', ...rule })),
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
