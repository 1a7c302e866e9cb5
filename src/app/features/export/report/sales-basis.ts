// The lines of "What the answer rests on" that concern a chain and its sales.
import { goalOf } from '../../../../engine/goals';
import {
  describeFormats,
  describeNewFormat,
  describeSizes,
  describeSpend,
  describeUnfitted,
  SETTINGS_BASIS,
} from '../../../../words/chain-report';
import { FORECASTS_LEFT_OUT, SALES_LEFT_OUT } from '../../../../words/disclosure';
import { describeBasis, describeFit, describeLeftOut } from '../../../../words/sales';
import { nameStore } from '../../../shared/findings/nameStore';
import type { Case } from './content';

export type Lines = (string | false | undefined)[];

export function settingsBasisOf({ scenario: { fit }, outlook }: Case): string {
  if (!fit?.earned) return SETTINGS_BASIS.unfitted;
  return outlook.basis.code === 'fitted' ? SETTINGS_BASIS.fitted(fit) : SETTINGS_BASIS.edited;
}

export function pullsOf({ scenario }: Case): Lines {
  const { sizeEffect, formats, format } = scenario;
  if (!goalOf(scenario).usesPull) return [];
  const sized = [...scenario.mine, ...scenario.negative].filter(
    ({ size }) => size !== undefined,
  ).length;
  return [
    sized > 0 && describeSizes(sized, sizeEffect),
    formats.length > 0 && describeFormats(formats),
    formats.length > 0 && scenario.stores > 0 && format && describeNewFormat(format),
  ];
}

function leftOutOf({ city, review, withheld }: Case): string[] {
  const leftOut = (review?.stores ?? []).flatMap(({ id, name, flaw }) =>
    flaw ? { id, name: nameStore(city, { id, name }), flaw } : [],
  );
  if (!withheld.sales) return describeLeftOut(leftOut, 3);
  return leftOut.length > 0 ? [describeUnfitted(leftOut.map(({ name }) => name))] : [];
}

export function salesOf(content: Case): Lines {
  const { scenario, outlook, review, withheld, hasSales } = content;
  const { fit, spend, salesPeriod } = scenario;
  const { code } = outlook.basis;
  if (!hasSales && !review?.stores.some(({ ours }) => ours)) return [];
  const isPriced = code === 'fitted' || code === 'assumed';
  const hasFigures = content.forecasts.length > 0 || !withheld.sales;
  return [
    code === 'fitted' && describeFit(fit!),
    (!isPriced || hasFigures) && describeBasis(outlook.basis),
    isPriced && spend !== undefined && describeSpend(spend, salesPeriod, code === 'fitted'),
    ...(code === 'fitted' || code === 'fit-failed' ? leftOutOf(content) : []),
    withheld.sales && SALES_LEFT_OUT,
    withheld.forecasts && FORECASTS_LEFT_OUT,
  ];
}
