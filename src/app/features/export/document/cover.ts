import { useState } from 'react';
import { create } from 'zustand';

export interface Cover {
  title: string;
  client: string;
  author: string;
}

/** They last for the visit, as a client usually gets several reports. */
const useNames = create(() => ({ client: '', author: '' }));

export interface CoverDraft extends Cover {
  /** For a title that is left empty. */
  usualTitle: string;
  change: (changes: Partial<Cover>) => void;
}

export function useCover(usualTitle: string): CoverDraft {
  const [title, setTitle] = useState(usualTitle);
  const change = ({ title: typed, ...names }: Partial<Cover>): void => {
    if (typed !== undefined) setTitle(typed);
    useNames.setState(names);
  };
  return { title, usualTitle, ...useNames(), change };
}
