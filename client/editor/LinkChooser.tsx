import type { ReactElement } from 'react';
import { extraEntitiesIn } from '../../events/draft.ts';
import type { EntityType } from '../../rules/entity.ts';
import { normalize } from '../../rules/text/normalize.ts';
import type { Option } from './Chooser.tsx';
import { useDraft, useHeadings } from './draft-context.ts';
import { focusNextField } from './field-order.ts';
import { couldBeMeant, HeadingChooser } from './HeadingChooser.tsx';
import { addEntities, addEntity } from './statements.ts';

interface Props {
  label: string;
  types: readonly EntityType[];
  autoFocus?: boolean;
  onChoose: (id: string) => void;
}

/** Chooses a link's target in a draft, where a new heading becomes part of the draft. */
export function LinkChooser({ onChoose, ...props }: Props): ReactElement {
  const [{ connection }, { headingOf, learn }] = [useDraft(), useHeadings()];
  const choose = (id: string, heading: string): void => {
    learn(id, heading);
    onChoose(id);
  };
  const inDraft = (q: string): Option[] =>
    extraEntitiesIn(connection.doc).flatMap(({ id, type, published, dropped }): Option[] => {
      const heading = headingOf(id) ?? '';
      const fits =
        normalize(heading).includes(normalize(q)) && couldBeMeant(q, { id, type, heading });
      if (published || dropped || !props.types.includes(type) || !fits) return [];
      return [
        {
          id,
          text: heading,
          gloss: <span className="gloss">new in this draft</span>,
          choose: () => choose(id, heading),
        },
      ];
    });
  return (
    <HeadingChooser
      {...props}
      leading={inDraft}
      onExisting={choose}
      onNew={{
        named: (type, text) => choose(addEntity(connection, type, text), text),
        drafted: (one) => choose(addEntities(connection, one, { headingOf, learn }), one.heading),
      }}
      onSkip={focusNextField}
    />
  );
}
