import '../../../shared/findings/premises/marks.css';
import type { ReactNode } from 'react';
import type { Review } from '../../../../engine/chain/types';
import { FEWEST_TO_FIT } from '../../../../engine/sales/types';
import type { Fit } from '../../../../engine/scenario/fit';
import { describeFitted, describeSpend, FITTING } from '../../../../words/fitting';
import { describeBasis, describeFit, describeKept, describeLeftOut } from '../../../../words/sales';
import { SALES_CHART } from '../../../../words/sales-chart';
import { PeriodChoice } from '../../../shared/chain/PeriodChoice';
import { useCity, useDistance } from '../../../shared/city/useCity';
import { SalesChart } from '../../../shared/findings/SalesChart';
import { editScenario, useScenario } from '../../../shared/state/workspace';
import { Button } from '../../../shared/ui/Button';
import { Callout, Progress } from '../../../shared/ui/feedback';
import { NumberField } from '../../../shared/ui/fields';
import { chooseStore, useReviewView } from '../../../shared/view/review';
import { cancelFit, fitSales, useFitting } from './fitting';
import { Standings } from './Standings';

interface Props {
  review: Review;
}

/** One button starts and cancels the fit, so that it keeps the focus. */
function FitButton({ review: { basis, stores } }: Props): ReactNode {
  const city = useCity();
  const { job } = useFitting();
  const { fit } = useScenario();
  const usable = stores.filter(({ ours, flaw }) => ours && !flaw).length;
  if (usable < FEWEST_TO_FIT && !job)
    return (
      <>
        <p className="muted small">{FITTING.typeSales}</p>
        <Button onPress={() => useReviewView.setState({ tab: 'stores' })}>{FITTING.toTable}</Button>
      </>
    );
  const isDue = !job && basis.code !== 'fitted' && basis.code !== 'fit-failed';
  return (
    <>
      <Button
        variant={isDue ? 'primary' : 'plain'}
        onPress={job ? cancelFit : () => void fitSales(city)}
      >
        {job ? FITTING.cancel : fit ? FITTING.again : FITTING.fit}
      </Button>
      {job && <Progress label={FITTING.running} fraction={job.fraction} />}
    </>
  );
}

function SpendField(): ReactNode {
  const { spend, fit, salesPeriod } = useScenario();
  const fitted = fit?.earned ? fit.digest.spend : undefined;
  return (
    <NumberField
      label={FITTING.spend(salesPeriod)}
      hint={FITTING.spendHint}
      minValue={0}
      maxValue={1e15}
      formatOptions={{ maximumFractionDigits: 2 }}
      value={spend === fitted ? undefined : spend}
      onChange={(typed) => editScenario({ spend: typed || fitted })}
    />
  );
}

function Settings({ review: { stores } }: Props): ReactNode {
  const scenario = useScenario();
  const hasSizes = new Set(stores.flatMap(({ size }) => size ?? [])).size > 1;
  const sentences = [
    ...describeFitted(scenario, useDistance(), hasSizes),
    describeSpend(scenario.spend!, scenario.salesPeriod),
  ];
  return (
    <div>
      <h3 className="subheading">{FITTING.found}</h3>
      <ul className="fitted-settings">
        {sentences.map((sentence) => (
          <li key={sentence}>{sentence}</li>
        ))}
      </ul>
    </div>
  );
}

function Chart({ review: { stores }, fit }: Props & { fit: Fit }): ReactNode {
  return (
    <figure className="sales-figure">
      <SalesChart
        fit={fit}
        stores={stores}
        period={useScenario().salesPeriod}
        litId={useReviewView((view) => view.storeId)}
        onChoose={chooseStore}
      />
      <figcaption className="muted small">{SALES_CHART.caption(fit.earned)}</figcaption>
    </figure>
  );
}

export function SalesTab({ review }: Props): ReactNode {
  const { basis, stores } = review;
  const { fit, spend, half, reach } = useScenario();
  // The review may be an edit behind the scenario.
  const earned = basis.code === 'fitted' && fit?.earned && spend && half && reach ? fit : null;
  const failed = basis.code === 'fit-failed' ? basis.fit : null;
  const hasSales = stores.some(({ sales }) => sales !== null);
  const leftOut = stores.flatMap(({ id, name, flaw }) =>
    flaw && hasSales ? { id, name, flaw } : [],
  );
  const judged = earned ?? failed;
  return (
    <div className="review-columns">
      <div className="stack">
        <div className="stack" role="status">
          {judged && <p>{describeFit(judged)}</p>}
          {basis.code !== 'fit-failed' && <p>{describeBasis(basis)}</p>}
          {failed && <p className="muted small">{FITTING.afterFailure}</p>}
        </div>
        <FitButton review={review} />
        {earned && describeKept(earned) && <Callout>{describeKept(earned)}</Callout>}
        {describeLeftOut(leftOut).map((sentence) => (
          <Callout key={sentence} tone="warning">
            {sentence}
          </Callout>
        ))}
      </div>
      <div className="stack">
        {earned && <Settings review={review} />}
        <PeriodChoice field="salesPeriod" label={FITTING.period} hint={FITTING.periodHint} />
        {!earned && <SpendField />}
      </div>
      {judged && <Chart review={review} fit={judged} />}
      {earned && <Standings stores={stores} />}
    </div>
  );
}
