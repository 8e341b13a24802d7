/** A tour on its map, or as a ring where the cities have no coordinates. */
import type { VNode } from 'preact';
import { num, type TourResult } from '../../../server/src/protocol';
import { elided } from '../text/numbers';
import { SvgPhrase } from '../text/svg-phrase';
import type { Box } from './axes';
import { Figure, Key } from './figure';
import { aroundSpot, beside, labelPlacer, transformOf, widthOf } from './labels';
import { along, arrow, moved, outline, towards, type Spot } from './strokes';

const BOX: Box = { left: 0, top: 0, width: 380, height: 290 };
const MAP_MARGIN = 26;
const RING_RADIUS = 112;
const CENTRE: Spot = [BOX.width / 2, BOX.height / 2];
const LONGEST_CITY = 12;
/** Past these many cities, names and then lengths would cover the route. */
const [NAMED_CITIES, RING_CITIES] = [80, 24];

/** To one scale on both axes, with y upwards. */
function onMap(coordinates: readonly Spot[]): Spot[] {
  const [xs, ys] = [0, 1].map((axis) => {
    const values = coordinates.map((point) => point[axis]);
    const [low, high] = [values.reduce((a, b) => Math.min(a, b)), values.reduce((a, b) => Math.max(a, b))];
    return { middle: (low + high) / 2, length: high - low };
  });
  const stretch =
    Math.max(xs.length / (BOX.width - 2 * MAP_MARGIN), ys.length / (BOX.height - 2 * MAP_MARGIN)) || 1;
  return coordinates.map(([x, y]) => [
    CENTRE[0] + (x - xs.middle) / stretch,
    CENTRE[1] - (y - ys.middle) / stretch,
  ]);
}

function onRing(count: number): Spot[] {
  return Array.from({ length: count }, (_, k) => {
    const angle = (2 * Math.PI * k) / count;
    return moved(CENTRE, [Math.sin(angle), -Math.cos(angle)], RING_RADIUS);
  });
}

export function Tour({ tour }: { tour: TourResult }): VNode | null {
  const { cities, route, legs, coordinates } = tour;
  if (!coordinates && route.length > RING_CITIES) return null;
  const stops = coordinates ? onMap(route.map((city) => coordinates[city])) : onRing(route.length);
  const stretches = stops.map((stop, k) => [stop, stops[(k + 1) % stops.length]]);
  const isNamed = route.length <= NAMED_CITIES;
  const place = labelPlacer(BOX, isNamed ? stretches : []);
  const label = (k: number): VNode | undefined => {
    const text = elided(cities[route[k]], LONGEST_CITY);
    const width = widthOf(text);
    const outward = beside(stops[k], towards(CENTRE, stops[k]), width, 8);
    const found = place([...(coordinates ? [] : [outward]), ...aroundSpot(stops[k], width)]);
    return (
      found && (
        <text
          class={coordinates ? 'label middle small' : 'label middle'}
          y={4}
          transform={transformOf(found)}
        >
          {text}
        </text>
      )
    );
  };

  const drawing = (
    <svg
      class={coordinates ? 'drawing map' : 'drawing'}
      viewBox={`0 0 ${BOX.width} ${BOX.height}`}
      role="img"
      aria-label={`The tour through ${route.length} cities, from ${cities[route[0]]}. The table of legs gives its order.`}
    >
      <path class="route" d={outline(stops)} />
      {stretches.slice(0, route.length <= RING_CITIES ? undefined : 1).map((ends, k) => (
        <path key={k} class="route" d={arrow(ends[0], along(ends, 0.56))} />
      ))}
      {!coordinates &&
        stretches.map((ends, k) => {
          const middle = along(ends, 0.5);
          const [x, y] = beside(middle, towards(middle, CENTRE), widthOf(legs[k]), 5).centre;
          return (
            <text key={k} class="tick middle" x={x} y={y + 4}>
              <SvgPhrase phrase={[num(legs[k])]} />
            </text>
          );
        })}
      {stops.map(([x, y], k) => (
        <circle
          key={k}
          class={k === 0 ? 'point' : 'city'}
          cx={x}
          cy={y}
          r={k === 0 ? 5.5 : route.length <= RING_CITIES ? 3 : 1.8}
        />
      ))}
      {isNamed && stops.map((_, k) => label(k))}
    </svg>
  );
  const start = <Key sample={<circle class="point" cx={11} cy={6} r={4.5} />}>start</Key>;
  return (
    <Figure
      name="tour"
      drawing={drawing}
      caption={start}
      remarks={
        coordinates ? undefined : 'The ring gives the order and each leg’s length. It is not to scale.'
      }
    />
  );
}
