// One text value: a Slate editor on its own shared text, holding one paragraph of plain text.
import { withCursors, withYHistory, withYjs, YjsEditor } from '@slate-yjs/core';
import { useRemoteCursorOverlayPositions } from '@slate-yjs/react';
import { memo, useEffect, useRef, useState, type ReactElement, type RefObject } from 'react';
import { createEditor, Transforms } from 'slate';
import { Editable, ReactEditor, Slate, withReact } from 'slate-react';
import type { Awareness } from 'y-protocols/awareness';
import type * as Y from 'yjs';
import type { Presence } from './connection.ts';

interface Props {
  id: string;
  text: Y.XmlText;
  awareness: Awareness;
  label: string;
  multiline: boolean;
  autoFocus: boolean;
}

function editorFor({ id, text, awareness, multiline }: Props) {
  const shared = withYjs(createEditor(), text);
  const cursorStateField = `caret-${id}`;
  const editor = withReact(withYHistory(withCursors(shared, awareness, { cursorStateField })));
  // Splitting paragraphs does not always converge between editors, so a line break is a character.
  editor.insertBreak = editor.insertSoftBreak = () => multiline && editor.insertText('\n');
  editor.insertData = (data) => {
    const pasted = data.getData('text/plain').replace(/\r\n?/g, '\n');
    editor.insertText(multiline ? pasted : pasted.replace(/\s*\n\s*/g, ' '));
  };
  return editor;
}

function Carets({ container }: { container: RefObject<HTMLDivElement | null> }): ReactElement[] {
  const containerRef = container as RefObject<HTMLDivElement>;
  const [cursors] = useRemoteCursorOverlayPositions<Presence>({ containerRef });
  return cursors.flatMap(({ clientId, range, data, caretPosition, selectionRects }) =>
    range && caretPosition ? (
      <div key={clientId} className={`colour-${Number(data?.colour)}`} aria-hidden>
        {selectionRects.map((rectangle, i) => (
          <div key={i} className="selection" style={rectangle} />
        ))}
        <div className="caret" style={caretPosition}>
          <span>{typeof data?.name === 'string' && data.name}</span>
        </div>
      </div>
    ) : (
      []
    ),
  );
}

const BLANK = [{ children: [{ text: '' }] }];

export const TextField = memo(function TextField(props: Props): ReactElement {
  const [editor] = useState(() => editorFor(props));
  const container = useRef<HTMLDivElement>(null);
  const { autoFocus } = props;
  useEffect(() => {
    YjsEditor.connect(editor);
    return () => YjsEditor.disconnect(editor);
  }, [editor]);
  useEffect(() => {
    if (autoFocus) ReactEditor.focus(editor);
  }, [editor, autoFocus]);

  return (
    <div className="text-field" ref={container}>
      <Slate editor={editor} initialValue={structuredClone(BLANK)}>
        <Editable
          aria-label={props.label}
          aria-multiline={props.multiline}
          dir="auto"
          onBlur={() => {
            // Switching windows blurs the field too, and the caret should be there on return.
            if (document.hasFocus()) Transforms.deselect(editor);
          }}
        />
        <Carets container={container} />
      </Slate>
    </div>
  );
});
