import { type ReactNode, useId } from 'react';

interface SliderProps {
  label: string;
  unit: string;
  min: number;
  max: number;
  step: number;
  value: number;
  onChange: (value: number) => void;
}

export function Slider({ label, unit, onChange, ...range }: SliderProps): ReactNode {
  const id = useId();
  const text = `${range.value} ${unit}`;
  return (
    <div className="slider">
      <label htmlFor={id}>{label}</label>
      <input
        id={id}
        type="range"
        aria-valuetext={text}
        onChange={(event) => onChange(event.target.valueAsNumber)}
        {...range}
      />
      <span aria-hidden="true">{text}</span>
    </div>
  );
}
