// Yee's Example 4: a painting, and reproductions of it.
import { as, each, SINGLE, type Builder } from './builder.ts';

const DATES = '1632-1675';

export function painting(sample: Builder): void {
  const names = each(`Van der Meer, Jan | Van der Meer van Delft, Jan | Vermeer, Jan |
    Vermeer van Delft, Jan | Vermeer van Delft, Jan Reyniersz | Vermeer van Delft, Johannes |
    Meer, Jan van der | Der Meer, Jan van | Vermer, Johannes van Delft, Jan`);
  const vermeer = sample.person(`Vermeer, Johannes, ${DATES}`, {
    'variant-name': [
      ...names.map((name) => `${name}, ${DATES}`),
      [`Vermeer de Delft, Jan, ${DATES}`, { language: 'fr' }],
      [`Vermer Delftskii, Iokhannes, ${DATES}`, { language: 'ru', script: 'Latn' }],
    ],
  });
  const work = sample.add('work', {
    'principal-creator': as(vermeer, 'painter'),
    title: 'Girl with a pearl earring',
    'variant-title': [
      ...each(`Dutch Mona Lisa | Girl with the pearl earring | Girl in a turban | Head of a girl |
        Mona Lisa of the North`),
      ['Meisje met de parel', { language: 'nl' }],
    ],
    'creation-date': 'between 1660 and 1665',
    'creation-place': 'Netherlands',
    form: 'painting',
    dimensions: '46.5 x 40 centimeters',
    'base-material': 'canvas',
    'applied-material': 'oil paint',
    ...SINGLE,
    summary:
      'A girl in a blue headcloth looks over her shoulder out of the dark. One pearl catches the light.',
    subject: sample
      .subjects('Young women--@Netherlands--17th century | Pearls')
      .map((subject) => as(subject, 'depicted')),
    genre: sample.genres('Painting, Dutch--17th century | Portraits'),
    venue: as(sample.body('Mauritshuis', { qualifier: 'Hague, Netherlands' }), 'held at'),
  });

  const reproduction = 'art reproduction';
  const embodies = sample.add('expression', {
    work,
    modification: reproduction,
    content: reproduction,
  });
  sample.copy({
    embodies,
    date: '2005?',
    extent: '1 sheet',
    carrier: 'sheet',
    process: 'photogravure',
    'physical-details': 'photogravure',
    dimensions: '30.5 x 20.5 centimeters, in frame 39 x 30.5 centimeters',
    'base-material': 'cardboard',
  });
  sample.copy({
    embodies,
    date: '2007',
    extent: '1 slide',
    carrier: 'slide',
    dimensions: '7 x 7 centimeters',
    tool: 'projector',
  });
}
