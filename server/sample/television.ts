// Yee's Example 9: a television series, one of its episodes, and two broadcasts of it.
import { as, each, prose, supplied, type Builder } from './builder.ts';

export function television(sample: Builder): void {
  for (const title of each('I love Huckabees | I love liberty | I love Melvin')) {
    sample.add('work', { title });
  }
  const whole = sample.add('work', {
    title: 'I love Lucy',
    language: 'English',
    responsibility: prose(`a Desilu production ; produced by Jess Oppenheimer ; directed by Marc
      Daniels ; written for television by Jess Oppenheimer, Madelyn Pugh, Bob Carroll, Jr.`),
    date: 'October 15, 1951 to September 24, 1961',
    place: 'United States',
    publisher: 'CBS',
    distribution: 'broadcast on network television',
    form: 'television program',
    extent: '30 min. episodes',
    appearance: 'black and white',
    summary: prose(`A bandleader's wife will try anything to get into his act, usually with the help
      of their New York landlords.`),
    creator: [
      as(sample.person('Oppenheimer, Jess'), 'producer', 'teleplay writer'),
      as(sample.person('Daniels, Marc'), 'director'),
      ...sample.persons('teleplay writer', 'Davis, Madelyn Pugh | Carroll, Bob, 1918-2007'),
      as(sample.person('Arnaz, Desi, 1917-1986'), 'producer', 'cast'),
      ...sample.persons(
        'cast',
        'Ball, Lucille, 1911-1989 | Vance, Vivian | Frawley, William, 1887-1966',
      ),
      as(sample.person('Freund, Karl, 1890-1969'), 'cinematographer'),
      as(sample.person('Hatch, Wilbur'), 'musical director'),
      as(sample.body('Desilu Productions'), 'production company'),
      as(sample.body('CBS Television Network'), 'broadcasting agency'),
    ],
    subject: sample.subjects(`Housewives--@New York (State)--@New York--Drama |
      Cuban Americans--@New York (State)--@New York--Drama`),
    genre: sample.genres('Situation comedies'),
  });

  for (const title of each(`Fur coat | Girls want to go to a nightclub | Inferiority complex |
    Million-dollar idea | Publicity agent`)) {
    sample.add('work', { whole, title });
  }
  const title = supplied('Lucy is jealous of girl singer');
  const work = sample.add('work', {
    whole,
    title,
    responsibility: 'associate producer, Al Simon',
    date: supplied('1951-12-17'),
    form: 'television program',
    summary: prose(`A gossip item and a scrap of lace convince Lucy that Ricky has his eye on a
      dancer, so she slips into the chorus line to keep watch.`),
    note: [
      'Helen Silver played Rosemary.',
      "The title, the date and the show's number, 11, come from The I love Lucy book by Bart Andrews (1985).",
    ],
    subject: sample.subjects(`Jealousy--Drama | Gossip columns--Drama | Dance costume--Drama |
      Women dancers--Drama | Nightclubs--@New York (State)--@New York--Drama`),
  });
  const aired = { work, title, content: 'two-dimensional moving image', language: 'English' };
  sample.add('expression', { ...aired, date: '1951-12-17' });
  sample.add('expression', {
    ...aired,
    date: '1953-04-05',
    modification: 'rebroadcast',
    'expression-responsibility': supplied('presented by Philip Morris'),
    appendage: 'advertisements',
    note: 'A new opening frames the story as a flashback. The commercials are for Philip Morris cigarettes.',
  });
}
