import './tool-prompt.css';
import { Crosshair, MapPinPlus } from 'lucide-react';
import type { ReactNode } from 'react';
import { TAG_NAMES } from '../../../../words/tags';
import { PROBE_TOOL } from '../../../features/results/probeTool';
import { ADD_PLACE_TOOL, brushTool } from '../../../features/tagging/tools';
import { TagIcon } from '../../../shared/places/TagIcon';
import { tagsOffered } from '../../../shared/places/tagsOffered';
import { useScenario } from '../../../shared/state/workspace';
import { Button } from '../../../shared/ui/Button';
import { type MapTool, setTool, toggleTool, useIsTool, useTool } from '../../../shared/view/tool';
import { useSite } from '../../../shared/view/useSite';
import { ToolAddress } from './ToolAddress';

interface ToolProps {
  tool: MapTool;
  label: string;
  shortcut?: string;
  disabled?: boolean;
  children: ReactNode;
}

function ToolButton({ tool, label, shortcut, disabled, children }: ToolProps): ReactNode {
  return (
    <button
      type="button"
      className={`tool-button ${tool.id}`}
      aria-label={label}
      disabled={disabled}
      aria-pressed={useIsTool(tool.id)}
      aria-keyshortcuts={shortcut}
      title={shortcut ? `${label} (${shortcut})` : label}
      onClick={() => toggleTool(tool)}
    >
      {children}
    </button>
  );
}

export function Toolbar(): ReactNode {
  const { tool } = useTool();
  const site = useSite();
  return (
    <>
      <div className="map-tools card" role="group" aria-label="Map tools">
        <span className="map-tools-label muted small" aria-hidden>
          Tag as
        </span>
        {tagsOffered(useScenario()).map((tag, index) => (
          <ToolButton
            key={tag}
            tool={brushTool(tag)}
            label={`${TAG_NAMES[tag]} brush`}
            shortcut={String(index + 1)}
          >
            <TagIcon tag={tag} />
            <span>{TAG_NAMES[tag]}</span>
            <kbd>{index + 1}</kbd>
          </ToolButton>
        ))}
        <hr />
        <ToolButton tool={ADD_PLACE_TOOL} label="Add a place">
          <MapPinPlus />
          <span className="tool-name">
            Add<span> a place</span>
          </span>
        </ToolButton>
        <ToolButton tool={PROBE_TOOL} disabled={!site} label="Test an address">
          <Crosshair />
          <span className="tool-name">
            Test<span> an address</span>
          </span>
        </ToolButton>
      </div>
      <div className="tool-hint-place">
        <div className="tool-prompt stack">
          <div role="status">
            {tool && (
              <div className="tool-hint toast row">
                <span>{tool.hint}</span>
                <Button compact onPress={() => setTool(null)}>
                  Done
                </Button>
              </div>
            )}
          </div>
          {tool?.onAddress && <ToolAddress onAddress={tool.onAddress} />}
        </div>
      </div>
    </>
  );
}
