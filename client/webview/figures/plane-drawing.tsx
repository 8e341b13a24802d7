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
import { alongLine, aroundSpot, labelPlacer, transformOf, widthOf, type Place } from './labels';
import { along, arrow, dots, fringe, moved, outline, stroke, towards, unit, type Spot } from './strokes';

const BOX: Box = { left: 42, top: 22, width: 282, height: 258 };
const LABELLED_LINES = 40;
const LONGEST_LABEL = 18;
const LABEL_ORDER: readonly SceneLine['role'][] = ['current', 'level', 'row', 'earlier', 'bound'];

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

interface LabelsProps {
  readonly lines: readonly (SceneLine & { readonly spots: readonly Spot[]; readonly outward: Spot })[];
  /** Other strokes to keep clear of. */
  readonly marks: readonly (readonly Spot[])[];
  readonly point?: { readonly spot: Spot; readonly text: string };
  readonly level?: string;
}

/** The most telling labels choose their places first. */
function Labels({ lines, marks, point, level }: LabelsProps): VNode {
  const labelled = LABEL_ORDER.flatMap((role) =>
    lines.filter((line) => line.role === role).slice(0, LABELLED_LINES),
  );
  const place = labelPlacer(BOX, [...labelled.map(({ spots }) => spots), ...marks]);
  const label = (ink: string, phrase: Phrase, places: readonly Place[]): VNode | undefined => {
    // An earlier cut goes unnamed rather than have its name on another line.
    const found = place(places, ink === 'of-earlier' ? 0 : Infinity);
    return (
      found && (
        <text class={`label middle ${ink}`} y={4} transform={transformOf(found)}>
          <SvgPhrase phrase={phrase} longestName={Infinity} />
        </text>
      )
    );
  };
  const labels = [point && label('of-point', [point.text], aroundSpot(point.spot, widthOf(point.text)))];
  // An equation's two sides, and a bent cut's pieces, share one label.
  const done = new Set<string>();
  for (const { role, name, spots, outward } of labelled) {
    const text = role === 'level' ? level : name && elided(name, LONGEST_LABEL);
    if (!text || done.has(`${role} ${name}`)) continue;
    done.add(`${role} ${name}`);
    labels.push(
      label(
        `of-${role}`,
        [{ name: text }],
        alongLine(spots, outward, widthOf(text), role === 'current' ? 6 : 2),
      ),
    );
  }
  return <>{labels}</>;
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

  const move = here && there && [here, moved(there, towards(there, here), 4)];
  const uphill = lines.flatMap(({ role, spots, outward }) =>
    role === 'level'
      ? [0.25, 0.75].map((share) => [along(spots, share), moved(along(spots, share), outward, -15)])
      : [],
  );
  const marks = [...uphill, ...(move ? [move] : []), ...(here ? [[here, here]] : [])];
  const pointLabel = point && here && { spot: here, text: pointText(point, numbers) };

  return (
    <svg class="drawing plane" viewBox="0 0 332 316" role="img" aria-label={description}>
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
      {uphill.map(([from, to]) => (
        <path class="uphill" d={arrow(from, to)} />
      ))}
      {move && <path class="move" d={arrow(move[0], move[1])} />}
      {here && <circle class="point" cx={here[0]} cy={here[1]} r={5.5} />}
      <Labels {...{ lines, marks, level }} point={pointLabel} />
    </svg>
  );
}
