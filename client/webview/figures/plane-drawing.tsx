/** Draws a scene. Exact coordinates become the drawing's own here, and nowhere before. */
import type { VNode } from 'preact';
import type { NumberStyle, Phrase } from '../../../server/src/protocol';
import { fraction, shareOf, ZERO } from '../exact';
import { inFrame, TICK_PARTS, type Frame } from '../geometry/frame';
import type { Lattice } from '../geometry/lattice';
import type { ModelPlane } from '../geometry/model-plane';
import { samePoint, type HalfPlane, type Point, type Polygon } from '../geometry/plane';
import type { Scene, SceneLine } from '../geometry/scene';
import { brief, elided } from '../text/numbers';
import { SvgPhrase } from '../text/svg-phrase';
import { across, Axes, down, type Box } from './axes';
import { alongLine, aroundSpot, labelPlacer, widthOf } from './labels';
import { along, arrow, dots, fringe, moved, outline, stroke, towards, unit, type Spot } from './strokes';

const BOX: Box = { left: 44, top: 24, width: 320, height: 290 };
const LABELLED_LINES = 40;
const LONGEST_LABEL = 18;
const LABEL_ORDER: readonly SceneLine['role'][] = ['current', 'row', 'level', 'earlier'];

export interface PlaneDrawingProps {
  readonly plane: ModelPlane;
  readonly frame: Frame;
  readonly scene: Scene;
  readonly lattice: Lattice;
  readonly point?: Point;
  /** Where the step takes the point. */
  readonly next?: Point;
  /** The level line's label. */
  readonly level?: string;
  readonly numbers: NumberStyle;
  readonly description: string;
}

export function pointText({ x, y }: Point, numbers: NumberStyle): string {
  return `(${brief(x.toFraction(), numbers)}, ${brief(y.toFraction(), numbers)})`;
}

/** The drawing's direction out of a half-plane, at right angles to its boundary as drawn. */
function outwardOf({ a, b }: HalfPlane, { x, y }: Frame): Spot {
  const dx = x.high.sub(x.low).mul(fraction(a, BigInt(BOX.width)));
  const dy = y.high.sub(y.low).mul(fraction(-b, BigInt(BOX.height)));
  const size = { low: ZERO, high: dx.abs().add(dy.abs()) };
  return unit([shareOf(dx, size), shareOf(dy, size)]);
}

/** Pieces with no area are drawn as thick strokes, unless they are only the seams of larger ones. */
function Pieces({ ink, pieces }: { ink: string; pieces: readonly (readonly Spot[])[] }): VNode {
  const hasArea = pieces.some((piece) => piece.length > 2);
  return <path class={hasArea ? ink : `${ink} flat`} d={pieces.map(outline).join('')} />;
}

export function PlaneDrawing(props: PlaneDrawingProps): VNode {
  const { plane, frame, scene, lattice, point, next, level, numbers, description } = props;
  const spotOf = ({ x, y }: Point): Spot => [across(x, frame.x, BOX), down(y, frame.y, BOX)];
  const spotsOf = (polygon: Polygon): Spot[] => polygon.map(spotOf);
  const lines = scene.lines.map((line) => ({
    ...line,
    spots: spotsOf(line.ends),
    outward: outwardOf(line.side, frame),
  }));
  const here = point && inFrame(point, frame) ? spotOf(point) : undefined;
  const there = point && next && inFrame(next, frame) && !samePoint(point, next) ? spotOf(next) : undefined;
  const removed = scene.removed.map(spotsOf);
  const dotRadius =
    lattice.kind === 'points' && lattice.inside.length + lattice.outside.length > 500 ? 1.5 : 2.6;

  const place = labelPlacer(
    BOX,
    lines.slice(0, LABELLED_LINES).map(({ spots }) => spots),
  );
  const label = (ink: string, phrase: Phrase, centre?: Spot): VNode | undefined =>
    centre && (
      <text class={`label middle ${ink}`} x={centre[0]} y={centre[1] + 4}>
        <SvgPhrase phrase={phrase} />
      </text>
    );
  const labels: (VNode | undefined)[] = [];
  if (point && here) {
    const text = pointText(point, numbers);
    const width = widthOf(text.length) * 0.85;
    place([here], 14);
    labels.push(label('of-point', [text], place(aroundSpot(here, width), width)));
  }
  for (const role of LABEL_ORDER) {
    for (const line of lines.filter((each) => each.role === role).slice(0, LABELLED_LINES)) {
      const text = role === 'level' ? level : line.name && elided(line.name, LONGEST_LABEL);
      if (!text) continue;
      const width = widthOf(text.length);
      const centre = place(alongLine(line.spots, line.outward, width), width);
      labels.push(label(`of-${role}`, [role === 'level' ? text : { name: text }], centre));
    }
  }

  return (
    <svg class="drawing plane" viewBox="0 0 372 350" role="img" aria-label={description}>
      <Axes
        box={BOX}
        x={{ range: frame.x, title: [{ name: plane.names[0] }], parts: TICK_PARTS, whole: plane.integer[0] }}
        y={{ range: frame.y, title: [{ name: plane.names[1] }], parts: TICK_PARTS, whole: plane.integer[1] }}
      />
      <Pieces ink="relaxation" pieces={[spotsOf(scene.relaxation)]} />
      <Pieces ink="remaining" pieces={scene.remaining.map(spotsOf)} />
      <Pieces ink="removed" pieces={removed} />
      <pattern id="hatch" width="5" height="5" patternUnits="userSpaceOnUse" patternTransform="rotate(35)">
        <path class="hatch" d="M2.5 0V5" />
      </pattern>
      <path fill="url(#hatch)" d={removed.map(outline).join('')} />
      {lines.map(({ role, spots, outward }, index) => (
        <g key={index}>
          <path class={`line ${role}`} d={stroke(spots)} />
          {(role === 'current' || (plane.extent === 'empty' && role !== 'level')) && (
            <path class={`fringe ${role}`} d={fringe(spots, outward)} />
          )}
          {role === 'level' &&
            [0.2, 0.8].map((t) => (
              <path key={t} class="uphill" d={arrow(along(spots, t), moved(along(spots, t), outward, -15))} />
            ))}
        </g>
      ))}
      {lattice.kind === 'points' && (
        <>
          <path class="dots-outside" d={dots(spotsOf(lattice.outside), dotRadius / 2)} />
          <path class="dots-inside" d={dots(spotsOf(lattice.inside), dotRadius)} />
        </>
      )}
      {lattice.kind === 'segments' && (
        <path class="comb" d={lattice.inside.map(spotsOf).map(outline).join('')} />
      )}
      {here && there && <path class="move" d={arrow(here, moved(there, towards(there, here), 4))} />}
      {here && <circle class="point" cx={here[0]} cy={here[1]} r={5.5} />}
      {labels}
    </svg>
  );
}
