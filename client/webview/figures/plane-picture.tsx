/** The picture of a model with two variables at one step, with a caption that says the same in words. */
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { ObjectiveResult, Result } from '../../../server/src/protocol';
import { usePanel } from '../context';
import { fractionOf } from '../exact';
import { closeFrame, inFrame, wholeFrame } from '../geometry/frame';
import { latticeOf, type Lattice } from '../geometry/lattice';
import { pointOf, type ModelPlane } from '../geometry/model-plane';
import type { Point } from '../geometry/plane';
import { sceneOf, type Scene, type Stage } from '../geometry/scene';
import { brief } from '../text/numbers';
import { objectiveName } from '../text/words';
import { Figure, Key } from './figure';
import { PlaneDrawing, pointText } from './plane-drawing';

interface PlanePictureProps {
  readonly name: string;
  readonly result: Result;
  readonly plane: ModelPlane;
  readonly stage: Stage;
  readonly next?: Point;
  /** What the stage's current restriction is called. */
  readonly noun?: 'cut' | 'M row' | 'branch';
}

function valueAt({ terms = [], constant }: ObjectiveResult, { x, y }: Point): string {
  return terms
    .reduce(
      (sum, [variable, cost]) => sum.add(fractionOf(cost).mul(variable === 0 ? x : y)),
      fractionOf(constant),
    )
    .toFraction();
}

/** What the eye might miss or misread. */
function remarksOn({ plane, stage, noun }: PlanePictureProps, scene: Scene, lattice: Lattice): string[] {
  const remarks: [boolean, string][] = [
    [plane.extent === 'empty', 'No point satisfies every row; the fringes mark the forbidden sides.'],
    [plane.extent !== 'empty' && !scene.leavesAny, 'Nothing is left of the region.'],
    [plane.extent === 'unbounded', 'The model’s region is unbounded.'],
    [!!stage.current && scene.leavesAny && !scene.removesAny, `This ${noun} takes nothing from the region.`],
    [lattice.kind === 'too-dense', 'The integer points are too dense to draw at this scale.'],
    [
      stage.changes.some(({ kind }) => kind === 'split') && (!!stage.current || stage.earlier.length > 0),
      'A cut in the two parts of a free variable bends where that variable is zero.',
    ],
  ];
  return remarks.flatMap(([applies, remark]) => (applies ? [remark] : []));
}

export function PlanePicture(props: PlanePictureProps): VNode {
  const { name, result, plane, stage, next, noun } = props;
  const { numbers } = usePanel().presentation;
  const [zoom, setZoom] = useState<'whole' | 'close'>('whole');
  const { point } = stage;
  const { frame, scene, lattice } = useMemo(() => {
    const values = result.variables.flatMap(({ value }) => value ?? []);
    const whole = wholeFrame(plane, values.length === 2 ? [pointOf(values)] : [], point ? [point] : []);
    const wholeScene = sceneOf(plane, stage, whole);
    const frame = zoom === 'close' && point ? closeFrame(whole, point, wholeScene.removed.flat()) : whole;
    const scene = frame === whole ? wholeScene : sceneOf(plane, stage, frame);
    const sides = plane.lines.map(({ side }) => side);
    return { frame, scene, lattice: latticeOf(frame, plane.integer, sides) };
  }, [plane, stage, zoom]);

  const level =
    point && `${objectiveName(result)} = ${brief(valueAt(result.goal, point), numbers)}`.replace('= ≈', '≈ ');
  const remarks = remarksOn(props, scene, lattice);
  if (point && !inFrame(point, frame))
    remarks.push(`The point ${pointText(point, numbers)} is outside the picture.`);
  const description = [
    `The region in ${plane.names.join(' and ')}.`,
    ...(point ? [`The current point is ${pointText(point, numbers)}, with ${level}.`] : []),
    ...(scene.removesAny ? [`The ${noun} ${stage.current?.name} removes a piece of it.`] : []),
    ...remarks,
  ].join(' ');

  return (
    <Figure
      name={name}
      drawing={
        <PlaneDrawing {...{ plane, frame, scene, lattice, point, next, level, numbers, description }} />
      }
      tools={
        point && (
          <button type="button" class="quiet" onClick={() => setZoom(zoom === 'whole' ? 'close' : 'whole')}>
            {zoom === 'whole' ? 'Zoom in' : 'Zoom out'}
          </button>
        )
      }
      remarks={remarks.join(' ')}
      caption={
        <>
          {point && <Key sample={<circle class="point" cx={11} cy={6} r={4.5} />}>point</Key>}
          {scene.lines.some(({ role }) => role === 'level') && (
            <Key sample={<path class="line level" d="M0 6H22" />}>objective</Key>
          )}
          {scene.removesAny && (
            <Key sample={<path class="removed sample" d="M1 1H21V11H1ZM4 11l5-10M9 11l5-10M14 11l5-10" />}>
              {noun === 'branch' ? 'left out' : 'cut off'}
            </Key>
          )}
        </>
      }
    />
  );
}
