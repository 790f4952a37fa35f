// Yee's Example 6: a journal that has had four titles.
import { each, IN_PARTS, ONLINE, SUCCESSIVE, supplied, type Builder } from './builder.ts';

const SOCIETY = 'American Society for Information Science';

export function serial(sample: Builder): void {
  const society = sample.body(`${SOCIETY} and Technology`, {
    'variant-name': each('ASIS & T | ASIST'),
  });
  const latestTitle = `Journal of the ${SOCIETY} and Technology`;
  const began = { language: 'English', numbering: 'Began with v. 1', chronology: 'Winter, 1938' };
  const work = sample.add('work', {
    'principal-creator': society,
    title: latestTitle,
    'variant-title': each('J. Am. Soc. Inf. Sci. and Tech. | JASIST'),
    ...began,
    place: 'Chicago, Illinois',
    publisher: 'American Library Association',
    form: 'journal/periodical',
    appearance: 'illustrated',
    summary: 'Research on how recorded knowledge is stored and found, from microfilm to the web.',
    subject: sample.subjects('Documentation--Periodicals | Information science--Periodicals'),
    discipline: sample.discipline('Z1007.A477', 'General bibliography--Periodicals'),
  });
  const expression = sample.add('expression', { work, content: 'text', ...began });

  const first = sample.add('serial-title', {
    expression,
    title: 'Journal of documentary reproduction',
    date: '1938-1942',
  });
  const second = sample.add('serial-title', {
    expression,
    continues: first,
    title: 'American documentation',
    'variant-title': ['Am. doc.', { roles: ['abbreviated title'] }],
    responsibility: [
      ['American Documentation Institute', { span: '1950-1967' }],
      [SOCIETY, { span: '1968-1969' }],
      supplied('Science Service. Documentation Institute'),
      supplied('Science Service. Documentation Division'),
    ],
    place: 'Washington, D.C.',
    publisher: [
      [SOCIETY, { span: '1968-1969' }],
      ['American Documentation Institute', { span: '1950-1967' }],
    ],
    date: '1950-1969',
    numbering: 'Vol. 1, no. 1-vol. 20, no. 4',
    chronology: 'Winter 1950-Oct. 1969',
    frequency: 'Quarterly',
    'issn-l': '0096-946X',
  });
  const third = sample.add('serial-title', {
    expression,
    continues: second,
    title: `Journal of the ${SOCIETY}`,
    'variant-title': each('J. Am. Soc. Inf. Sci. | JASIS'),
    responsibility: SOCIETY,
    date: '1970-2000',
  });
  const latest = sample.add('serial-title', {
    expression,
    continues: third,
    title: latestTitle,
    subtitle: ['JASIST', { span: '2001-' }],
    place: [
      ['Hoboken, N.J.', { span: '2005-' }],
      ['New York, N.Y.', { span: '2001-2004' }],
    ],
    publisher: 'John Wiley & Sons',
    date: '2001-',
    numbering: 'Began with vol. 52, no. 1',
    chronology: 'Jan. 2001',
    frequency: [
      ['Monthly, except twice in Jan. and Feb.', { span: '2005-' }],
      ['Fourteen no. a year', { span: '2001-2004' }],
    ],
    'issn-l': '1532-2882',
    ...SUCCESSIVE,
  });

  const print = { extent: 'volumes', carrier: 'volume', ...SUCCESSIVE };
  for (const embodies of [first, third]) sample.copy({ embodies, ...print });
  sample.copy({ embodies: latest, ...print, dimensions: '28 cm.', issn: '1532-2882' });
  sample.copy({ embodies: latest, ...ONLINE, issn: '1532-2890' });
  const embodies = second;
  sample.copy({
    embodies,
    ...print,
    extent: '20 volumes',
    dimensions: '27 cm.',
    issn: '0096-946X',
  });
  sample.copy({ embodies, ...ONLINE, ...SUCCESSIVE, issn: '1936-6108' });
  sample.copy({
    embodies,
    extent: 'microfilm reels',
    carrier: 'microfilm reel',
    generation: 'service copy',
    issn: '0096-946X',
    ...IN_PARTS,
  });
}
