// Compare's rows about a chain.
import { plural } from './grammar';

export const CHAIN_INPUTS = {
  close: 'Stores to close',
  keep: 'Stores that stay open',
  changes: 'What if',
  newRivals: 'Supposed new rivals',
  sales: 'Stores with sales',
  spend: 'Spend for each customer',
  fit: 'Fit to sales',
  sizeEffect: 'Effect of size',
  storeFormats: 'Formats of stores',
  formats: 'Pull of formats',
  format: 'New store’s format',
  segment: 'Demand',
  jobs: 'Where people are by day',
  salesPeriod: 'Period of sales',
  rentPeriod: 'Period of rents',
};

export const INPUT_WORDS = {
  none: 'None',
  keptByFit: 'Marked by the fit',
  closes: (name: string): string => `${name} closes`,
  moves: (name: string): string => `${name} moves`,
  resizes: (name: string, size: string): string => `${name} has the size ${size}`,
  movesAndResizes: (name: string, size: string): string =>
    `${name} moves, and has the size ${size}`,
  fitted: (spend: string): string => `${spend}, fitted`,
  assumed: (spend: string): string => `${spend}, your assumption`,
  fit: (earned: boolean, stores: number): string =>
    earned
      ? `Earned a forecast, with ${plural(stores, 'store')}`
      : `Earned no forecast, with ${plural(stores, 'store')}`,
  power: (power: string): string => `Pull grows as size to the power ${power}`,
  format: (name: string, format: string): string => `${name} as ${format}`,
};

export const CHAIN_RESULTS = {
  closures: 'To close',
  today: 'Our customers today',
  whatIf: 'What if, against today',
  net: 'In all, against today',
  forecast: 'What the new stores sell',
  whatIfSales: 'Our sales, by the “what if”',
  planSales: 'Our sales, by the plan',
};

export const RESULT_WORDS = {
  share: (share: string, stores: number): string =>
    `${share} of the demand, with ${plural(stores, 'store')}`,
  shareAfter: (share: string): string => `We would then draw ${share} of the demand.`,
  noForecast: 'No forecast',
  plan: 'The plan',
  continued: 'Results, continued',
  withSales: 'Results and inputs, with sales',
};
