import { Check } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import {
  Checkbox as AriaCheckbox,
  NumberField as AriaNumberField,
  TextField as AriaTextField,
  type CheckboxProps,
  Input,
  Label,
  type NumberFieldProps,
  Text,
  type TextFieldProps,
} from 'react-aria-components';

export interface Labelled {
  label: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  hint?: string;
}

export function FieldFrame({
  label,
  hideLabel,
  hint,
  children,
}: Labelled & { children: ReactNode }): ReactNode {
  return (
    <>
      <Label className={hideLabel ? 'visually-hidden' : 'field-label'}>{label}</Label>
      {children}
      {hint && (
        <Text slot="description" className="field-hint">
          {hint}
        </Text>
      )}
    </>
  );
}

type Typed = Labelled & { placeholder?: string; className?: string };

export function TextField({
  placeholder,
  className = '',
  ...props
}: Typed & TextFieldProps): ReactNode {
  return (
    <AriaTextField {...props} className={`field ${className}`}>
      <FieldFrame {...props}>
        <div className="input">
          <Input placeholder={placeholder} />
        </div>
      </FieldFrame>
    </AriaTextField>
  );
}

const THOUSANDS = /^[1-9]\d{0,2}[.,]\d{3}$/;

export type NumberProps = Typed &
  Omit<NumberFieldProps, 'value' | 'onChange'> & {
    /** Undefined is an empty field. */
    value: number | undefined;
    onChange: (value: number | undefined) => void;
    unit?: string;
  };

export function NumberField({
  value,
  onChange,
  unit,
  placeholder,
  className = '',
  ...props
}: NumberProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const commit = (next: number): void => {
    const typed = input.current?.value.trim() ?? '';
    // Where three decimals are not allowed, "45.000" and "45,000" are thousands in every language.
    const grouped = (props.formatOptions?.maximumFractionDigits ?? 3) < 3 && THOUSANDS.test(typed);
    const shown = new Intl.NumberFormat('en', props.formatOptions);
    if (grouped && next < 1000) onChange(Number(typed.replace(/\D/g, '')));
    // A field that shows its value rounded would otherwise change it for being passed through.
    else if (value === undefined || shown.format(next) !== shown.format(value))
      onChange(Number.isNaN(next) ? undefined : next);
  };
  return (
    <AriaNumberField
      isWheelDisabled
      {...props}
      className={`field ${className}`}
      value={value ?? NaN}
      onChange={commit}
    >
      <FieldFrame {...props}>
        <div className="input">
          <Input ref={input} placeholder={placeholder} className="number" />
          {unit && <span className="muted">{unit}</span>}
        </div>
      </FieldFrame>
    </AriaNumberField>
  );
}

export function Checkbox({
  children,
  ...props
}: Omit<CheckboxProps, 'children'> & { children: ReactNode }): ReactNode {
  return (
    <AriaCheckbox {...props} className="checkbox">
      <span className="checkbox-box">
        <Check />
      </span>
      {children}
    </AriaCheckbox>
  );
}
