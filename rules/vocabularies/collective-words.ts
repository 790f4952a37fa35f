/** Titles made of these alone name a kind of collection, which many different books can be. */
export const COLLECTIVE: ReadonlySet<string> = new Set(
  `and the of e et und y og och de
  best collected complete essential new other selected selection selections short
  correspondence essays letters novels plays poems poetry prose speeches stories tales works
  writings songs music piano orchestra chamber vocal instrumental laws etc treaties report papers
  diary diaries notebooks scrapbook scrapbooks photographs records minutes miscellany miscellaneous
  choisies choisis completes contes lettres nouvelles oeuvres poemes poesies romans theatre
  ausgewahlte auswahl briefe erzahlungen gedichte gesammelte samtliche werke
  antologia cartas completa completas completos cuentos escogidas obra obras novelas poemas poesia
  poesias relatos seleccion selectas teatro contos lettere opere poesie racconti scelte
  brev dikt dikter digte fortellinger noveller samlede utvalg utvalgte verker
  gedichten verhalen verzamelde werken dziela opowiadania wiersze wybrane`.split(/\s+/),
);
