// Yee's Example 2: an edited collection, and the works that it contains.
import { as, each, SINGLE, type Builder } from './builder.ts';

/** The heading of the first author, the title, any subtitle, and the authors as printed. */
const PAPERS = [
  ['Nesdale, Drew', "Children's perceptions of social groups", '', 'Drew Nesdale'],
  [
    'Ziv, Yair',
    'Social information processing in preschool children',
    'preliminary evidence regarding a promising new assessment tool',
    'Yair Ziv',
  ],
  [
    'Beran, Tanya N.',
    'Characteristics of victims of bullying',
    'implications for research',
    'Tanya N. Beran',
  ],
  [
    'Hughes, Patricia P.',
    'Perceptions of dangerous situations and victimization of women with and without impairments',
    '',
    'Patricia P. Hughes, David Marshall, and Claudine Sherrill',
  ],
  [
    'Pozzulo, Janet',
    'Visual stereotypes in an eyewitness context',
    '',
    'Janet Pozzulo and Murray Weeks',
  ],
  [
    'Roeckelein, Jon E.',
    'Social perception and the social class-mental illness relationship',
    'new research or beating a dead horse?',
    'Jon E. Roeckelein',
  ],
  [
    'Worthen, James B.',
    'Cognitive factors in the prediction of liking social groups',
    'prototypes, predictability and familiarity',
    'James B. Worthen, Susan Coats, and Richard P. McGlynn, et al.',
  ],
  [
    'Madey, Scott F.',
    "The interaction between perceived attractiveness and implicit theories on people's inferences about long-term relationships",
    '',
    'Scott F. Madey, Kristy Kappen, and Jamie D. Hocker',
  ],
  [
    'Rockwell, Patricia Ann',
    'The effects of cognitive complexity and communication apprehension on the expression and recognition of sarcasm',
    '',
    'Patricia Rockwell',
  ],
  [
    'Turner, Patricia A.',
    'Occupational prestige perceptions of nursing and physiotherapy',
    'an international survey',
    'Patricia A. Turner and T.W. Allan Whitfield',
  ],
] as const;

export function anthology(sample: Builder): void {
  const title = 'New research on social perception';
  const publisher = 'Nova Science Publishers, Inc.';
  const subject = sample.term('concept', 'Social perception', {
    'variant-name': each('Social cognition | Interpersonal perception'),
    broader: sample.term('concept', 'Perception'),
    'see-also': sample.term('concept', 'Stereotypes (Social psychology)'),
  });
  const work = sample.add('work', {
    'principal-creator': as(sample.person('Zebrowski, John A.'), 'editor'),
    title,
    language: 'English',
    date: '2007',
    place: 'New York, New York',
    publisher,
    form: each('non-fiction | anthology'),
    summary: 'Ten studies of how people form judgments of one another.',
    contents: PAPERS.map(
      ([, paper, subtitle, authors]) => `${paper}${subtitle && ` : ${subtitle}`} / ${authors}`,
    ).join('\n'),
    subject,
    discipline: sample.discipline(
      'HM1041.N49',
      'Sociology--Social psychology--Social perception. Social cognition--General works',
    ),
  });
  for (const [author, paper] of PAPERS) {
    const creator = as(sample.person(author), 'author');
    sample.add('work', { 'principal-creator': creator, title: paper, 'contained-in': work });
  }

  const embodies = sample.add('expression', {
    work,
    title,
    responsibility: 'John A. Zebrowski, editor',
    place: 'New York',
    publisher,
    'copyright-date': 'c2007',
    extent: 'x, 243 p.',
    content: 'text',
    language: 'English',
    appendage: each('illustrations | bibliographical references | index'),
    ...SINGLE,
  });
  const volume = { extent: '1 volume', carrier: 'volume', dimensions: '26 centimeters' };
  sample.copy({ embodies, date: '2007', ...volume, isbn: '9781600213779' }, 'HM1041.N49 2007');
}
