/** The bound and the best value by step, or a genetic run's best and mean by generation. */
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import type { Sense } from '../../../server/src/protocol';
import { usePanel } from '../context';
import { clamp } from '../controls/keys';
import { fraction, fractionOf, rangeOf, type Range } from '../exact';
import type { Attempt } from '../steps/attempts';
import { levelsThrough, SERIES, type Levels, type SeriesName } from '../steps/series';
import { brief } from '../text/numbers';
import { Axes, down, type Box } from './axes';
import { Figure, Key } from './figure';

const [WIDTH, HEIGHT] = [332, 220];
const BOX: Box = { left: 50, top: 24, width: 270, height: 160 };
const TITLES: Readonly<Record<SeriesName, string>> = { bound: 'bound', best: 'best value', mean: 'mean' };

interface Plot {
  readonly range: Range;
  readonly paths: readonly (readonly [SeriesName, string])[];
}

const xAt = (offset: number, count: number): number => BOX.left + (BOX.width * (offset + 0.5)) / count;

function plotOf(levels: readonly Levels[]): Plot | undefined {
  const changes = SERIES.map((series) =>
    levels.flatMap(({ [series]: text }, offset) =>
      text !== undefined && text !== levels[offset - 1]?.[series]
        ? [{ offset, value: fractionOf(text) }]
        : [],
    ),
  );
  if (changes.every((list) => list.length === 0)) return undefined;
  const { low, high } = rangeOf(changes.flat().map(({ value }) => value));
  const margin = high.equals(low) ? fraction(1n) : high.sub(low).div(12n);
  const range = { low: low.sub(margin), high: high.add(margin) };
  const paths = SERIES.flatMap((series, k) => {
    const moves = changes[k].map(({ offset, value }, nth) => {
      const [x, y] = [xAt(offset, levels.length).toFixed(1), down(value, range, BOX)];
      return nth === 0 ? `M${x} ${y}` : `H${x}V${y}`;
    });
    return moves.length > 0
      ? [[series, `${moves.join('')}H${xAt(levels.length - 1, levels.length)}`] as const]
      : [];
  });
  return { range, paths };
}

export function Chart({
  attempt,
  index,
  sense,
}: {
  attempt: Attempt;
  index: number;
  sense: Sense;
}): VNode | null {
  const { run, dispatch, presentation } = usePanel();
  const levels = useMemo(() => levelsThrough(run.sketches.slice(attempt.from, attempt.to), sense), [attempt]);
  const plot = useMemo(() => plotOf(levels), [levels]);
  if (!plot || levels.length < 3) return null;

  const first = run.sketches[attempt.from];
  const [unit, start] =
    first.kind === 'generation' ? ['generation', first.number] : ['step', attempt.from + 1];
  const steps = {
    low: fraction(BigInt(2 * start - 1), 2n),
    high: fraction(BigInt(2 * (start + levels.length) - 1), 2n),
  };
  const x = xAt(index - attempt.from, levels.length);
  const now = plot.paths.map(([series]) => {
    const value = levels[index - attempt.from][series];
    return {
      series,
      value,
      text: `${TITLES[series]}: ${value ? brief(value, series === 'mean' ? 'decimals' : presentation.numbers) : 'none yet'}`,
    };
  });
  const selectAt = ({ currentTarget, clientX }: MouseEvent): void => {
    const { left, width } = (currentTarget as Element).getBoundingClientRect();
    const offset = Math.floor(((((clientX - left) / width) * WIDTH - BOX.left) / BOX.width) * levels.length);
    dispatch({ kind: 'choose', choices: { step: attempt.from + clamp(offset, 0, levels.length - 1) } });
  };

  const drawing = (
    <svg
      class="drawing chart"
      viewBox={`0 0 ${WIDTH} ${HEIGHT}`}
      role="img"
      aria-label={`The objective by ${unit}. At this one, ${now.map(({ text }) => text).join('; ')}.`}
      onClick={selectAt}
    >
      <Axes
        box={BOX}
        x={{ range: steps, title: [unit], parts: 8, whole: true }}
        y={{ range: plot.range, title: ['objective'], parts: 6, whole: false }}
      />
      <path class="cursor" d={`M${x} ${BOX.top}v${BOX.height}`} />
      {plot.paths.map(([series, path]) => (
        <path key={series} class={`series ${series}`} d={path} />
      ))}
      {now.map(
        ({ series, value }) =>
          value && (
            <circle class={`marker ${series}`} cx={x} cy={down(fractionOf(value), plot.range, BOX)} r={4} />
          ),
      )}
    </svg>
  );
  return (
    <Figure
      name="progress"
      drawing={drawing}
      caption={now.map(({ series, text }) => (
        <Key key={series} sample={<path class={`series ${series}`} d="M0 6H22" />}>
          {text}
        </Key>
      ))}
    />
  );
}
