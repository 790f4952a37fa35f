import { expect, test } from 'vitest';
import { descriptionRows } from '../../../rules/displays/description.ts';
import { imported } from '../../support/imported.ts';
import { fixed, ofType, record } from '../../support/marc.ts';

const video = (...lines) =>
  record(['001 1', fixed(1990, 'eng'), ...lines].join('\n'), ofType('gm'));
const TITLE = '245 00 $a Lakes';

test.each([
  ['500 ## $a Originally released in 1940.', 'Motion picture : 1940', 'First released'],
  ['046 ## $k 1940', 'Motion picture : 1940', 'First released'],
  [
    '500 ## $a Originally broadcast on television in 1985.',
    'Television program : 1985',
    'First broadcast',
  ],
  ['500 ## $a Based on the novel first issued in 1813.', 'Motion picture', undefined],
  ['650 #0 $a Television.', 'Motion picture', undefined],
])('a cassette with %s is of a work qualified by %s', async (line, qualifier, label) => {
  const catalog = await imported(video(TITLE, '300 ## $a 1 videocassette', line));
  expect(catalog.workOf('1')).toBe(`Lakes (${qualifier})`);
  const rows = descriptionRows(catalog.entity(catalog.group('1').works[0]));
  expect(rows.find(({ element }) => element.key === 'date')?.element.label).toBe(label);
});

test('the credits give each name its role, and a distributor is no creator', async () => {
  const catalog = await imported(
    video(
      `${TITLE} / $c a Heron Films production ; written and directed by Ian Orr.`,
      '260 ## $b Pike Home Video, $c 1990.',
      '500 ## $a Based on the novel by Jo Ames.',
      '508 ## $a Photography, Eve Roy ; music, Cy Day.',
      '511 1# $a Ada Bell.',
      ...['Orr, Ian', 'Roy, Eve', 'Day, Cy', 'Bell, Ada', 'Ames, Jo'].map(
        (name) => `700 1# $a ${name}.`,
      ),
      '710 2# $a Heron Films.',
      '710 2# $a Pike Home Video.',
    ),
  );
  const { works, manifestation } = catalog.group('1');
  const creators = catalog
    .entity(works[0])
    .statements.filter(({ element }) => element === 'creator');
  expect(
    creators.map(({ targetHeading, roles }) => `${targetHeading}: ${roles.join(', ')}`),
  ).toEqual([
    'Orr, Ian: screenwriter, director',
    'Roy, Eve: cinematographer',
    'Day, Cy: composer',
    'Bell, Ada: cast',
    'Ames, Jo: author of the original',
    'Heron Films: production company',
  ]);
  expect(catalog.said(manifestation, 'issuer')).toEqual(['Pike Home Video']);
});

test.each([
  ['gm', '007 vd cvaizs', 'DVD'],
  ['gm', '300 ## $a 1 videodisc\n538 ## $a Blu-ray.', 'Blu-ray'],
  ['gm', '300 ## $a 1 videocassette\n346 ## $a VHS', 'VHS videocassette'],
  ['jm', '300 ## $a 1 sound disc : $b digital ; $c 4 3/4 in.', 'CD'],
  ['jm', '305 ## $a 2 s. $b 12 in. $c 33 1/3 rpm.', 'LP'],
  ['am', '300 ## $a 3 microfiches', 'microfiche'],
  ['am', '250 ## $a Large print ed.', 'large print'],
  ['am', '300 ## $a 1 online resource', 'online resource'],
  ['am', '300 ## $a 96 p. + $e 1 CD-ROM', 'volume'],
])('a record of type %s with %s is on a %s', async (type, lines, carrier) => {
  const catalog = await imported(record(`001 1\n${TITLE}\n${lines}`, ofType(type)));
  expect(catalog.said(catalog.group('1').manifestation, 'carrier')).toEqual([carrier]);
});
