import { type CSSProperties, type ReactNode, useLayoutEffect, useRef } from 'react';
import {
  Slider as AriaSlider,
  Label,
  SliderOutput,
  type SliderProps,
  SliderThumb,
  SliderTrack,
} from 'react-aria-components';

type Props = SliderProps<number> & {
  label: string;
  /** The value in words, shown and spoken. */
  valueText: string;
  /** The value from which the track is filled, if not its least. */
  origin?: number;
};

function fillBetween(origin: number | undefined, thumb: number): CSSProperties {
  if (origin === undefined) return { width: `${100 * thumb}%` };
  return {
    left: `${100 * Math.min(origin, thumb)}%`,
    width: `${100 * Math.abs(thumb - origin)}%`,
    padding: 0,
  };
}

export function Slider({ label, valueText, origin, ...props }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  // React Aria can only speak a value as a number.
  useLayoutEffect(() => input.current?.setAttribute('aria-valuetext', valueText));
  return (
    <AriaSlider {...props} className="slider">
      <Label className="field-label">{label}</Label>
      <SliderOutput className="number">{valueText}</SliderOutput>
      <SliderTrack className="slider-track">
        {({ state }) => (
          <>
            <div
              className="slider-fill"
              style={fillBetween(
                origin === undefined ? undefined : state.getValuePercent(origin),
                state.getThumbPercent(0),
              )}
            />
            <SliderThumb className="slider-thumb" inputRef={input} />
          </>
        )}
      </SliderTrack>
    </AriaSlider>
  );
}
