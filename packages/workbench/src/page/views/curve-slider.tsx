import { shareOf, valueAt } from '../../scale.js';
import type { ParameterCurve } from '../../worker/curves.js';
import { shortNumber } from '../parts/words.js';

const [WIDTH, HEIGHT] = [840, 150];
const FRAME = { left: 76, right: WIDTH - 24, top: 22, bottom: HEIGHT - 38, inset: 8 };

/** The share of the axis that each key moves by. */
const STEPS: Readonly<Record<string, number>> = {
  ...{ ArrowRight: 0.02, ArrowUp: 0.02, PageUp: 0.1, End: 1 },
  ...{ ArrowLeft: -0.02, ArrowDown: -0.02, PageDown: -0.1, Home: -1 },
};

interface SliderProps {
  readonly parameter: ParameterCurve;
  readonly value: number;
  onChange(value: number): void;
}

/** A curve with a handle on it, which the pointer and the arrow keys move. */
export function CurveSlider({
  parameter: { name, channel, chosen, curve, x, y },
  value,
  onChange,
}: SliderProps) {
  const { left, right, top, bottom, inset } = FRAME;
  const across = (parameter: number) => left + (right - left) * shareOf(x, parameter);
  const up = (level: number) => bottom - inset - (bottom - top - 2 * inset) * shareOf(y, level);
  const points = curve.parameters
    .map((parameter, at) => [across(parameter), up(curve.values[at])])
    .sort(([a], [b]) => a - b);
  const at = across(value);
  const next = points.findIndex(([place]) => place >= at);
  const [before, after] =
    next < 0
      ? [points[points.length - 1], undefined]
      : [points[Math.max(0, next - 1)], next > 0 ? points[next] : undefined];
  const height = after
    ? before[1] + ((after[1] - before[1]) * (at - before[0])) / (after[0] - before[0])
    : before[1];
  const label = channel ? `${name}, ${channel}` : name;
  const move = (to: number) => to === value || onChange(to);

  function follow(event: PointerEvent) {
    const slider = event.currentTarget as HTMLElement;
    if (event.type === 'pointerdown' && event.button === 0) slider.setPointerCapture(event.pointerId);
    if (!slider.hasPointerCapture(event.pointerId)) return;
    const box = slider.getBoundingClientRect();
    move(valueAt(x, (((event.clientX - box.left) / box.width) * WIDTH - left) / (right - left)));
  }

  function step(event: KeyboardEvent) {
    const share = STEPS[event.key];
    if (!share) return;
    event.preventDefault();
    const to = valueAt(x, shareOf(x, value) + share);
    move(to === value && x.integer ? valueAt(x, shareOf(x, Math.max(x.from, value + Math.sign(share)))) : to);
  }

  return (
    <>
      <div
        class="slider"
        role="slider"
        tabIndex={0}
        aria-label={label}
        aria-valuemin={x.from}
        aria-valuemax={x.to}
        aria-valuenow={value}
        aria-valuetext={shortNumber(value)}
        onPointerDown={follow}
        onPointerMove={follow}
        onKeyDown={step}
      >
        <svg viewBox={`0 0 ${WIDTH} ${HEIGHT}`} aria-hidden="true">
          <rect class="frame" x={left} y={top} width={right - left} height={bottom - top} />
          {[...x.ticks].map(([tick, text]) => (
            <g key={tick} transform={`translate(${across(tick)} ${bottom})`}>
              <path class="tick" d="M0 0v4" />
              <text y={17}>{text}</text>
            </g>
          ))}
          {[...y.ticks].map(([tick, text]) => (
            <g key={tick} transform={`translate(${left} ${up(tick)})`}>
              <path class="tick" d="M0 0h-4" />
              <text class="end" x={-8} y={4}>
                {text}
              </text>
            </g>
          ))}
          <text x={(left + right) / 2} y={HEIGHT - 4}>
            {label}
          </text>
          {curve.target !== undefined && <path class="guide" d={`M${left} ${up(curve.target)}H${right}`} />}
          <path class="guide" d={`M${across(chosen)} ${top}V${bottom}`} />
          <polyline points={points.join(' ')} />
          <path class="stem" d={`M${at} ${top}V${bottom}`} />
          <circle cx={at} cy={height} r={8} />
          <text class="value" x={Math.min(at, WIDTH - 36)} y={top - 7}>
            {shortNumber(value)}
          </text>
        </svg>
      </div>
      <p class="help">
        Drag the dot, or use the arrow keys. The curve is {curve.label}, and the dashed line is the rule's
        choice, {shortNumber(chosen)}.
      </p>
    </>
  );
}
