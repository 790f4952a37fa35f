// One author under three names, as untidy records leave him.
import { TestCatalog } from './catalog.ts';

export const [TWAIN, BARE, CLEMENS] = ['Twain, Mark, 1835-1910', 'Twain, Mark', 'Clemens, Samuel'];

export async function threeNames() {
  const catalog = await TestCatalog.open();
  const ids = await catalog.add((b) => {
    const twain = b.person(TWAIN, { note: 'A humorist.' });
    const bare = b.person(BARE, { note: ['A humorist', 'A pilot.'], 'variant-name': 'Tven, Mark' });
    const clemens = b.person(CLEMENS, { 'see-also': twain, identifier: 'n 1' });
    const book = (creator, title, more) => {
      const work = b.add('work', { 'principal-creator': creator, title, ...more });
      const expression = b.add('expression', { work, language: 'English' });
      b.add('manifestation', {
        embodies: expression,
        title,
        publisher: `Press ${b.entities.length}`,
      });
      return work;
    };
    const homes = b.add('concept', { name: 'Homes' });
    const about = (base) => b.add('concept', { base, subdivision: homes });
    return {
      twain,
      bare,
      clemens,
      homes,
      roughing: book(twain, 'Roughing it', { summary: 'West.' }),
      roughingBare: book(bare, 'Roughing it', { summary: 'Nevada.', date: '1872' }),
      roughingClemens: book(clemens, 'Roughing it'),
      sawyer: book(bare, 'Tom Sawyer'),
      letters: book(clemens, 'Letters', { creator: twain }),
      study: b.add('work', { title: 'At home', subject: [about(twain), about(bare)] }),
    };
  });
  return { catalog, ...ids };
}
