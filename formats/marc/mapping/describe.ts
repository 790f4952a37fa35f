// Sorts one bibliographic record into the levels of description.
import { hash } from 'node:crypto';
import type { Description } from '../../../rules/incoming/description.ts';
import { controlValue, type DataField, type MarcRecord } from '../record.ts';
import { agentsIn } from './agents.ts';
import { boundWithIn } from './bound-with.ts';
import { codedIn, type Coded } from './codes.ts';
import { listedWorksIn } from './contents.ts';
import { serialBeginning, suppliedDate } from './dates.ts';
import { evidenceIn, hasCollectiveTitle } from './evidence.ts';
import { firstOf, publicFieldsOf, tagged, type Field } from './field.ts';
import { filmOriginIn } from './film-origins.ts';
import type { Identity } from './identifiers.ts';
import { addInferences } from './inference.ts';
import { embeddedCopiesIn } from './items.ts';
import { kinIn } from './links.ts';
import { programmeIn } from './music/programme.ts';
import { texts } from './names.ts';
import { performanceIn } from './performances.ts';
import { plain } from './punctuation.ts';
import { relationsIn } from './relations.ts';
import { serialRunIn } from './serial-runs.ts';
import { statedIn } from './stated-expression.ts';
import { subjectsIn } from './subjects.ts';
import type { Values } from './tables/rule.ts';
import { CONTENT_EDITION } from './title-words.ts';
import { transcriptionIn } from './transcription.ts';
import { codedView, recordKind } from './unimarc.ts';
import { titlesIn } from './variant-titles.ts';
import { vernacularTitle } from './work-names.ts';

export type { Identity };

const OTHER_KINDS: Record<string, string> = {
  w: 'a classification record',
  q: 'a community information record',
};

export const kindOf: typeof recordKind = recordKind;

/** Why a record cannot be imported, if it cannot. */
export function whyUnfit(record: MarcRecord): string | undefined {
  const other = OTHER_KINDS[codedView(record).leader.charAt(6)];
  if (other)
    return `It is ${other}. Bibliographic, authority and holdings records can be imported.`;
  const described = record.fields.some((field) => 'subfields' in field);
  return described || kindOf(record) === 'holdings' ? undefined : 'It has no data fields.';
}

export function identify(record: MarcRecord, source?: string): Identity {
  const { leader, fields } = record;
  const cataloging = fields.find(
    (one): one is DataField => one.tag === '040' && 'subfields' in one,
  );
  const agency = cataloging?.subfields.find(([code]) => code === 'a')?.[1];
  // The rest of the leader tells of lengths and encoding, which are the file's and not the record's.
  const content = JSON.stringify([leader.slice(5, 9), leader.slice(17, 20), fields]);
  return {
    source: source ?? (controlValue(record, '003')?.trim() || agency?.trim() || ''),
    controlNumber: controlValue(record, '001')?.trim() || null,
    digest: hash('sha256', content, 'base64url').slice(0, 22),
  };
}

/** What a record's text, words and codes say, by level. */
function valuesIn(fields: Field[], coded: Coded): Values {
  const values = transcriptionIn(fields, coded);
  for (const [element, languages] of Object.entries(coded.otherLanguages))
    values.expression.push(...texts(element, ...languages.map(({ name }) => name)));
  values.work.push(...filmOriginIn(fields, coded), ...serialBeginning(fields, coded));
  addInferences(values, fields, coded);
  if (!values.manifestation.some(({ element }) => /^(?:copyright-)?date$/.test(element)))
    values.manifestation.push(...suppliedDate(fields, coded));
  return values;
}

export function describe(record: MarcRecord, identity: Identity): Description {
  const given = publicFieldsOf(record);
  const coded = codedIn(record, given, identity);
  const programme = programmeIn(given, coded);
  const fields = programme?.fields ?? given;
  const language = coded.languages[0]?.tag;
  const agents = agentsIn(given, coded, programme);
  const copies = embeddedCopiesIn(record, given, agents.item);
  const general = fields.filter((field) => !copies.isCopyNote(field));
  const text = valuesIn(general, coded);
  const subjects = subjectsIn(general, language);
  const relations = relationsIn(fields, coded);
  const [uniform] = tagged(fields, '240 130');
  const editions = text.manifestation.filter(
    ({ element, text = '', script }) =>
      element === 'edition' && !script && CONTENT_EDITION.test(text),
  );
  const languages = coded.languages.map(({ name }) => name);
  const { evidence, others } = evidenceIn(fields, coded);
  const { derives } = evidence;

  return {
    evidence,
    work: [
      ...agents.work,
      ...text.work,
      ...subjects.work,
      ...relations.work,
      // The name on a study guide may be its own author's, so its subject counts only if that is known.
      ...(derives?.role === 'adaptation'
        ? [{ element: 'related-work', to: derives.from, roles: [derives.role] }]
        : []),
      ...(uniform && evidence.named?.where === 'uniform title' ? vernacularTitle(uniform) : []),
    ],
    expression: [
      ...texts(coded.type === 'j' && !coded.own ? 'sung-language' : 'language', ...languages),
      ...texts('content', coded.content),
      ...texts('version', plain(firstOf(uniform, 's') ?? '')),
      ...texts('modification', firstOf(uniform, 'o') && 'arrangement'),
      ...editions,
      ...statedIn(fields, coded),
      ...performanceIn(fields, coded, agents.work),
      ...agents.expression,
      ...text.expression,
      ...subjects.expression,
    ],
    serialTitle: coded.serial ? [...text['serial-title'], ...serialRunIn(fields)] : [],
    manifestation: [
      ...text.manifestation,
      ...texts('carrier', coded.carrier),
      ...texts('media', coded.media),
      ...agents.manifestation,
      ...subjects.manifestation,
      ...relations.manifestation,
    ],
    items: copies.items,
    continued: copies.continued ? identity.digest : undefined,
    boundWith: boundWithIn(record, given, identity),
    titles: titlesIn(fields, coded),
    contents: [...others.map((to) => ({ element: 'contains', to })), ...relations.contents],
    pieces: programme?.pieces,
    coupled: programme?.coupled,
    listed: listedWorksIn(fields, coded, evidence, hasCollectiveTitle(fields)),
    numbers: coded.numbers,
    kin: kinIn(fields, coded),
    reportNumbers: tagged(fields, '027 086 088').flatMap((field) => firstOf(field, 'a') ?? []),
    year: coded.year,
  };
}
