import type { LucideIcon } from 'lucide-react';
import { type ReactNode, useEffect } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  MenuSection as AriaMenuSection,
  Header,
  type MenuItemProps,
  type MenuSectionProps,
  MenuTrigger,
  Popover,
  PopoverContext,
  type PopoverProps,
  Separator,
  useSlottedContext,
} from 'react-aria-components';

interface MenuProps {
  /** The button that opens the menu, and names it. */
  trigger: ReactNode;
  placement?: PopoverProps['placement'];
  children: ReactNode;
}

/**
 * React Aria returns the focus to the trigger a frame after the menu has closed. A dialog that
 * opens before that frame would find nothing focused, and have nowhere to return the focus to.
 */
function ReturnFocus({ to }: { to: PopoverProps['triggerRef'] }): null {
  useEffect(() => {
    const trigger = to?.current as HTMLElement | undefined;
    return () => {
      if (document.activeElement === document.body) trigger?.focus({ preventScroll: true });
    };
  }, [to]);
  return null;
}

function MenuPopover({ placement, children }: Omit<MenuProps, 'trigger'>): ReactNode {
  const trigger = useSlottedContext(PopoverContext)?.triggerRef;
  return (
    <Popover className="popover" placement={placement}>
      <AriaMenu className="menu">{children}</AriaMenu>
      <ReturnFocus to={trigger} />
    </Popover>
  );
}

export function Menu({ trigger, placement = 'bottom start', children }: MenuProps): ReactNode {
  return (
    <MenuTrigger>
      {trigger}
      <MenuPopover placement={placement}>{children}</MenuPopover>
    </MenuTrigger>
  );
}

type ItemProps = Omit<MenuItemProps, 'children'> & {
  icon?: LucideIcon;
  detail?: string;
  children: string;
};

export function MenuItem({ icon: Icon, detail, children, ...props }: ItemProps): ReactNode {
  return (
    <AriaMenuItem className="menu-item" textValue={children} {...props}>
      {Icon && <Icon />}
      <span className="grow truncate">{children}</span>
      {detail && <span className="muted small">{detail}</span>}
    </AriaMenuItem>
  );
}

type SectionProps = Omit<MenuSectionProps<object>, 'children'> & {
  title: string;
  children: ReactNode;
};

export function MenuSection({ title, children, ...props }: SectionProps): ReactNode {
  return (
    <AriaMenuSection {...props}>
      <Header className="menu-heading">{title}</Header>
      {children}
    </AriaMenuSection>
  );
}

export const MenuSeparator = (): ReactNode => <Separator className="menu-separator" />;
