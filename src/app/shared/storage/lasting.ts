// Unless it agrees to keep them, a browser may clear a site's files: Safari after seven days without a visit.
import { create } from 'zustand';

const KEY = 'bestcorner.storage-answered';

/** True from the browser's first refusal until the user has seen to it, or the visit ends. */
export const useBackUpAdvice = create<boolean>(() => false);

let asked = false;

function wasAnswered(): boolean {
  try {
    return localStorage.getItem(KEY) !== null;
  } catch {
    return false;
  }
}

/** Plain HTTP hosts have no `navigator.storage`. */
async function isGranted(): Promise<boolean> {
  try {
    return await navigator.storage.persist();
  } catch {
    return false;
  }
}

export async function askForLastingStorage(): Promise<void> {
  asked = true;
  const granted = await isGranted();
  if (!wasAnswered()) useBackUpAdvice.setState(!granted, true);
  try {
    localStorage.setItem(KEY, '1');
  } catch {
    // The next visit then asks again.
  }
}

/** Firefox passes the question on to the user, so edits do not repeat it. */
export function askOnceForLastingStorage(): void {
  if (!asked && !wasAnswered()) void askForLastingStorage();
}
