import { YjsEditor } from '@slate-yjs/core';
import { memo, useEffect, useImperativeHandle, useLayoutEffect, useRef, useState } from 'react';
import type { KeyboardEvent, ReactElement, Ref } from 'react';
import { Editor, Transforms } from 'slate';
import { Editable, ReactEditor, Slate, type RenderLeafProps } from 'slate-react';
import type * as Y from 'yjs';
import { Carets } from './Carets.tsx';
import type { DraftConnection } from './connection.ts';
import { useHeadings } from './draft-context.ts';
import { focusNextField } from './field-order.ts';
import { decorateMentions, mentionBeside, textEditor } from './text-editor.ts';

export interface TextHandle {
  /** Puts text where the caret last was. */
  insert(text: string): void;
}

interface Props {
  connection: DraftConnection;
  id: string;
  text: Y.XmlText;
  label: string;
  multiline: boolean;
  autoFocus: boolean;
  ref: Ref<TextHandle>;
}

function Mention({ id, attributes, children }: RenderLeafProps & { id: string }): ReactElement {
  return (
    <span {...attributes} className="mention" data-heading={useHeadings().headingOf(id) ?? '…'}>
      {children}
    </span>
  );
}

function renderLeaf(props: RenderLeafProps): ReactElement {
  const { mention } = props.leaf as { mention?: string };
  return mention ? (
    <Mention id={mention} {...props} />
  ) : (
    <span {...props.attributes}>{props.children}</span>
  );
}

export const TextField = memo(function TextField({ ref, ...props }: Props): ReactElement {
  const { connection, id, text, multiline, autoFocus } = props;
  const [editor] = useState(() => textEditor(connection, id, text, multiline));
  const container = useRef<HTMLDivElement>(null);
  const left = useRef<number>(undefined);

  useEffect(() => {
    // Carets that were in the field before it was drawn are announced again, for it to show them.
    const added = connection.others().map(({ client }) => client);
    if (added.length > 0)
      editor.awareness.emit('change', [{ added, updated: [], removed: [] }, 'local']);
    return () => YjsEditor.disconnect(editor);
  }, [connection, editor]);
  // At once, and not through Slate, so that no key is lost between asking for a field and typing.
  useLayoutEffect(() => {
    if (!autoFocus) return;
    Transforms.select(editor, Editor.end(editor, []));
    container.current?.querySelector<HTMLElement>('[data-field]')?.focus();
  }, [editor, autoFocus]);
  useImperativeHandle(ref, () => ({
    insert: (inserted) => {
      const end = Editor.end(editor, []);
      Transforms.select(editor, { ...end, offset: Math.min(left.current ?? Infinity, end.offset) });
      ReactEditor.focus(editor);
      editor.insertText(inserted);
    },
  }));

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing || event.ctrlKey || event.metaKey || event.shiftKey) return;
    const side = ({ ArrowLeft: 'before', ArrowRight: 'after' } as const)[event.key];
    const mention = side && mentionBeside(editor, side);
    if (mention) Transforms.select(editor, side === 'before' ? mention.anchor : mention.focus);
    else if (event.key === 'Enter' && !multiline) focusNextField(event.currentTarget);
    else return;
    event.preventDefault();
  }

  // The composed text reaches the draft just after the event, and others' edits must come after it.
  const release = (): void => void setTimeout(() => connection.release());

  return (
    <div
      className="text-field"
      ref={container}
      onCompositionStartCapture={() => connection.hold()}
      onCompositionEndCapture={release}
    >
      <Slate editor={editor} initialValue={editor.children}>
        <Editable
          data-field
          aria-label={props.label}
          aria-multiline={multiline}
          dir="auto"
          decorate={decorateMentions}
          renderLeaf={renderLeaf}
          onKeyDown={onKeyDown}
          onBlur={() => {
            release();
            left.current = editor.selection?.focus.offset;
            // Switching windows blurs the field too, and the caret should be there on return.
            if (document.hasFocus()) Transforms.deselect(editor);
          }}
        />
        <Carets container={container} />
      </Slate>
    </div>
  );
});
