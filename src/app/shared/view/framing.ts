import { create } from 'zustand';

/**
 * What the Plan map is to do with the next answer: bring it into the clear, or go to its streets.
 * To `visit` it also turns a phone to the results, where to `survey` it leaves the controls in hand.
 * An ordinary edit asks for neither, so that the map never moves under the user's hand.
 */
export const useFraming = create<{ next: 'reveal' | 'visit' | 'survey' | null }>(() => ({
  next: null,
}));
