import { Search, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Input, SearchField } from 'react-aria-components';
import { IconButton } from '../../shared/ui/Button';

export const SEARCH_BOX_ID = 'place-search';

export function SearchBox({
  words,
  onChange,
}: {
  words: string;
  onChange: (words: string) => void;
}): ReactNode {
  return (
    <SearchField
      aria-label="Search places"
      className="input search-box"
      value={words}
      onChange={onChange}
    >
      <Search className="muted" />
      <Input
        id={SEARCH_BOX_ID}
        placeholder="Search places, kinds, addresses"
        autoComplete="off"
        spellCheck={false}
      />
      {words && <IconButton compact label="Clear search" icon={X} />}
    </SearchField>
  );
}
