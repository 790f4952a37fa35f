import { describe, expect, test } from 'vitest';
import { indicatorsIn, tagIn } from '../../../../formats/marc/unimarc/rule.ts';
import { RULES, ruleToWrite } from '../../../../formats/marc/unimarc/rules.ts';
import { asDataField, translate } from '../../../../formats/marc/unimarc/translate.ts';
import { writeField } from '../../../../formats/marc/write/unimarc/field.ts';
import { linesOf } from '../../../support/exported.ts';
import { record } from '../../../support/marc.ts';
import { unimarc } from '../../../support/unimarc.ts';

const TYPES = { bibliographic: 'am', authority: 'x ', holdings: 'x ' };
const CONTEXT = { bibliographic: [], authority: [], holdings: ['004 1', '252 ## $b Magasin'] };
const subfieldsIn = (text) => record(`500 ## ${text}`).fields[0].subfields;

/** The field that a rule makes of some subfields, in the record that its example calls for. */
function readBy(rule, format, subfields) {
  const [, ...others] = rule.example[0].split('\n');
  const type = others.find((line) => line.startsWith('LDR'))?.slice(4) ?? TYPES[format];
  const context = others.filter((line) => !line.startsWith('LDR'));
  const marc = unimarc([...context, ...CONTEXT[format]].join('\n'), type);
  marc.fields.unshift({ tag: tagIn(rule.from), indicators: indicatorsIn(rule.from), subfields });
  // A rule that only writes is found by the 886 that the export adds.
  const link = `886 2# $2 marc21/collocate $a ${tagIn(rule.to)} $8 ${tagIn(rule.from)}.1 $b ##`;
  if (rule.writeOnly) marc.fields.push(...record(link).fields);
  return translate(marc).fields.find(({ sources }) => sources[0] === 0);
}

const textOf = (field) => linesOf({ fields: [asDataField(field)] })[0].slice(7);

describe.each(Object.keys(RULES))('the %s format', (format) => {
  const rows = RULES[format].map((rule) => [rule.from, rule.to, rule]);

  test.each(rows)('%s is read as %s, and written back', (_from, to, rule) => {
    const [given, wanted] = [rule.example[0].split('\n')[0], rule.example[1]];
    const read = readBy(rule, format, subfieldsIn(given));
    expect(read.rule).toBe(rule);
    expect(textOf(read)).toBe(wanted);

    const subfields = subfieldsIn(wanted).filter(([code]) => code !== '6');
    if (rule.writes !== false) {
      const opening = rule.writeOnly && rule.from.startsWith('464') ? [['i', 'Container of']] : [];
      const field = {
        tag: tagIn(to),
        indicators: indicatorsIn(to),
        subfields: [...opening, ...subfields],
      };
      expect(tagIn(ruleToWrite(field, format).from)).toBe(tagIn(rule.from));
    }
    // What other fields gave is written there.
    if (rule.gathers || read.subfields.some(({ field }) => field)) return;
    const written = writeField(subfields, rule.layout);
    expect(written.rest).toEqual([]);
    if (rule.vernacular) written.subfields.unshift(subfieldsIn(given)[0]);
    expect(textOf(readBy(rule, format, written.subfields))).toContain(
      wanted.replace(/^\$6 \S+ /, ''),
    );
  });
});
