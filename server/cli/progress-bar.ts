import { Presets, SingleBar } from 'cli-progress';
import type { Progress } from '../../projections/projector/replay.ts';

/** A bar on standard error that appears with the first report. In a log it is a line now and then. */
export function progressBar(label: string, unit?: string): { report: Progress; stop(): void } {
  const format = `${label} {bar} {percentage}%${unit ? ` ({value} of {total} ${unit})` : ''}`;
  const options = { format, stream: process.stderr, noTTYOutput: true, barsize: 30 };
  const bar = new SingleBar(
    { ...options, linewrap: true, stopOnComplete: true },
    Presets.shades_classic,
  );
  let started = false;
  return {
    report: (done, total) => {
      if (started) bar.update(done);
      else if (done < total || unit) bar.start(total, done);
      started ||= done < total || unit !== undefined;
    },
    stop: () => bar.stop(),
  };
}
