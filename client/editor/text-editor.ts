// A Slate editor on one shared text, holding one paragraph of plain text.
import { withCursors, withYjs, type CursorEditor } from '@slate-yjs/core';
import { createEditor, Node, Range, Text, Transforms, type NodeEntry } from 'slate';
import { withReact, type ReactEditor } from 'slate-react';
import type * as Y from 'yjs';
import { LONGEST_STATEMENT } from '../../events/draft.ts';
import { MENTION } from '../../rules/statements/mentions.ts';
import { TYPING, type DraftConnection } from './connection.ts';

export type TextEditor = ReactEditor & CursorEditor;

const mentionsAt = (text: string) =>
  [...text.matchAll(MENTION)].map((found) => ({
    id: found[1]!,
    start: found.index,
    end: found.index + found[0].length,
  }));

/** A link's markup stays in the text, and is drawn as its heading. */
export function decorateMentions([node, path]: NodeEntry): (Range & { mention: string })[] {
  return mentionsAt(Text.isText(node) ? node.text : '').map(({ id, start, end }) => ({
    anchor: { path, offset: start },
    focus: { path, offset: end },
    mention: id,
  }));
}

/** The link that touches the caret on one side. */
export function mentionBeside(editor: TextEditor, side: 'before' | 'after'): Range | undefined {
  if (!editor.selection || !Range.isCollapsed(editor.selection)) return undefined;
  const { path, offset } = editor.selection.anchor;
  const found = mentionsAt(Node.string(editor)).find(({ start, end }) =>
    side === 'before' ? start < offset && offset <= end : start <= offset && offset < end,
  );
  return found && { anchor: { path, offset: found.start }, focus: { path, offset: found.end } };
}

function plainTextOf(data: DataTransfer): string {
  const html = data.getData('text/html');
  const shown = () => new DOMParser().parseFromString(html, 'text/html').body.textContent;
  return (data.getData('text/plain') || shown()).replace(/\r\n?/g, '\n').replaceAll('\u00a0', ' ');
}

export function textEditor(
  connection: DraftConnection,
  id: string,
  text: Y.XmlText,
  multiline: boolean,
): TextEditor {
  const shared = withYjs(createEditor(), text, { localOrigin: TYPING });
  const options = { cursorStateField: `caret-${id}` };
  const editor = withReact(withCursors(shared, connection.provider.awareness, options));
  const { deleteBackward, deleteForward, insertText } = editor;

  // Splitting paragraphs does not always converge between editors, so a line break is a character.
  editor.insertBreak = editor.insertSoftBreak = () => multiline && editor.insertText('\n');
  editor.insertData = (data) => {
    const pasted = plainTextOf(data);
    editor.insertText(multiline ? pasted : pasted.replace(/\s*\n\s*/g, ' '));
  };
  // A link goes whole, and nothing is typed into the middle of one.
  editor.deleteBackward = (unit) => {
    const at = mentionBeside(editor, 'before');
    return at ? Transforms.delete(editor, { at }) : deleteBackward(unit);
  };
  editor.deleteForward = (unit) => {
    const at = mentionBeside(editor, 'after');
    return at ? Transforms.delete(editor, { at }) : deleteForward(unit);
  };
  editor.insertText = (...typed) => {
    if (typed[0].length + Node.string(editor).length > LONGEST_STATEMENT) {
      const most = LONGEST_STATEMENT.toLocaleString('en');
      return connection.refuse(
        `That was not added: one statement holds at most ${most} characters.`,
      );
    }
    const around = mentionBeside(editor, 'before');
    if (around) Transforms.select(editor, around.focus);
    insertText(...typed);
  };
  editor.connect();
  const { history } = connection;
  return Object.assign(editor, { undo: () => history.undo(), redo: () => history.redo() });
}
