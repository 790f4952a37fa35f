import type { Element } from '../../rules/elements/index.ts';
import { useDraft } from './draft-context.ts';
import { addStatement, statementsAbout } from './statements.ts';

/** Gives a function that adds a statement to an entity, and takes the focus to its field. */
export function useAdd(entity: string): (row: Element, target?: string) => void {
  const { connection, focus } = useDraft();
  return ({ key: element, targets }, target) => {
    const translating =
      element === 'contributor' &&
      statementsAbout(connection, entity).every((one) => one.element !== element) &&
      statementsAbout(connection, entity).some(({ text }) => text === 'translation');
    const roles = translating ? ['translator'] : undefined;
    focus(
      addStatement(
        connection,
        entity,
        targets ? { element, target, roles } : { element, text: '' },
      ),
    );
  };
}
