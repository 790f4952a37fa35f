// Words, in the main European languages, that say what kind of title a title is.
import { normalize } from '../../../rules/normalize.ts';

const set = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Titles made of these alone name a kind of collection, which many different books can be. */
const COLLECTIVE = set(`and the of e et und y og och de
  best collected complete essential new other selected selection selections short
  correspondence essays letters novels plays poems poetry prose speeches stories tales works
  writings songs music piano orchestra chamber vocal instrumental laws etc treaties report papers
  choisies choisis completes contes lettres nouvelles oeuvres poemes poesies romans theatre
  ausgewahlte auswahl briefe erzahlungen gedichte gesammelte samtliche werke
  antologia cartas completa completas completos cuentos escogidas obra obras novelas poemas poesia
  poesias relatos seleccion selectas teatro contos lettere opere poesie racconti scelte
  brev dikt dikter digte fortellinger noveller samlede utvalg utvalgte verker
  gedichten verhalen verzamelde werken dziela opowiadania wiersze wybrane`);

/** Kinds of composition, which name one work only together with a number or a key. */
const MUSICAL_FORMS = set(`cantatas concertos duets etudes masses nocturnes overtures pieces
  preludes quartets quintets sonatas suites symphonies trios variations waltzes`);

/** A subtitle with one of these speaks of the form or the edition, not of what the work is about. */
const ABOUT_THE_FORM = set(`novel roman romanzo romance novela romaani romanas romans regeny
  powiesc kriminalroman krimi thriller mystery story stories tale play comedy tragedy poem poems
  edition text texts illustrated illustrations unabridged abridged translated translation
  introduction notes volumes`);

export function isCollective(title: string): boolean {
  const words = normalize(title).split(' ');
  return words.every((word) => COLLECTIVE.has(word) || MUSICAL_FORMS.has(word));
}

export function isAboutTheForm(subtitle: string): boolean {
  const words = normalize(subtitle).split(' ');
  return words.some((word) => ABOUT_THE_FORM.has(word));
}

/** Introduces the title of the original, in a note or in a field's $i. */
export const ORIGINAL_TITLE = new RegExp(
  [
    '(?:\\p{L}+ )?(?:translation|translated)(?:,? [^:]{0,40})? (?:of|from)(?: the \\p{L}+)?(?: \\(\\p{L}+\\))?',
    'originally published (?:in \\p{L}+ )?(?:as|under (?:the )?title)',
    'original ?ti[tl]{1,2}e?l?e?n?|originalets? tit+el|originalens titel|orig\\. ?tit\\.',
    'ti[ct]t?(?:re|ulo|olo|ol|\\.) ?orig(?:inale?|\\.)|títu?o?lo? original|tít\\. orig\\.',
    'tradu\\p{L}+ (?:de|di|da)|trad\\. (?:de|di)',
    'overs[aæe]t+else af?v?|översättning av|übersetzung von|vertaling van',
    'oorspr(?:onkelijke|\\.) titel|tyt(?:uł|\\.) oryg(?:inału|\\.)|alkuteos',
  ]
    .map((phrase) => `^(?:${phrase})(?= ?:|$)`)
    .join('|'),
  'iu',
);

/** An edition statement that tells of other content, as against another printing or binding. */
export const CONTENT_EDITION =
  /\b(?:rev\b|revis|revu|abridg|enl\b|enlarg|expand|updat|annot|augm|aument|ampliad|corr[ei]|erw|überarb|bearb|forkort|omarb|director's cut|(?:2n?d|3r?d|\d+th|second|third|fourth|fifth) ed)/i;
