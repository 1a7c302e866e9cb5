import { type ReactNode, useLayoutEffect, useRef } from 'react';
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
};

export function Slider({ label, valueText, ...props }: Props): ReactNode {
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
            <div className="slider-fill" style={{ width: `${state.getThumbPercent(0) * 100}%` }} />
            <SliderThumb className="slider-thumb" inputRef={input} />
          </>
        )}
      </SliderTrack>
    </AriaSlider>
  );
}
