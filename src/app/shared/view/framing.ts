import { create } from 'zustand';

/**
 * What the Plan map is to do with the next answer: bring it into the clear, or go to its streets.
 * An ordinary edit asks for neither, so that the map never moves under the user's hand.
 */
export const useFraming = create<{ next: 'reveal' | 'visit' | null }>(() => ({ next: null }));
