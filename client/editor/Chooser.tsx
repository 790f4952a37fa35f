import { use, useEffect, useId, useRef, useState, type ReactElement, type ReactNode } from 'react';
import { ComboBox, Input, ListBox, ListBoxItem, Popover } from 'react-aria-components';
import { DraftContext } from './draft-context.ts';

export interface Option {
  id: string;
  text: string;
  gloss?: ReactNode;
  choose: () => void | Promise<void>;
}

interface Props {
  label: string;
  placeholder: string;
  typed: string;
  onType: (text: string) => void;
  /** Enter picks the first, unless another has been moved to. */
  options: Option[];
  /** Whether the options are still those of an earlier text. */
  loading?: boolean;
  /** What to say when there is no option. */
  nothing: string;
  /** A fault that leaves the list short of some options. */
  warning?: string | undefined;
  autoFocus?: boolean | undefined;
  /** Enter, with nothing typed. */
  onSkip?: ((input: Element) => void) | undefined;
}

/** A line to type in, with a list that narrows to what is typed. Text alone is no value here. */
export function Chooser(props: Props): ReactElement {
  const { label, typed, onType, options, loading = false, onSkip } = props;
  const [connection, id] = [use(DraftContext)?.connection, useId()];
  const [focused, setFocused] = useState(false);
  const [failure, setFailure] = useState<string>();
  // Enter may come before the list does.
  const [entered, setEntered] = useState(false);
  const picking = useRef(false);
  const unpicked = typed.trim() !== '';

  useEffect(() => {
    connection?.markUnpicked(id, unpicked ? label : undefined);
    return () => connection?.markUnpicked(id, undefined);
  }, [connection, id, label, unpicked]);

  async function pick(option: Option | undefined): Promise<void> {
    if (!option || picking.current) return;
    picking.current = true;
    try {
      const waiting = option.choose();
      if (waiting) await waiting;
      onType('');
    } catch (error) {
      setFailure((error as Error).message);
    } finally {
      picking.current = false;
    }
  }
  useEffect(() => {
    if (!entered || loading) return;
    // Choosing moves the focus, which cannot be done while React is drawing.
    queueMicrotask(() => {
      setEntered(false);
      void pick(options[0]);
    });
  });

  const marked = unpicked && !focused && !entered;
  const note =
    failure ??
    (marked
      ? 'Nothing is picked yet. Pick from the list, or clear the text.'
      : unpicked && props.warning);
  return (
    <ComboBox<Option>
      aria-label={label}
      aria-describedby={note ? id : undefined}
      items={options}
      inputValue={typed}
      onInputChange={(text) => {
        setFailure(undefined);
        onType(text);
      }}
      selectedKey={null}
      onSelectionChange={(key) => void pick(options.find((option) => option.id === key))}
      onFocusChange={setFocused}
      isInvalid={marked}
      validationBehavior="aria"
      allowsEmptyCollection={typed !== ''}
      allowsCustomValue
    >
      <Input
        data-field
        dir="auto"
        placeholder={props.placeholder}
        autoFocus={props.autoFocus}
        onKeyDownCapture={({ key, currentTarget, ctrlKey, metaKey, nativeEvent }) => {
          const moved = currentTarget.hasAttribute('aria-activedescendant');
          if (key !== 'Enter' || ctrlKey || metaKey || moved || nativeEvent.isComposing) return;
          if (unpicked) setEntered(true);
          // The key must have done its work here before another field has the focus.
          else if (currentTarget.ariaExpanded !== 'true') setTimeout(() => onSkip?.(currentTarget));
        }}
      />
      {note && (
        <strong id={id} className="warning">
          {note}
        </strong>
      )}
      <Popover className="suggestions">
        <ListBox<Option> renderEmptyState={() => props.nothing}>
          {({ id: key, text, gloss }) => (
            <ListBoxItem id={key} textValue={text}>
              <bdi>{text}</bdi> {gloss}
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
