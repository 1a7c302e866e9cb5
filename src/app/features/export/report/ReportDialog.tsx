import './dialog.css';
import fontUrl from '@fontsource-variable/inter/files/inter-latin-wght-normal.woff2?url';
import { useMutation } from '@tanstack/react-query';
import { Download } from 'lucide-react';
import { type ReactNode, useRef } from 'react';
import { create } from 'zustand';
import { useCity } from '../../../shared/city/useCity';
import { type Findings, useFindings } from '../../../shared/findings/findings';
import type { MapHandle } from '../../../shared/map/context';
import { fileName } from '../../../shared/scenario/names';
import { ask } from '../../../shared/solver/bridge';
import { useSettings } from '../../../shared/state/settings';
import { messageOf } from '../../../shared/state/voice';
import { useScenario } from '../../../shared/state/workspace';
import { Button } from '../../../shared/ui/Button';
import { Dialog } from '../../../shared/ui/Dialog';
import { download } from '../../../shared/ui/download';
import { Callout, Progress } from '../../../shared/ui/feedback';
import { TextField } from '../../../shared/ui/fields';
import { toast } from '../../../shared/ui/toast';
import { takePicture } from '../picture/picture';
import { ReportMap } from './ReportMap';
import { writeReport } from './writeReport';

const JPEG_QUALITY = 0.92;

/** They last for the visit, as a client usually gets several reports. */
const useNames = create(() => ({ preparedFor: '', preparedBy: '' }));

/** Null leaves the report to the reader's own font. */
async function fetchFont(): Promise<string | null> {
  const response = await fetch(fontUrl).catch(() => null);
  if (!response?.ok) return null;
  const bytes = new Uint8Array(await response.arrayBuffer());
  return `data:font/woff2;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;
}

export default function ReportDialog({ onClose }: { onClose: () => void }): ReactNode {
  const city = useCity();
  const scenario = useScenario();
  const { data, error } = useFindings(city, scenario);
  const findings = data?.solution.status === 'solved' ? data : undefined;
  const names = useNames();
  const handle = useRef<MapHandle>(null);

  const saving = useMutation({
    networkMode: 'always',
    mutationFn: async (found: Findings) => {
      const { units } = useSettings.getState();
      const [firmness, font] = await Promise.all([
        found.solution.together ? null : ask({ city, scenario }, 'firmness'),
        fetchFont(),
      ]);
      const shown = {
        units,
        showTint: true,
        showAllowed: true,
        showPruning: false,
        showResidents: scenario.residents > 0,
      };
      const canvas = handle.current && (await takePicture(handle.current, found, shown));
      const picture = canvas && canvas.toDataURL('image/jpeg', JPEG_QUALITY);
      const date = new Date();
      return writeReport({ ...found, ...names, city, firmness, units, picture, date }, font);
    },
  });

  function save(html: string): void {
    download(fileName(scenario, '-report.html'), new Blob([html], { type: 'text/html' }));
    toast('Saved the report. Open it to read it, or print it for a PDF.');
    onClose();
  }

  const fault = error ?? saving.error;
  const action = (
    <Button
      variant="primary"
      icon={Download}
      isDisabled={!findings}
      isPending={saving.isPending}
      onPress={() => saving.mutate(findings!, { onSuccess: save })}
    >
      {saving.isPending ? 'Drawing the report…' : 'Save the report'}
    </Button>
  );
  return (
    <Dialog wide title="Two-page report" onClose={onClose} actions={action}>
      <p className="muted">
        Move the map until it shows what you want on the first page. The report is one file that
        opens in any browser, with the sites, reasons, rules and sources. Long lists get a page
        more.
      </p>
      {fault && <Callout tone="error">{messageOf(fault)}</Callout>}
      {!data && !error && (
        <Progress
          label={
            scenario.stores > 1 ? 'Waiting for the stores to settle…' : 'Gathering the results…'
          }
        />
      )}
      {data && !findings && <Callout tone="warning">There is no best site to report on.</Callout>}
      {findings && <ReportMap findings={findings} handle={handle} />}
      <div className="report-names">
        <TextField
          label="Prepared for"
          placeholder="Optional"
          maxLength={60}
          value={names.preparedFor}
          onChange={(preparedFor) => useNames.setState({ preparedFor })}
        />
        <TextField
          label="Prepared by"
          placeholder="Optional"
          maxLength={60}
          value={names.preparedBy}
          onChange={(preparedBy) => useNames.setState({ preparedBy })}
        />
      </div>
    </Dialog>
  );
}
