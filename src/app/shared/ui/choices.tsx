import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Select as AriaSelect,
  Button,
  ListBox,
  ListBoxItem,
  Popover,
  Radio,
  RadioGroup,
  SelectValue,
  ToggleButton,
  ToggleButtonGroup,
} from 'react-aria-components';
import { FieldFrame, type Labelled } from './fields';

interface Choice<Value> {
  label: string;
  value: Value | null;
  options: readonly { value: Value; label: string; note?: string }[];
  onChange: (value: Value) => void;
  className?: string;
}

export function Select<Value extends string | number>({
  value,
  options,
  onChange,
  placeholder,
  className = '',
  ...frame
}: Choice<Value> & Labelled & { placeholder?: string }): ReactNode {
  return (
    <AriaSelect
      className={`field ${className}`}
      placeholder={placeholder}
      value={value}
      onChange={(key) => onChange(key as Value)}
    >
      <FieldFrame {...frame}>
        <Button className="input">
          <SelectValue className="grow truncate" />
          <ChevronDown className="muted" />
        </Button>
      </FieldFrame>
      <Popover className="popover">
        <ListBox className="menu">
          {options.map((option) => (
            <ListBoxItem key={option.value} id={option.value} className="menu-item">
              {option.label}
            </ListBoxItem>
          ))}
        </ListBox>
      </Popover>
    </AriaSelect>
  );
}

/** A choice among a few options, all in sight. */
export function Segmented<Value extends string | number>({
  label,
  value,
  options,
  onChange,
  className = '',
}: Choice<Value>): ReactNode {
  return (
    <ToggleButtonGroup
      aria-label={label}
      className={`segmented ${className}`}
      disallowEmptySelection
      selectedKeys={value === null ? [] : [value]}
      onSelectionChange={([key]) => onChange(key as Value)}
    >
      {options.map((option) => (
        <ToggleButton key={option.value} id={option.value}>
          {option.label}
        </ToggleButton>
      ))}
    </ToggleButtonGroup>
  );
}

/** A choice among a few options that each need a line or two. */
export function Radios<Value extends string>({
  label,
  value,
  options,
  onChange,
}: Choice<Value>): ReactNode {
  return (
    <RadioGroup aria-label={label} value={value} onChange={(chosen) => onChange(chosen as Value)}>
      {options.map((option) => (
        <Radio key={option.value} value={option.value} className="radio">
          <span className="radio-ring" />
          <span className="list-row-text">
            {option.label}
            {option.note && <span className="muted small">{option.note}</span>}
          </span>
        </Radio>
      ))}
    </RadioGroup>
  );
}
