// Titles that many different works can have.
import { normalize } from '../normalize.ts';

const GENERAL = new Set(
  `and the of e et und y og och de best collected complete essential new other selected selection
  selections short correspondence essays letters novels plays poems poetry prose speeches stories
  tales works writings songs music laws etc treaties report papers annual bulletin journal
  newsletter proceedings concertos quartets sonatas symphonies autobiography memoirs
  choisies choisis completes contes lettres nouvelles oeuvres poemes poesies romans theatre
  ausgewahlte auswahl briefe erzahlungen gedichte gesammelte samtliche werke
  antologia cartas completa completas completos cuentos escogidas obra obras novelas poemas poesia
  poesias relatos seleccion selectas teatro contos lettere opere poesie racconti scelte
  brev dikt dikter digte fortellinger noveller samlede utvalg utvalgte verker
  gedichten verhalen verzamelde werken dziela opowiadania wiersze wybrane`.split(/\s+/),
);

/** Whether a normalized title says no more than a form of writing and its creator's name. */
export function isWeak(title: string, creator = ''): boolean {
  const named = normalize(creator).split(' ');
  return title.split(' ').every((word) => GENERAL.has(word) || named.includes(word));
}
