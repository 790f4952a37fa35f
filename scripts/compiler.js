// better-sqlite3 downloads a built SQLite where its makers offer one, and otherwise compiles it.
import { spawnSync } from 'node:child_process';

/** The versions of Node that the makers of better-sqlite3 12 are known to build for. */
const PREBUILT_FOR = [22, 24, 25, 26];

const { CXX, PYTHON, npm_config_python: npmPython } = process.env;
const TOOLS = {
  'a C++ compiler': [CXX, 'g++', 'c++', 'clang++'],
  make: ['make', 'gmake'],
  'Python 3': [npmPython, PYTHON, 'python3', 'python'],
};

/** Each is run, since macOS has a placeholder on PATH for every tool that is not installed. */
const works = (command) => spawnSync(`${command} --version`, { shell: true }).status === 0;

const major = Number.parseInt(process.versions.node);

export const mustCompile = !PREBUILT_FOR.includes(major);

/** What to tell someone whose machine cannot compile SQLite, or nothing if it can. */
export function compilerAdvice() {
  // Visual Studio is not on PATH. node-gyp finds it, and says so itself if it cannot.
  if (process.platform === 'win32') return undefined;
  const missing = Object.keys(TOOLS).filter((tool) => !TOOLS[tool].filter(Boolean).some(works));
  if (missing.length === 0) return undefined;
  const cause = mustCompile
    ? `On Node ${major}, SQLite (the package better-sqlite3) has to be compiled`
    : 'Where a built SQLite (the package better-sqlite3) cannot be downloaded, it has to be compiled';
  return [
    `${cause}, and this machine lacks ${new Intl.ListFormat('en-GB').format(missing)}.`,
    '  Debian or Ubuntu: sudo apt-get install g++ make python3',
    '  Fedora:           sudo dnf install gcc-c++ make python3',
    '  macOS:            xcode-select --install',
    `Install them and try again${mustCompile ? ', or use Node 22 or 24, which need none' : ''}.`,
  ].join('\n');
}
