import { formatCount } from './grammar';

export const SALES_CHART = {
  actual: {
    year: 'Actual sales a year',
    month: 'Actual sales a month',
    week: 'Actual sales a week',
    day: 'Actual sales a day',
  },
  offScale: 'Triangles are off the scale',
  forecast: 'Forecast, with the store hidden',
  /** `inRange` is null for a fit that earned no range. */
  describe: (stores: number, inRange: number | null): string =>
    inRange === null
      ? `Chart of the actual sales of ${formatCount(stores)} stores against the model’s forecasts.`
      : `Chart of the actual sales of ${formatCount(stores)} stores against their forecasts. ${formatCount(inRange)} lie within their range.`,
  caption: (earned: boolean): string =>
    earned
      ? 'Each dot is a store, forecast by a fit that did not see its sales. On the line, it sells just what was forecast. The band is the range.'
      : 'Each dot is a store, forecast by a fit that did not see its sales. If the site explained the sales, the dots would follow the line.',
};
