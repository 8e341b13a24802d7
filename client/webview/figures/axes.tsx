import type { VNode } from 'preact';
import type { Phrase } from '../../../server/src/protocol';
import { shareOf, type Fraction, type Range } from '../exact';
import { ticksFor, type Ticks } from '../geometry/axis';
import { SvgPhrase } from '../text/svg-phrase';
import { elided, raised } from '../text/numbers';

/** Where the data lie in a drawing, in its own units. */
export interface Box {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Axis {
  readonly range: Range;
  readonly title: Phrase;
  /** The most intervals between ticks. */
  readonly parts: number;
  readonly whole: boolean;
}

const hundredths = (value: number): number => Math.round(value * 100) / 100;

export function across(value: Fraction, range: Range, box: Box): number {
  return hundredths(box.left + shareOf(value, range) * box.width);
}

export function down(value: Fraction, range: Range, box: Box): number {
  return hundredths(box.top + (1 - shareOf(value, range)) * box.height);
}

/** Says what the ticks' numbers are, where they are not the values themselves. */
function titleOf(title: Phrase, { offset, exponent }: Ticks): Phrase {
  const shifted = offset
    ? [...title, offset.s < 0n ? ' + ' : ' − ', elided(offset.abs().toFraction())]
    : title;
  return exponent === undefined ? shifted : [...shifted, `, in units of 10${raised(exponent)}`];
}

export function Axes({ box, x, y }: { box: Box; x: Axis; y: Axis }): VNode {
  const { left, top, width, height } = box;
  const [right, bottom] = [left + width, top + height];
  const yTicks = ticksFor(y.range, y.parts, y.whole);
  const dense = ticksFor(x.range, x.parts, x.whole);
  const isCrowded = dense.marks.some(({ text }) => text.length * 9 > width / dense.marks.length);
  const xTicks = isCrowded ? ticksFor(x.range, Math.ceil(x.parts / 2), x.whole) : dense;
  const xs = xTicks.marks.map(({ value }) => across(value, x.range, box));
  const ys = yTicks.marks.map(({ value }) => down(value, y.range, box));
  return (
    <g>
      <path
        class="grid"
        d={[...xs.map((at) => `M${at} ${top}V${bottom}`), ...ys.map((at) => `M${left} ${at}H${right}`)].join(
          '',
        )}
      />
      <rect class="edge" x={left} y={top} width={width} height={height} />
      {xTicks.marks.map(({ text }, k) => (
        <text key={k} class="tick middle" x={xs[k]} y={bottom + 15}>
          {text}
        </text>
      ))}
      {yTicks.marks.map(({ text }, k) => (
        <text key={k} class="tick end" x={left - 5} y={ys[k] + 4}>
          {text}
        </text>
      ))}
      <text class="end" x={right} y={bottom + 31}>
        <SvgPhrase phrase={titleOf(x.title, xTicks)} />
      </text>
      <text x={left - 14} y={top - 8}>
        <SvgPhrase phrase={titleOf(y.title, yTicks)} />
      </text>
    </g>
  );
}
