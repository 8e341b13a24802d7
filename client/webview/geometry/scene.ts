/** Every shape in the picture of one step, exactly and clipped to its frame. */
import type { Change, Inequality } from '../../../server/src/protocol';
import { polygonOf, sidesOfFrame, type Frame } from './frame';
import type { ModelPlane } from './model-plane';
import { orthantsOf, sideIn } from './orthants';
import {
  boundaryIn,
  clip,
  clipAll,
  halfPlane,
  reachOf,
  removedBy,
  squareOf,
  type HalfPlane,
  type Point,
  type Polygon,
} from './plane';

/** A cut, the M row or a branch. */
export interface Restriction {
  readonly name: string;
  readonly inequality: Inequality;
}

/** What a step adds to the model's own lines. */
export interface Stage {
  readonly changes: readonly Change[];
  readonly earlier: readonly Restriction[];
  readonly current?: Restriction;
  readonly point?: Point;
  /** The run only looks for an integer point, so no level line is drawn. */
  readonly withoutObjective?: boolean;
}

export interface SceneLine {
  readonly role: 'bound' | 'row' | 'earlier' | 'current' | 'level';
  readonly name?: string;
  readonly ends: Polygon;
  readonly side: HalfPlane;
}

export interface Scene {
  readonly relaxation: Polygon;
  /** What the restrictions leave, the current one included: a piece for each orthant. */
  readonly remaining: readonly Polygon[];
  /** What the current restriction takes from what the earlier ones left. */
  readonly removed: readonly Polygon[];
  /** These two speak of the whole plane, not only of the frame. */
  readonly removesAny: boolean;
  readonly leavesAny: boolean;
  readonly lines: readonly SceneLine[];
}

/** Older ones still shape the region, but their lines would bury it. */
const EARLIER_LINES = 8;

export function sceneOf(plane: ModelPlane, stage: Stage, frame: Frame): Scene {
  const window = polygonOf(frame);
  const frameSides = sidesOfFrame(frame);
  const modelSides = plane.lines.map(({ side }) => side);
  const lines: SceneLine[] = [];
  const draw = (role: SceneLine['role'], within: Polygon, side?: HalfPlane, name?: string): void => {
    const ends = side ? boundaryIn(within, side) : [];
    if (side && ends.length === 2) lines.push({ role, name, ends, side });
  };
  for (const { side, row } of plane.lines) draw(row === undefined ? 'bound' : 'row', window, side, row);

  const pieces = orthantsOf(plane.names, stage.changes).map((orthant) => {
    const earlier = stage.earlier.map(({ inequality }) => sideIn(orthant, inequality));
    const current = stage.current && sideIn(orthant, stage.current.inequality);
    const pane = clipAll(window, orthant.sides);
    for (let index = Math.max(earlier.length - EARLIER_LINES, 0); index < earlier.length; index++) {
      draw('earlier', pane, earlier[index], stage.earlier[index].name);
    }
    draw('current', pane, current, stage.current?.name);
    // Newest first: the latest cuts are the deepest, so most of the others then cost only a test.
    const sides = [...orthant.sides, ...modelSides, ...earlier.filter((side) => !!side).reverse()];
    const before = clipAll(
      squareOf(reachOf([...sides, ...frameSides, ...(current ? [current] : [])])),
      sides,
    );
    return current
      ? { remaining: clip(before, current), removed: removedBy(before, current) }
      : { remaining: before, removed: [] };
  });

  if (stage.point && !stage.withoutObjective) {
    const { x, y } = plane.uphill;
    draw('level', window, halfPlane(x, y, '>=', x.mul(stage.point.x).add(y.mul(stage.point.y))));
  }
  const inView = (polygons: Polygon[]): Polygon[] =>
    polygons.map((polygon) => clipAll(polygon, frameSides)).filter((polygon) => polygon.length > 0);
  return {
    relaxation: clipAll(window, modelSides),
    remaining: inView(pieces.map(({ remaining }) => remaining)),
    removed: inView(pieces.map(({ removed }) => removed)),
    removesAny: pieces.some(({ removed }) => removed.length > 0),
    leavesAny: pieces.some(({ remaining }) => remaining.length > 0),
    lines,
  };
}
