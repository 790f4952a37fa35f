// How long each stage of an import takes. With NODE_DEBUG=import it is printed when the process ends.
import { debuglog } from 'node:util';

type Stage = 'read' | 'describe' | 'match' | 'commit' | 'project';

const debug = debuglog('import');
const times = new Map<Stage, number>();

if (debug.enabled) {
  process.on('exit', () => {
    // Records are described as they are read.
    times.set('read', (times.get('read') ?? 0) - (times.get('describe') ?? 0));
    for (const [stage, milliseconds] of times) debug('%s: %d ms', stage, Math.round(milliseconds));
  });
}

export function timed<Result>(stage: Stage, work: () => Result): Result {
  if (!debug.enabled) return work();
  const start = performance.now();
  const end = (): void =>
    void times.set(stage, (times.get(stage) ?? 0) + performance.now() - start);
  const result = work();
  if (result instanceof Promise) return result.finally(end) as Result;
  end();
  return result;
}
