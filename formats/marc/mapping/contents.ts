// The works that a contents note lists. Most such notes list chapters or tracks, which are none.
import type { Evidence, IncomingValue } from '../../../rules/incoming/description.ts';
import type { Coded } from './codes.ts';
import { firstOf, piecesOf, tagged, type Field } from './field.ts';
import { nameIn } from './names.ts';
import { plain } from './punctuation.ts';
import { titleStatement } from './title-statement.ts';
import { announcesCollection, isCollective } from './title-words.ts';
import { titleProper, workNamed } from './work-names.ts';

const NUMBERING = /^(?:(?:v|vol|pt|bk|bd|t)\.? ?)?\d+\. +/i;
const APPARATUS =
  /^(?:introduction|preface|foreword|afterword|prologue|epilogue|chronology|notes?|index|appendix|bibliography)\b/i;

/** The titles in 505s, less those that are said to be by someone. */
export function listedTitles(fields: Field[]): { text: string }[] {
  return tagged(fields, '505').flatMap((field) =>
    piecesOf(field, firstOf(field, 'r') ? '' : 'at').flatMap((piece) =>
      piece.text
        .split(/ ?-- ?| ; /)
        .filter((text) => !/ \/( |$)/.test(text) && !APPARATUS.test(text))
        .map((text) => plain(text.replace(NUMBERING, '').replace(/ \([\d-]+\)\.?$/, '')))
        .flatMap((text) => (text ? { text } : [])),
    ),
  );
}

/** What a collection of one author's writings lists, each title as a work of that author. */
export function listedWorksIn(
  fields: Field[],
  coded: Coded,
  { titled, named, gathered }: Evidence,
  collective: boolean,
): IncomingValue[] {
  const [main] = tagged(fields, '100');
  // The name at the head of an album is often a performer's.
  if (!main || (named && !gathered) || !titled.key.creator || coded.content === 'performed music')
    return [];
  const [statement] = tagged(fields, '245');
  const { titles, transcribed } = titleStatement(statement);
  if (titles.length < 2 && !collective && !announcesCollection(titles[0] ?? transcribed)) return [];
  const [creator, language] = [nameIn(main), coded.languages[0]?.tag];
  const contains = (text: string): IncomingValue[] => {
    const to = workNamed(creator, [{ code: 'a', text: titleProper(text) }], { language }, false);
    return to && !isCollective(text) ? [{ element: 'contains', to }] : [];
  };
  // No subfield is this link's alone, so an export has none to put the work's heading in.
  return listedTitles(fields).flatMap(({ text }) => contains(text));
}
