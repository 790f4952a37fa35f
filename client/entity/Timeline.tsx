import type { ReactElement } from 'react';
import type { Decade } from '../../projections/answers/editions.ts';
import { counted } from '../../rules/text/counted.ts';
import { useSettings } from '../address.ts';

/** So many languages have a colour of their own. */
const COLOURED = 3;
const HEIGHT = 36;
/** A longer gap between two decades is drawn no wider. */
const WIDEST_GAP = 2;

function mainLanguages(decades: Decade[]): string[] {
  const counts = new Map<string, number>();
  for (const { term, count } of decades.flatMap(({ languages }) => languages)) {
    if (term) counts.set(term, (counts.get(term) ?? 0) + count);
  }
  return [...counts].sort((a, b) => b[1] - a[1]).map(([term]) => term);
}

function inWords({ from, count, languages }: Decade): string {
  const parts = languages.flatMap(({ term, count: own }) => (term ? `${own} in ${term}` : []));
  return [`${from}s: ${counted(count, 'edition')}`, ...parts].join(', ');
}

function Bar({
  decade,
  most,
  coloured,
}: {
  decade: Decade;
  most: number;
  coloured: string[];
}): ReactElement {
  // Drawn by the square root, so that a lone early edition can be seen beside a hundred.
  const unit = (HEIGHT * Math.sqrt(decade.count / most)) / decade.count;
  const counts = coloured.map(
    (one) => decade.languages.find(({ term }) => term === one)?.count ?? 0,
  );
  const all = [...counts, decade.count - counts.reduce((a, b) => a + b, 0)];
  return (
    <svg width="20" height={HEIGHT} aria-hidden>
      {all.map((count, i) => {
        const top = HEIGHT - unit * all.slice(0, i + 1).reduce((a, b) => a + b);
        const shade = i < coloured.length ? i : 'other';
        return (
          <rect key={i} className={`shade-${shade}`} y={top} width="20" height={count * unit} />
        );
      })}
    </svg>
  );
}

/** Editions by decade and language. A bar or a language limits the list below, and each bar's name is its text. */
export function Timeline({ decades }: { decades: Decade[] | undefined }): ReactElement | null {
  const [{ date, language }, change] = useSettings();
  if (!decades || decades.length < 3) return null;
  const languages = mainLanguages(decades);
  const coloured = languages.slice(0, COLOURED);
  const most = Math.max(...decades.map(({ count }) => count));
  return (
    <div className="timeline" role="group" aria-label="Editions by decade and language">
      <div className="bars">
        {decades.map((decade, i) => {
          const { from } = decade;
          const span = `${from}-${from + 9}`;
          const gap = Math.min((from - (decades[i - 1]?.from ?? from - 10)) / 10 - 1, WIDEST_GAP);
          return (
            <button
              key={from}
              className={`plain gap-${gap}`}
              title={inWords(decade)}
              aria-label={inWords(decade)}
              aria-pressed={date === span}
              onClick={() => change({ date: date === span ? undefined : span })}
            >
              <Bar decade={decade} most={most} coloured={coloured} />
              <span aria-hidden>{from}</span>
            </button>
          );
        })}
      </div>
      {languages.length > 1 && (
        <div className="row gloss">
          {coloured.map((term, i) => (
            <button
              key={term}
              className={`plain key shade-${i}`}
              aria-pressed={language === term}
              onClick={() => change({ language: language === term ? undefined : term })}
            >
              {term}
            </button>
          ))}
          {languages.length > COLOURED && <span className="key shade-other">Other</span>}
        </div>
      )}
    </div>
  );
}
