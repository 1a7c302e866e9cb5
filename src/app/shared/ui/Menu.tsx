import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import {
  Menu as AriaMenu,
  MenuItem as AriaMenuItem,
  MenuSection as AriaMenuSection,
  Header,
  type MenuItemProps,
  type MenuSectionProps,
  MenuTrigger,
  Popover,
  type PopoverProps,
  Separator,
} from 'react-aria-components';

interface MenuProps {
  /** The button that opens the menu, and names it. */
  trigger: ReactNode;
  placement?: PopoverProps['placement'];
  children: ReactNode;
}

export function Menu({ trigger, placement = 'bottom start', children }: MenuProps): ReactNode {
  return (
    <MenuTrigger>
      {trigger}
      <Popover className="popover" placement={placement}>
        <AriaMenu className="menu">{children}</AriaMenu>
      </Popover>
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
