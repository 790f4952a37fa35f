import { serve } from '../http/start/serve.ts';
import type { ServeOptions } from '../http/start/options.ts';
import { progressBar } from './progress-bar.ts';

export async function runServe(options: ServeOptions): Promise<void> {
  const bar = progressBar('Rebuilding');
  const running = await serve({ ...options, onRebuild: bar.report }).finally(() => bar.stop());
  const stopped = new Promise((resolve) =>
    process.once('SIGINT', resolve).once('SIGTERM', resolve),
  );
  const lines = [`Collocate is running at ${running.address}`];
  if (running.firstLink) {
    lines.push(`Open this one-time link to create the first maintainer:`, running.firstLink);
  }
  console.log(lines.join('\n'));
  await stopped;
  await running.close();
}
