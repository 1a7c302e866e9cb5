// The few words about a chain that Plan has before its review is loaded.
import { formatCount } from './grammar';

export const CHAIN_CONTROLS = {
  review: 'Review our stores',
  showInReview: 'Show it in the review',
  close: 'Stores to close',
  closeCount: (count: number): string => (count === 0 ? 'None' : `Close ${formatCount(count)}`),
  closeFewer: (count: number): string =>
    count === 0 ? 'Close none' : `Close only ${formatCount(count)}`,
  announceClosures: (count: number): string =>
    count === 1 ? 'One store to close.' : `${formatCount(count)} stores to close.`,
  newFormat: 'New store’s format',
  noFormat: 'None',
  fitted:
    'These settings were fitted to our sales. If you change one, there is no forecast until you undo that or fit again.',
  fittedReach:
    'The reach and the way of travel belong to the fit. Changing either gives up the forecast.',
  whatIf: 'This is a “what if”, and not the town as it is today.',
  seeWhatIf: 'See the changes',
  backToToday: 'Back to today',
  wentBack: 'This is the town as it is today again.',
};
