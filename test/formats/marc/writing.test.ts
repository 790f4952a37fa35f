import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languageCode } from '../../../formats/marc/language-codes.ts';
import { MARC_FORMS } from '../../../formats/marc/write/forms/index.ts';
import { languageName } from '../../../rules/vocabularies/languages.ts';
import { exportText, linesOf, readBack } from '../../support/exported.ts';
import { book, imported } from '../../support/imported.ts';
import { iso2709, record } from '../../support/marc.ts';
import { rounds } from '../../support/rounds.ts';

const file = (format, one) => {
  const { opening = '', write, closing = '' } = MARC_FORMS[format];
  return opening + write(one) + closing;
};

const PLAIN = record('001 a 1\n245 10 $a Déchets <&> {x} \\ $c 5$\n880 ## $6 500-00 $a 湖');

test('each form writes a record as its readers expect', async () => {
  expect(Buffer.from(file('marc', PLAIN))).toEqual(iso2709(PLAIN));
  expect(await readBack(file('marcxml', PLAIN))).toEqual([PLAIN]);
  expect(file('mrk', PLAIN).split('\r\n')).toEqual([
    '=LDR  00000nam a2200000 a 4500',
    '=001  a\\1',
    '=245  10$aDéchets <&> {lcub}x{rcub} {bsol}$c5{dollar}',
    '=880  \\\\$6500-00$a湖',
    '',
    '',
  ]);
  expect(JSON.parse(file('marcjson', record('001 1\n650 #0 $a Lakes')))).toEqual([
    {
      leader: PLAIN.leader,
      fields: [{ '001': '1' }, { 650: { ind1: ' ', ind2: '0', subfields: [{ a: 'Lakes' }] } }],
    },
  ]);
});

test('a field of any length fits ISO 2709, with all its text', async () => {
  const unit = fc.constantFrom('湖', 'é', 'a', '𝄞', 'word ', 'Title -- ');
  const text = fc.tuple(unit, fc.integer({ min: 1, max: 3400 })).map(([one, n]) => one.repeat(n));
  const holds = fc.asyncProperty(fc.array(text, { minLength: 1, maxLength: 3 }), async (texts) => {
    const subfields = [['6', '505-01/$1'], ...texts.map((one) => ['a', one])];
    const fields = [{ tag: '880', indicators: '0 ', subfields }];
    const [back] = await readBack(file('marc', { ...PLAIN, fields }));
    const written = back.fields.flatMap((field) => field.subfields.slice(1).map(([, one]) => one));
    expect(written.join('').replaceAll(' ', '')).toBe(texts.join('').replaceAll(' ', ''));
    expect(back.fields.map((field) => field.subfields[0][1])).toEqual(
      back.fields.map((_, i) => (i === 0 ? '505-01/$1' : '505-00/$1')),
    );
  });
  await fc.assert(holds, { seed: 6, numRuns: rounds(15, 40) });
});

test('what the MARCXML schema forbids is kept in a form that it allows', async () => {
  const [back] = await readBack(
    file('marcxml', {
      leader: '-----n-m#',
      fields: [
        { tag: 'FMT', value: 'BK' },
        { tag: '245', indicators: '#X', subfields: [['ä', 'Lakes']] },
        { tag: '9 9', indicators: '1 ', subfields: [['a', 'local']] },
        { tag: '001', value: '1' },
      ],
    }),
  );
  expect(back.leader).toBe('00000nam a2200000   4500');
  expect(linesOf(back)).toEqual([
    '001 1',
    'FMT ## $a BK',
    '245 ## $? äLakes',
    '886 2# $2 local $a 245 $b #X',
    '886 2# $2 local $a 9 9 $b 1  $a local',
  ]);
});

test('a spreadsheet has a row for each manifestation, and no cell that would run', async () => {
  const catalog = await imported(
    book(
      '1',
      '245 10 $a =SUM(A1) : $b "quoted", too.',
      '250 ## $a -2nd',
      '260 ## $a @Leeds : $b +Pike, $c 1950.',
      '650 #0 $a Lakes $v Maps.',
      '650 #0 $a Hills.',
      '852 ## $p 39',
      '852 ## $h GB1 $p 40',
    ),
  );
  const { manifestation, works, expressions } = catalog.group('1');
  expect(parse(await exportText(catalog, 'csv'), { bom: true, columns: true })).toEqual([
    {
      id: manifestation,
      title: `'=SUM(A1) : "quoted", too`,
      author: 'Ames, Jo, 1900-1980',
      edition: "'-2nd",
      place: "'@Leeds",
      publisher: "'+Pike",
      date: '1950',
      isbn: '',
      language: '',
      subjects: 'Lakes--Maps | Hills',
      'call number': ' | GB1',
      barcode: '39 | 40',
      work: 'Ames, Jo, 1900-1980. =SUM(A1)',
      'work id': works[0],
      'expression id': expressions[0],
    },
  ]);
});

test('a language that ISO 639 has several codes for goes out under the one that MARC has', () => {
  const codes = `aka bik chi din doi dzo fre ful gon grb iba iku ipk jrb kok kon man mwr oji pus raj
    rom srd syr zap zza`.split(/\s+/);
  expect(codes.map((code) => languageCode(languageName(code)))).toEqual(codes);
});
