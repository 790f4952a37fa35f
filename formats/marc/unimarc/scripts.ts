// UNIMARC repeats a field to give it in another script, where MARC 21 has an 880.
import { scriptOf } from '../../../rules/vocabularies/languages.ts';
import { supplied } from './layout.ts';
import { textIn, type SourceRecord, type TranslatedField } from './rule.ts';

/** What the forms of one field have in common. A record has one main entry, however it is given. */
function linkOf({ tag, sources, rule }: TranslatedField, record: SourceRecord): string | undefined {
  if (/^1[01]/.test(tag)) return tag;
  if (rule?.vernacular) return `field ${sources[0]}`;
  const source = record.fields.find(({ index }) => index === sources[0]);
  const [link] = (rule && /^[az]\d\d/.exec(textIn(source, '6'))) ?? [];
  return link && tag + link;
}

/** Makes 880s of all the forms of a field but the one in the Latin script. */
export function linkScripts(fields: TranslatedField[], record: SourceRecord): void {
  const groups = new Map<string, TranslatedField[]>();
  for (const field of fields) {
    const link = linkOf(field, record);
    if (link) groups.set(link, [...(groups.get(link) ?? []), field]);
  }
  [...groups.values()]
    .filter(({ length }) => length > 1)
    .forEach((group, i) => {
      const latin = group.find((field) => !scriptOf(field.subfields[0]?.text ?? '')) ?? group[0]!;
      const number = String(i + 1).padStart(2, '0');
      for (const field of group) {
        field.subfields.unshift(supplied('6', `${field === latin ? '880' : latin.tag}-${number}`));
        if (field !== latin) field.tag = '880';
      }
    });
}
