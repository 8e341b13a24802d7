import type { VNode } from 'preact';
import { name, num, say, type Phrase, type Result } from '../../../server/src/protocol';
import type { SearchTree, TreeNode } from '../steps/search-tree';
import { elided, grouped } from '../text/numbers';
import { SvgPhrase } from '../text/svg-phrase';
import { branchPhrase, nodeEndPhrase, objectiveName } from '../text/words';
import { widthOf } from './labels';

export const NODE_HEIGHT = 40;
export const LEVEL_HEIGHT = 84;
const LONGEST_NAME = 20;
const LEAST_WIDTH = 108;

export interface DrawnNode {
  readonly node: TreeNode;
  /** The middle of its top edge, and of its parent's. */
  readonly x: number;
  readonly y: number;
  readonly parentX?: number;
  readonly isOpen: boolean;
}

interface TreeDrawingProps {
  readonly result: Result;
  readonly nodes: readonly DrawnNode[];
  readonly size: { readonly width: number; readonly height: number };
  readonly nodeWidth: number;
  readonly path: ReadonlySet<TreeNode>;
  readonly selected: TreeNode;
  readonly onSelect: (node: TreeNode) => void;
  readonly onFold: (node: TreeNode) => void;
}

/** Wide enough for the longest name that is branched on. */
export function nodeWidthOf({ nodes }: SearchTree, { variables }: Result): number {
  let width = LEAST_WIDTH;
  for (const { step } of nodes.values()) {
    if (step.branchVariable === undefined) continue;
    const text = `branch on ${elided(variables[step.branchVariable].name, LONGEST_NAME)}`;
    width = Math.max(width, Math.round(widthOf(text)));
  }
  return width;
}

function valuePhrase({ step }: TreeNode, result: Result): Phrase {
  if (step.lpValue === undefined) return [step.end === 'infeasible' ? 'no point' : 'no bound'];
  const objective = objectiveName(result);
  return say`${objective.length <= 2 ? say`${name(objective)} =` : 'LP value'} ${num(step.lpValue)}`;
}

/** It breaks off where the branch's label stands. */
function edgeTo({ x, y, parentX }: DrawnNode): string {
  return parentX === undefined
    ? ''
    : `M${parentX} ${y - LEVEL_HEIGHT + NODE_HEIGHT}v16H${x}v6M${x} ${y - 5}V${y}`;
}

/** A screen reader names a node by these same words, in this order. */
function Card({ drawn, tree }: { drawn: DrawnNode; tree: TreeDrawingProps }): VNode {
  const { node, x, y, isOpen } = drawn;
  const { step } = node;
  const { result, nodeWidth, selected, onSelect } = tree;
  const isOptimum =
    result.status === 'optimal' && step.end === 'integer' && step.lpValue === result.objective;
  const badgeWidth = 9 + 6 * String(step.id).length;
  const line = (phrase: Phrase, at: number, ink = ''): VNode => (
    <text class={`middle ${ink}`} y={at}>
      <SvgPhrase phrase={phrase} longestName={LONGEST_NAME} />
    </text>
  );
  return (
    <g
      id={`node-${node.index}`}
      class={`node ${step.end}${isOptimum ? ' optimum' : ''}`}
      transform={`translate(${x} ${y})`}
      role="treeitem"
      aria-level={step.depth + 1}
      aria-selected={node === selected}
      aria-expanded={node.descendants > 0 ? isOpen : undefined}
      onClick={() => onSelect(node)}
    >
      <rect class="card" x={-nodeWidth / 2} width={nodeWidth} height={NODE_HEIGHT} rx={5} />
      <rect class="badge" x={-nodeWidth / 2 - 5} y={-7} width={badgeWidth} height={14} rx={7} />
      <text class="badge-text middle" x={(badgeWidth - nodeWidth) / 2 - 5} y={3.5}>
        {step.id}
      </text>{' '}
      {step.branch && line(branchPhrase(step.branch, result), -9)} {line(valuePhrase(node, result), 17)}{' '}
      {line(isOptimum ? ['integer, optimal'] : nodeEndPhrase(step, result), 31, 'outcome')}
    </g>
  );
}

/** For the mouse. The keyboard folds the selected node. */
function FoldHandle({ drawn, onFold }: { drawn: DrawnNode; onFold: (node: TreeNode) => void }): VNode {
  const { node, x, y, isOpen } = drawn;
  const text = isOpen ? '−' : `+${grouped(node.descendants)}`;
  const width = 8 + 7 * text.length;
  return (
    <g class="fold" transform={`translate(${x} ${y + NODE_HEIGHT})`} onClick={() => onFold(node)}>
      <rect x={-width / 2} y={-4} width={width} height={14} rx={7} />
      <text class="middle" y={7}>
        {text}
      </text>
    </g>
  );
}

export function TreeDrawing(props: TreeDrawingProps): VNode {
  const { nodes, size, path, onFold } = props;
  const onPath = nodes.filter(({ node }) => path.has(node));
  return (
    <svg class="drawing tree" {...size} viewBox={`0 0 ${size.width} ${size.height}`} role="none">
      <path class="branch" d={nodes.map(edgeTo).join('')} />
      <path class="branch on-path" d={onPath.map(edgeTo).join('')} />
      {nodes.map((drawn) => (
        <Card key={drawn.node.index} drawn={drawn} tree={props} />
      ))}
      <g aria-hidden="true">
        {nodes.map(
          (drawn) =>
            drawn.node.descendants > 0 && <FoldHandle key={drawn.node.index} drawn={drawn} onFold={onFold} />,
        )}
      </g>
    </svg>
  );
}
