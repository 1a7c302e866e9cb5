import { Ban, X } from 'lucide-react';
import { type ReactNode, useEffect, useRef } from 'react';
import { PALETTES } from '../../shared/map/palette';
import { type RuleColours, ruleColours } from '../../shared/map/rules/colours';
import { useTheme } from '../../shared/state/settings';
import { IconButton } from '../../shared/ui/Button';

/** Shows how a rule looks on the map. */
export function Swatch({ of }: { of: keyof RuleColours | 'within' | 'away' }): ReactNode {
  const palette = PALETTES[useTheme()];
  const colours = ruleColours(palette);
  const color = { ...colours, within: palette.label, away: colours.keepOut }[of];
  return <span className={`rule-swatch ${of}`} style={{ color }} />;
}

/** Why the rule is at fault, where no site is allowed. */
export type Blame = string | undefined;

export const BlameNote = ({ blame }: { blame: Blame }): ReactNode =>
  blame && (
    <p className="rule-blame row small">
      <Ban />
      {blame}
    </p>
  );

interface Props {
  title: string;
  icon: ReactNode;
  blame: Blame;
  onRemove: () => void;
  children: ReactNode;
}

export function RuleCard({ title, icon, blame, onRemove, children }: Props): ReactNode {
  const card = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (blame) card.current?.scrollIntoView({ block: 'nearest' });
  }, [blame]);
  const remove = (): void => {
    // The focus would be lost with the card.
    card.current?.parentElement?.querySelector<HTMLElement>('.add-rule')?.focus();
    onRemove();
  };
  return (
    <div ref={card} className={blame ? 'rule blamed' : 'rule'} role="group" aria-label={title}>
      <div className="row">
        {icon}
        <h4 className="grow truncate">{title}</h4>
        <IconButton compact label={`Remove the rule: ${title}`} icon={X} onPress={remove} />
      </div>
      {children}
      <BlameNote blame={blame} />
    </div>
  );
}
