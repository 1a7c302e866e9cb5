import { type ReactNode, useEffect, useRef, useState } from 'react';
import { hasWhatIf } from '../../../../engine/scenario/what-if';
import { nameMoves, WHAT_IF_WORDS } from '../../../../words/closures';
import { nameNewStores } from '../../../../words/nouns';
import { nameSite } from '../../../../words/sites';
import { nameMode } from '../../../../words/travel';
import { creditsOf } from '../../../shared/city/credits';
import { useCity } from '../../../shared/city/useCity';
import { CatchmentLayer } from '../../../shared/findings/CatchmentLayer';
import type { Findings } from '../../../shared/findings/findings';
import { legendOf } from '../../../shared/findings/legend/drawn';
import type { MapHandle } from '../../../shared/map/context';
import { fittingIn } from '../../../shared/map/createMap';
import { EdgeLayer } from '../../../shared/map/layers/EdgeLayer';
import { PlaceDots } from '../../../shared/map/layers/PlaceDots';
import { RegionLayer } from '../../../shared/map/layers/RegionLayer';
import { OnRoads } from '../../../shared/map/OnRoads';
import { PALETTES } from '../../../shared/map/palette';
import { boundsOf } from '../../../shared/map/projection';
import { fileName, scenarioName } from '../../../shared/scenario/names';
import { useSettings, useTheme } from '../../../shared/state/settings';
import { Button } from '../../../shared/ui/Button';
import { Segmented } from '../../../shared/ui/choices';
import { Checkbox, TextField } from '../../../shared/ui/fields';
import { usePlanView } from '../../../shared/view/planView';
import { SaveStep, type Saved } from '../SaveStep';
import { drawAt, penFor } from '../still/pen';
import { photograph } from '../still/photograph';
import { Scaled } from '../still/Scaled';
import { StillMap } from '../still/StillMap';
import { closeUpOf, overviewOf, viewLike } from '../still/views';
import { FindingsDialog } from '../FindingsDialog';
import { type Caption, drawCaption, heightOf } from './caption';
import { type Chosen, LAYER_NAMES, usePictureLayers } from './layers';

const SHAPES = [
  { value: 'slide', label: 'Slide', size: [960, 540] },
  { value: 'square', label: 'Square', size: [700, 700] },
  { value: 'upright', label: 'Upright', size: [600, 800] },
] as const;

const NO_FATES = new Uint8Array();

interface Props {
  /** Layers that lie under the streets. */
  background: ReactNode;
  onClose: () => void;
}

function titleOf({ scenario, solution }: Findings, town: string): string {
  const { sites, together, closing } = solution;
  const best =
    sites[0] &&
    (together ? nameNewStores(sites.length, scenario.trade) : `Best site: ${nameSite(sites[0])}`);
  const answer = closing ? nameMoves(solution) : best;
  const supposed = hasWhatIf(scenario) && WHAT_IF_WORDS.caption;
  return [scenarioName(scenario), town, supposed, answer, ...nameMode(scenario)]
    .filter(Boolean)
    .join(' · ');
}

function CaptionPreview({ caption, height }: { caption: Caption; height: number }): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  useEffect(
    () => drawCaption(penFor(canvas.current!, [caption.width, height]), caption, height),
    [caption, height],
  );
  const label = `Legend: ${caption.keys.map((key) => key.label).join(', ')}`;
  return (
    <canvas ref={canvas} role="img" aria-label={label} style={{ width: caption.width, height }} />
  );
}

function Framing({ findings, background, onClose }: Props & { findings: Findings }): ReactNode {
  const city = useCity();
  const palette = PALETTES[useTheme()];
  const units = useSettings((settings) => settings.units);
  const credit = usePlanView((view) => view.backgroundCredit);
  const [handle, setHandle] = useState<MapHandle | null>(null);
  const [title, setTitle] = useState(() => titleOf(findings, city.meta.name));
  const [shape, setShape] = useState<(typeof SHAPES)[number]['value']>('slide');
  const { chosen, choose, shown, catchment, drawn } = usePictureLayers(findings);
  const { solution } = findings;

  const { size } = SHAPES.find(({ value }) => value === shape)!;
  const caption = {
    title,
    keys: legendOf(city, palette, shown, units, drawn),
    credits: [...(credit ? [credit] : []), ...creditsOf(city), 'Made with Bestcorner'],
    palette,
    width: size[0],
  };
  const captionHeight = heightOf(caption);
  const mapSize = [size[0], size[1] - captionHeight] as const;
  const [view] = useState(() => {
    const plan = usePlanView.getState().handle;
    return plan ? viewLike(plan.map, mapSize) : undefined;
  });

  async function make(): Promise<Saved> {
    const canvas = document.createElement('canvas');
    const pen = penFor(canvas, size);
    await photograph(pen, handle!, shown);
    drawAt(pen, { x: 0, y: mapSize[1] }, () => drawCaption(pen, caption, captionHeight));
    const content = await new Promise<Blob | null>((done) => canvas.toBlob(done));
    if (!content) throw new Error('This browser has no memory left for the picture.');
    return { name: fileName(findings.scenario, '-map.png'), content };
  }

  const showAll = ({ map, projection }: MapHandle): unknown =>
    map.fitBounds(boundsOf(projection, overviewOf(city, findings)!), fittingIn(map.getContainer()));
  const [subject] = [...solution.sites, ...(solution.closing?.stores ?? [])];
  const pruned = chosen.pruning && solution.sites[0] ? solution : undefined;
  return (
    <SaveStep thing="picture" make={handle && make} onClose={onClose}>
      <div className="row wrap">
        <Segmented label="Shape" options={SHAPES} value={shape} onChange={setShape} />
        {handle && subject && (
          <div className="row">
            <Button compact onPress={() => showAll(handle)}>
              Overview
            </Button>
            <Button compact onPress={() => handle.map.jumpTo(closeUpOf(city.network, subject))}>
              Close-up
            </Button>
          </div>
        )}
        <span className="muted small">Or move the map to frame it.</span>
      </div>
      <Scaled size={size}>
        <StillMap
          ref={setHandle}
          label="Map for the picture"
          findings={shown}
          size={mapSize}
          view={view}
        >
          {background}
          <OnRoads city={findings.searched}>
            <RegionLayer shadesBarred quiet nodeFate={pruned?.nodeFate ?? NO_FATES} />
            <EdgeLayer edgeFate={pruned?.edgeFate ?? NO_FATES} />
          </OnRoads>
          <CatchmentLayer catchment={catchment} />
          <PlaceDots visible={chosen.places} />
        </StillMap>
        <CaptionPreview caption={caption} height={captionHeight} />
      </Scaled>
      <TextField label="Title" maxLength={160} value={title} onChange={setTitle} />
      <div className="export-fields" role="group" aria-label="Layers">
        {Object.entries(LAYER_NAMES).map(([layer, name]) => (
          <Checkbox
            key={layer}
            isSelected={chosen[layer as keyof Chosen]}
            onChange={(on) => choose({ ...chosen, [layer]: on })}
          >
            {name}
          </Checkbox>
        ))}
      </div>
    </SaveStep>
  );
}

export default function PictureDialog(props: Props): ReactNode {
  return (
    <FindingsDialog title="Picture of the map" onClose={props.onClose}>
      {(findings) => <Framing findings={findings} {...props} />}
    </FindingsDialog>
  );
}
