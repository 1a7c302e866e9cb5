import { Download, FileJson, FileText, Image, MapPinned, Table } from 'lucide-react';
import { lazy, type ReactNode, Suspense, useState } from 'react';
import { useCity } from '../../shared/city/useCity';
import { exportScenario } from '../../shared/scenario/scenarioFile';
import { useSolution } from '../../shared/solver/queries';
import { messageOf } from '../../shared/state/voice';
import { useScenario } from '../../shared/state/workspace';
import { Button, IconButton } from '../../shared/ui/Button';
import { Menu, MenuItem, MenuSection } from '../../shared/ui/Menu';
import { toast } from '../../shared/ui/toast';
import { useIsPhone } from '../../shared/ui/useMedia';
import { usePlanView } from '../../shared/view/planView';
import { useEffects } from '../../shared/view/useSite';

const ReportDialog = lazy(() => import('./report/ReportDialog'));

const FORMATS = [
  { format: 'csv', name: 'CSV', title: 'For a spreadsheet', icon: Table },
  { format: 'geojson', name: 'GeoJSON', title: 'For a GIS', icon: MapPinned },
] as const;

function run(job: (files: typeof import('./files')) => Promise<void>): void {
  import('./files')
    .then(job)
    .catch((error: unknown) => toast(`The export failed. ${messageOf(error)}`, { tone: 'error' }));
}

function Items({ onReport }: { onReport: () => void }): ReactNode {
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
      <MenuItem icon={FileText} detail="HTML" isDisabled={!solved} onAction={onReport}>
        Two-page report…
      </MenuItem>
      <MenuItem
        icon={Image}
        detail="PNG"
        isDisabled={!hasMap || !solution}
        onAction={() => run((files) => files.exportPicture(city))}
      >
        Picture of the map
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
              onAction={() => run((files) => files.exportTable(city, table, format))}
            >
              {label}
            </MenuItem>
          ))}
        </MenuSection>
      ))}
    </>
  );
}

export function ExportMenu(): ReactNode {
  const [reporting, setReporting] = useState(false);
  const trigger = useIsPhone() ? (
    <IconButton label="Export" icon={Download} />
  ) : (
    <Button icon={Download}>Export</Button>
  );
  return (
    <>
      <Menu trigger={trigger} placement="bottom end">
        <Items onReport={() => setReporting(true)} />
      </Menu>
      <Suspense>{reporting && <ReportDialog onClose={() => setReporting(false)} />}</Suspense>
    </>
  );
}
