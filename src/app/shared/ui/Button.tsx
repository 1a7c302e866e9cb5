import type { LucideIcon } from 'lucide-react';
import type { ReactNode, Ref } from 'react';
import {
  Button as AriaButton,
  type ButtonProps,
  ToggleButton,
  type ToggleButtonProps,
} from 'react-aria-components';

interface Look {
  variant?: 'plain' | 'primary' | 'quiet' | 'danger';
  compact?: boolean;
  icon?: LucideIcon;
  className?: string;
  children?: ReactNode;
  ref?: Ref<HTMLButtonElement>;
}

type Props<Base> = Look & Omit<Base, keyof Look>;

const classes = ({ variant = 'plain', compact, className = '' }: Look): string =>
  `button ${variant} ${compact ? 'compact' : ''} ${className}`;

/** React Aria's own pending state leaves a nameless image in the page once the button has gone. */
const PENDING = { 'aria-disabled': true, type: 'button', onPress: undefined } as const;

export function Button({
  icon: Icon,
  children,
  isPending,
  ...props
}: Props<ButtonProps>): ReactNode {
  return (
    <AriaButton {...props} {...(isPending && PENDING)} className={classes(props)}>
      {Icon && <Icon />}
      {children}
    </AriaButton>
  );
}

export function IconButton({
  label,
  className = '',
  ...props
}: Props<ButtonProps> & { label: string }): ReactNode {
  return (
    <Button
      variant="quiet"
      aria-label={label}
      // React Aria passes no title on.
      ref={(element) => element?.setAttribute('title', label)}
      {...props}
      className={`icon ${className}`}
    />
  );
}

export function Toggle({ icon: Icon, children, ...props }: Props<ToggleButtonProps>): ReactNode {
  return (
    <ToggleButton {...props} className={classes(props)}>
      {Icon && <Icon />}
      {children}
    </ToggleButton>
  );
}
