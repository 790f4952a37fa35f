import type { ReactElement } from 'react';
import { displayDate } from '../../rules/text/dates.ts';
import { bracketed } from '../../rules/displays/isbd.ts';
import { MENTION } from '../../rules/statements/mentions.ts';
import { languageName } from '../../rules/vocabularies/languages.ts';
import { roleLabel } from '../../rules/vocabularies/relators.ts';
import type { ShownStatement } from '../../projections/answers/entities.ts';
import { EntityLink } from './EntityLink.tsx';
import { SCRIPT_CHOICES } from './LanguagePicker.tsx';

/** All that a statement says besides its text or link. */
export function glossOf(statement: ShownStatement): string {
  const { element, roles = [], designation, span, language, script, provisional } = statement;
  return [
    designation,
    roles.map((role) => roleLabel(element, role, 'forward')).join(', '),
    span,
    language && (languageName(language) ?? language),
    script && `${SCRIPT_CHOICES.find(([code]) => code === script)?.[1] ?? script} script`,
    statement.targetScheme,
    statement.private && 'hidden from visitors',
    provisional && 'added by an import, not yet confirmed',
  ]
    .filter(Boolean)
    .join(' · ');
}

function Content({ statement }: { statement: ShownStatement }): ReactElement {
  const { element, target, targetHeading = 'An entity since deleted', text = '' } = statement;
  if (target !== undefined) return <EntityLink to={{ id: target, heading: targetHeading }} />;
  if (['url', 'identifier'].includes(element) && /^https?:\/\/\S+$/.test(text)) {
    return (
      <a href={text} rel="nofollow noreferrer">
        {text}
      </a>
    );
  }
  const shown = element.endsWith('date') ? displayDate(text) : text;
  return (
    <span className="text" dir="auto">
      {bracketed({ ...statement, text: shown })
        .split(MENTION)
        .map((piece, i) =>
          i % 2 === 0 ? (
            piece
          ) : (
            <EntityLink key={i} to={{ id: piece, heading: statement.mentions?.[piece] ?? '' }} />
          ),
        )}
    </span>
  );
}

export function StatementValue({ statement }: { statement: ShownStatement }): ReactElement {
  return (
    <>
      <Content statement={statement} /> <span className="gloss">{glossOf(statement)}</span>
    </>
  );
}
