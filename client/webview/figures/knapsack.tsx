/** A knapsack's compartments, each a bar that its items fill. */
import type { VNode } from 'preact';
import { name, num, say, type Exact, type KnapsackResult, type Result } from '../../../server/src/protocol';
import { fractionOf, shareOf, ZERO } from '../exact';
import { SvgPhrase } from '../text/svg-phrase';
import { plainText } from '../text/words';
import { Figure, Key } from './figure';
import { widthOf } from './labels';

const [WIDTH, ROW_HEIGHT, BAR_TOP, BAR_HEIGHT] = [350, 56, 20, 26];
const BAR_WIDTH = WIDTH - 2;
const DRAWN_COMPARTMENTS = 30;
const TINTS = 6;
const KEYED_ITEMS = 12;

type Compartment = KnapsackResult['compartments'][number];

/** The compartments with these amounts of the items, in this order. Undefined where the rows were not sent. */
export function filledWith(
  { compartments }: KnapsackResult,
  result: Result,
  amounts: readonly (readonly [variable: number, amount: Exact])[],
): Compartment[] | undefined {
  if (compartments.some(({ row }) => !result.rows[row].terms)) return undefined;
  return compartments.map(({ row, capacity }) => {
    const weights = new Map(result.rows[row].terms);
    const takes = amounts
      .filter(([variable, amount]) => amount !== '0' && weights.has(variable))
      .map(
        ([variable, amount]) =>
          [
            variable,
            fractionOf(weights.get(variable) ?? '0')
              .abs()
              .mul(fractionOf(amount)),
          ] as const,
      );
    const used = takes.reduce((sum, [, take]) => sum.add(take), ZERO).toFraction();
    return { row, capacity, used, contents: takes.map(([variable, take]) => [variable, take.toFraction()]) };
  });
}

/** "tent" for take[tent]; but a numbered member keeps its family, since a bare number would read as an amount. */
function itemName({ variables }: Result, variable: number): string {
  const { name: full } = variables[variable];
  return /\[(\p{L}.*)\]$/u.exec(full)?.[1] ?? full;
}

function Bar({
  compartment,
  result,
  tintOf,
}: {
  compartment: Compartment;
  result: Result;
  tintOf: Map<number, number>;
}): VNode {
  const { row, capacity, used, contents } = compartment;
  const range = { low: ZERO, high: fractionOf(capacity) };
  let filled = ZERO;
  const edge = (): number => 1 + (capacity === '0' ? 0 : shareOf(filled, range) * BAR_WIDTH);
  const pieces = contents.map(([variable, take]) => {
    const left = edge();
    filled = filled.add(fractionOf(take));
    return { variable, take, left, width: edge() - left };
  });
  return (
    <>
      <text x={1} y={14}>
        <SvgPhrase phrase={[name(result.rows[row].name)]} />
      </text>
      <text class="end" x={WIDTH - 1} y={14}>
        <SvgPhrase phrase={say`${num(used)} of ${num(capacity)} used`} />
      </text>
      {pieces.map(({ variable, take, left, width }) => {
        const item = name(itemName(result, variable));
        const label = [say`${item}: ${num(take)}`, [item]].find(
          (phrase) => widthOf(plainText(phrase)) + 4 <= width,
        );
        return (
          <g key={variable}>
            <title>{plainText(say`${item} takes ${num(take)}`)}</title>
            <rect
              class={`item tint-${tintOf.get(variable)}${width < 3 ? ' thin' : ''}`}
              x={left}
              y={BAR_TOP}
              width={width}
              height={BAR_HEIGHT}
            />
            {label && (
              <text class="middle" x={left + width / 2} y={BAR_TOP + 17}>
                <SvgPhrase phrase={label} />
              </text>
            )}
          </g>
        );
      })}
      <rect class="vessel" x={1} y={BAR_TOP} width={BAR_WIDTH} height={BAR_HEIGHT} />
    </>
  );
}

export function Knapsack(props: {
  name: string;
  compartments: readonly Compartment[];
  result: Result;
}): VNode {
  const { compartments, result } = props;
  const drawn = compartments.slice(0, DRAWN_COMPARTMENTS);
  const items = new Set(drawn.flatMap(({ contents }) => contents.map(([variable]) => variable)));
  const tintOf = new Map([...items].map((variable, k) => [variable, k % TINTS]));
  const description = drawn
    .map(({ row, used, capacity }) => `${result.rows[row].name}: ${used} of ${capacity} used`)
    .join('; ');
  const drawing = (
    <svg
      class="drawing knapsack"
      viewBox={`0 0 ${WIDTH} ${drawn.length * ROW_HEIGHT - 6}`}
      role="img"
      aria-label={description}
    >
      {drawn.map((compartment, k) => (
        <g key={k} transform={`translate(0 ${k * ROW_HEIGHT})`}>
          <Bar {...{ compartment, result, tintOf }} />
        </g>
      ))}
    </svg>
  );
  const keys =
    items.size <= KEYED_ITEMS &&
    [...items].map((variable) => (
      <Key
        key={variable}
        sample={<rect class={`item tint-${tintOf.get(variable)}`} x={1} y={1} width={20} height={10} />}
      >
        {itemName(result, variable)}
      </Key>
    ));
  const remarks =
    drawn.length < compartments.length
      ? `These are the first ${drawn.length} of ${compartments.length} compartments.`
      : undefined;
  return <Figure name={props.name} drawing={drawing} caption={keys} remarks={remarks} />;
}
