import type { ReactNode } from 'react';

interface Props {
  title: string;
  detail?: string;
  icon?: ReactNode;
  /** Marks the chosen row of a list. */
  current?: boolean;
  onPress?: () => void;
  /** Pointer or keyboard focus came to the row, or left it. */
  onAttention?: (attended: boolean) => void;
  /** Figures or buttons at the row's end. */
  children?: ReactNode;
}

export function ListRow({
  title,
  detail,
  icon,
  current,
  onPress,
  onAttention,
  children,
}: Props): ReactNode {
  const content = (
    <>
      {icon}
      <span className="list-row-text">
        <span className="truncate" title={title}>
          {title}
        </span>
        {detail && <span className="muted small truncate">{detail}</span>}
      </span>
    </>
  );
  const arrive = (): void => onAttention?.(true);
  const leave = (): void => onAttention?.(false);
  return (
    <div
      className={current ? 'list-row current' : 'list-row'}
      onPointerEnter={arrive}
      onPointerLeave={leave}
      onFocus={arrive}
      onBlur={leave}
    >
      {onPress ? (
        <button type="button" className="list-row-main" aria-current={current} onClick={onPress}>
          {content}
        </button>
      ) : (
        <div className="list-row-main">{content}</div>
      )}
      {children}
    </div>
  );
}
