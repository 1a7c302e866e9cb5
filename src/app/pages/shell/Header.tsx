import type { ReactNode } from 'react';
import { OnlineBackground } from '../../features/background/OnlineBackground';
import { ExportMenu } from '../../features/export/ExportMenu';
import { CityMenu } from '../../features/library/CityMenu';
import { Preferences } from '../../features/preferences/Preferences';
import { ShareButton } from '../../features/share/ShareButton';
import { CityGate } from '../../shared/city/CityGate';
import { useSaving } from '../../shared/storage/autosave';
import { useMedia } from '../../shared/ui/useMedia';
import { BackUpAdvice } from './BackUpAdvice';

const PAGES: { path: string; name: string; opensOn?: string }[] = [
  { path: '', name: 'Plan' },
  { path: 'compare', name: 'Compare' },
  { path: 'learn', name: 'Learn', opensOn: 'learn/example' },
];

/** Apart from its contents, which would otherwise be redrawn twice for each edit that is saved. */
function Banner({ children }: { children: ReactNode }): ReactNode {
  const unsaved = useSaving((saving) => saving.pending);
  return (
    <header className="header" data-saved={!unsaved}>
      {children}
    </header>
  );
}

export function Header({ page }: { page: string }): ReactNode {
  // Among the buttons, the advice neither covers nor moves anything. Otherwise it takes a row.
  const hasRoom = useMedia('(min-width: 1000px)');
  return (
    <Banner>
      <div className="header-start row">
        <h1 className="brand">
          <a href="#/" className="row" aria-label="Bestcorner">
            <img src="icon.svg" alt="" width={24} height={24} />
            <span>Bestcorner</span>
          </a>
        </h1>
        <CityMenu />
      </div>
      <nav className="header-pages" aria-label="Pages">
        {PAGES.map(({ path, name, opensOn = path }) => (
          <a key={path} href={`#/${opensOn}`} aria-current={path === page ? 'page' : undefined}>
            {name}
          </a>
        ))}
      </nav>
      <div className="header-end row">
        {hasRoom && <BackUpAdvice />}
        {page === '' && (
          <CityGate quiet>
            <ShareButton />
            <ExportMenu background={<OnlineBackground />} />
          </CityGate>
        )}
        <Preferences />
      </div>
      {!hasRoom && <BackUpAdvice />}
    </Banner>
  );
}
