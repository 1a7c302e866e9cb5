import { FileJson, FileText, Image, MapPinned, Table } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { goalOf } from '../../../engine/goals';
import { hasWhatIf } from '../../../engine/scenario/what-if';
import { useCity } from '../../shared/city/useCity';
import { hasAnswer } from '../../shared/findings/answer';
import { holdsSales } from '../../shared/scenario/sales';
import { exportScenario } from '../../shared/scenario/scenarioFile';
import { useSolution } from '../../shared/solver/queries';
import { useScenario } from '../../shared/state/workspace';
import { MenuItem, MenuSection } from '../../shared/ui/Menu';
import { usePlanView } from '../../shared/view/planView';
import { useEffects } from '../../shared/view/useSite';
import { ExportButton, runExport } from './ExportButton';

const ReportDialog = lazy(() => import('./report/ReportDialog'));

const PictureDialog = lazy(() => import('./picture/PictureDialog'));

type Step = 'report' | 'picture';

const FORMATS = [
  { format: 'csv', name: 'CSV', title: 'For a spreadsheet', icon: Table },
  { format: 'geojson', name: 'GeoJSON', title: 'For a GIS', icon: MapPinned },
] as const;

function Items({ onOpen }: { onOpen: (step: Step) => void }): ReactNode {
  const city = useCity();
  const scenario = useScenario();
  const { data: solution } = useSolution();
  const hasMap = usePlanView((view) => view.handle !== null);
  const losses = useEffects()?.outcome.losses.length ?? 0;
  const solved = solution && hasAnswer(solution);
  const tables = [
    { table: 'sites', label: solution?.closing ? 'Sites and closures' : 'Sites', has: solved },
    {
      table: 'places',
      label: 'Tagged places',
      has:
        solution &&
        solution.weighed.index.length + solution.placesByCategory + scenario.mine.length + losses >
          0,
    },
    { table: 'shortlist', label: 'Shortlist', has: solution && scenario.shortlist.length > 0 },
  ] as const;
  // Only a chain has these, so an owner's menu is no longer for them.
  const isChain = goalOf(scenario).usesPull && (scenario.mine.length > 0 || hasWhatIf(scenario));
  const stores = { table: 'stores', has: solution && solution.demand.total > 0 } as const;
  const items = [
    ...tables.map((item) => ({ ...item, sales: false })),
    ...(isChain ? [{ ...stores, label: 'Stores', sales: false }] : []),
    ...(isChain && holdsSales(scenario)
      ? [{ ...stores, label: 'Stores with their sales', sales: true }]
      : []),
  ];
  return (
    <>
      <MenuItem
        icon={FileText}
        detail="HTML"
        isDisabled={!solved}
        onAction={() => onOpen('report')}
      >
        Report…
      </MenuItem>
      <MenuItem
        icon={Image}
        detail="PNG"
        isDisabled={!hasMap || !solution}
        onAction={() => onOpen('picture')}
      >
        Picture of the map…
      </MenuItem>
      <MenuItem
        icon={FileJson}
        detail={holdsSales(scenario) ? 'JSON, with sales' : 'JSON'}
        onAction={() => exportScenario(scenario, city)}
      >
        Scenario file
      </MenuItem>
      {FORMATS.map(({ format, name, title, icon }) => (
        <MenuSection key={format} title={title}>
          {items.map(({ table, label, has, sales }) => (
            <MenuItem
              key={label}
              icon={icon}
              detail={name}
              isDisabled={!has}
              onAction={() =>
                runExport(
                  import('./files').then((files) => files.exportTable(city, table, format, sales)),
                )
              }
            >
              {label}
            </MenuItem>
          ))}
        </MenuSection>
      ))}
    </>
  );
}

/** `background` is what a picture has under its streets. */
export function ExportMenu({ background }: { background: ReactNode }): ReactNode {
  const [step, setStep] = useState<Step | null>(null);
  const close = (): void => setStep(null);
  return (
    <>
      <ExportButton>
        <Items onOpen={setStep} />
      </ExportButton>
      <Suspense>
        {step === 'report' && <ReportDialog onClose={close} />}
        {step === 'picture' && <PictureDialog background={background} onClose={close} />}
      </Suspense>
    </>
  );
}
