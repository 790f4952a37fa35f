const folders = ['client', 'server', 'projections', 'formats', 'events', 'rules', 'test'];

const mayImport = {
  rules: [],
  events: ['rules'],
  formats: ['rules'],
  projections: ['events', 'rules'],
  server: ['projections', 'formats', 'events', 'rules'],
  client: ['events', 'rules'],
};

export default {
  forbidden: [
    ...Object.entries(mayImport).map(([folder, allowed]) => ({
      name: `${folder}-imports-downward`,
      severity: 'error',
      from: { path: `^${folder}/` },
      to: {
        path: folders.filter((to) => to !== folder && !allowed.includes(to)).map((to) => `^${to}/`),
        pathNot: folder === 'client' ? '^server/http/api-types\\.ts$' : [],
      },
    })),
    {
      name: 'client-takes-only-types-from-the-server',
      severity: 'error',
      from: { path: '^client/' },
      to: { path: ['^server/', '^events/store/'], dependencyTypesNot: ['type-only'] },
    },
    {
      name: 'rules-are-pure',
      severity: 'error',
      from: { path: '^rules/' },
      to: { pathNot: '^rules/' },
    },
    {
      name: 'deriving-needs-no-queries',
      severity: 'error',
      from: { path: '^projections/(views/|[^/]+$)', pathNot: 'answers' },
      to: { path: '^projections/(queries|sets)/' },
    },
    {
      name: 'formats-have-no-database',
      severity: 'error',
      from: { path: '^formats/' },
      to: { path: 'sqlite' },
    },
    {
      name: 'no-cycles',
      severity: 'error',
      from: {},
      to: { circular: true, viaOnly: { dependencyTypesNot: ['type-only'] } },
    },
  ],
  options: { doNotFollow: { path: 'node_modules' }, tsPreCompilationDeps: true },
};
