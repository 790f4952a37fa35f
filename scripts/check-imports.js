// Applies .dependency-cruiser.js to the working folder, and looks for cycles between folders.
// dependency-cruiser's own rule for folders misses a cycle that enters a folder by one subfolder and
// leaves by another.
import { cruise, format } from 'dependency-cruiser';
import config, { SOURCE_FOLDERS } from '../.dependency-cruiser.js';

/** The two entries of one folder that an import joins. Each is a subfolder or a file. */
function siblingsOf(from, to) {
  const paths = [from.split('/'), to.split('/')];
  const depth = paths[0].findIndex((name, i) => name !== paths[1][i]) + 1;
  return paths.map((names) => names.slice(0, depth).join('/'));
}

/** For each file or folder, the siblings that it imports, each with one import as an example. */
function siblingImports(modules) {
  const graph = new Map();
  for (const { source, dependencies } of modules) {
    for (const { resolved } of dependencies) {
      const [from, to] = siblingsOf(source, resolved);
      graph.set(from, (graph.get(from) ?? new Map()).set(to, `${source} → ${resolved}`));
    }
  }
  return graph;
}

/** The imports along a way from one entry to another, if there is one. */
function wayBetween(graph, from, goal, seen = new Set()) {
  for (const [next, example] of graph.get(from) ?? []) {
    if (next === goal) return [example];
    const rest = !seen.has(next) && wayBetween(graph, next, goal, seen.add(next));
    if (rest) return [example, ...rest];
  }
}

const { output: result } = await cruise(SOURCE_FOLDERS, {
  ...config.options,
  ruleSet: { forbidden: config.forbidden },
  validate: true,
});
const { output, exitCode } = await format(result, { outputType: 'err' });
process.exitCode = exitCode ? 1 : 0;

const files = new Set(result.modules.map(({ source }) => source));
const graph = siblingImports(result.modules);
for (const folder of [...graph.keys()].filter((entry) => !files.has(entry))) {
  const cycle = wayBetween(graph, folder, folder);
  if (!cycle) continue;
  console.log([`  error no-folder-cycles: ${folder}/`, ...cycle].join('\n      '));
  process.exitCode = 1;
}
if (exitCode || !process.exitCode) console.log(output);
