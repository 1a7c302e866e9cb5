import { FileJson, FileText, Image, MapPinned, Table } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useCity } from '../../shared/city/useCity';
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
  const solved = solution?.status === 'solved';
  const tables = [
    { table: 'sites', label: 'Sites', has: solved },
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
      <MenuItem icon={FileJson} detail="JSON" onAction={() => exportScenario(scenario, city)}>
        Scenario file
      </MenuItem>
      {FORMATS.map(({ format, name, title, icon }) => (
        <MenuSection key={format} title={title}>
          {tables.map(({ table, label, has }) => (
            <MenuItem
              key={table}
              icon={icon}
              detail={name}
              isDisabled={!has}
              onAction={() =>
                runExport(import('./files').then((files) => files.exportTable(city, table, format)))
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
