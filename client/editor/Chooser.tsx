import type { ReactElement, ReactNode } from 'react';
import { ComboBox, Input, ListBox, ListBoxItem, Popover } from 'react-aria-components';

export interface Option {
  id: string;
  text: string;
  gloss?: ReactNode;
  choose: () => void;
}

interface Props {
  label: string;
  placeholder: string;
  typed: string;
  onType: (text: string) => void;
  options: Option[];
  /** What to say when there is no option. */
  nothing: string;
  autoFocus?: boolean | undefined;
  /** Enter, with nothing typed. */
  onSkip?: (input: Element) => void;
}

/** A line to type in, with a list that narrows to what is typed. */
export function Chooser(props: Props): ReactElement {
  const { label, typed, onType, options, onSkip } = props;
  return (
    <ComboBox<Option>
      aria-label={label}
      items={options}
      inputValue={typed}
      onInputChange={onType}
      selectedKey={null}
      onSelectionChange={(id) => {
        const chosen = options.find((option) => option.id === id);
        if (!chosen) return;
        onType('');
        chosen.choose();
      }}
      allowsEmptyCollection={typed !== ''}
      allowsCustomValue
    >
      <Input
        data-field
        dir="auto"
        placeholder={props.placeholder}
        autoFocus={props.autoFocus}
        onKeyDown={({ key, currentTarget }) => {
          const choosing = typed !== '' || currentTarget.ariaExpanded === 'true';
          // The key must have done its work here before another field has the focus.
          if (key === 'Enter' && !choosing) setTimeout(() => onSkip?.(currentTarget));
        }}
      />
      <Popover className="suggestions">
        <ListBox<Option> renderEmptyState={() => props.nothing}>
          {({ id, text, gloss }) => (
            <ListBoxItem id={id} textValue={text}>
              <bdi>{text}</bdi> {gloss}
            </ListBoxItem>
          )}
        </ListBox>
      </Popover>
    </ComboBox>
  );
}
