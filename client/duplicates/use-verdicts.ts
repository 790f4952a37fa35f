// Merging and dismissing pairs in place. A pair leaves the list at once, so that a quick second key
// acts on the next one, and comes back if the server refuses.
import { useQueryClient } from '@tanstack/react-query';
import { useState } from 'react';
import type { Duplicate } from '../../projections/answers/duplicates.ts';
import type { Written } from '../../server/writer/answers.ts';
import { readAgain, send } from '../api.ts';
import { quoted } from '../changes/summary-of.ts';
import type { MergeOptions } from '../headings/MergeChoices.tsx';

export const keyOf = ({ from, into }: Duplicate): string => [from.id, into.id].sort().join(' ');

interface Verdict {
  pair: Duplicate;
  merges: boolean;
  written?: Written;
}

export interface Verdicts {
  isSettled: (pair: Duplicate) => boolean;
  merge: (pair: Duplicate, options: MergeOptions) => void;
  dismiss: (pair: Duplicate) => void;
  /** The latest that has been written, with the means to undo it. */
  last: (Required<Verdict> & { undo: () => void }) | undefined;
  error: Error | null;
}

const mergeSummary = ({ from, into }: Duplicate): string =>
  `Merge ${quoted(from.heading)} into ${quoted(into.heading)}`;

function undoing({ pair, merges, written }: Required<Verdict>): Parameters<typeof send> {
  const summary = `Undo: ${mergeSummary(pair)}`;
  if (written.proposal) return ['POST', `/proposals/${written.proposal}/decline`, { summary }];
  if (merges) return ['POST', `/changes/${written.change}/revert`, { summary }];
  return ['DELETE', `/duplicates/dismissals/${written.change}`];
}

export function useVerdicts(): Verdicts {
  const client = useQueryClient();
  const [verdicts, setVerdicts] = useState<Verdict[]>([]);
  const [error, setError] = useState<Error | null>(null);
  const refresh = () => readAgain(client);
  const forget = ({ pair }: Verdict): void =>
    setVerdicts((all) => all.filter((one) => one.pair !== pair));

  function give(verdict: Verdict, path: string, body: object): void {
    setError(null);
    setVerdicts((all) => [...all, verdict]);
    void send<Written>('POST', path, body)
      .then(
        (written) =>
          setVerdicts((all) => all.map((one) => (one === verdict ? { ...one, written } : one))),
        (failure: Error) => (forget(verdict), setError(failure)),
      )
      .then(refresh);
  }

  const latest = verdicts.at(-1);
  const last = latest?.written && { ...latest, written: latest.written };
  function undo(): void {
    setError(null);
    forget(last!);
    void send(...undoing(last!))
      .catch(setError)
      .then(refresh);
  }

  return {
    isSettled: (pair) =>
      verdicts.some(
        (one) =>
          keyOf(one.pair) === keyOf(pair) ||
          // Its other pairs pass to the survivor, and come back under that.
          (one.merges && !one.written?.proposal && keyOf(pair).includes(one.pair.from.id)),
      ),
    merge(pair, options) {
      const asked = { from: pair.from.id, into: pair.into.id, ...options };
      give({ pair, merges: true }, '/merges', { ...asked, summary: mergeSummary(pair) });
    },
    dismiss: (pair) =>
      give({ pair, merges: false }, '/duplicates/dismissals', {
        entities: [pair.from.id, pair.into.id],
      }),
    last: last && { ...last, undo },
    error,
  };
}
