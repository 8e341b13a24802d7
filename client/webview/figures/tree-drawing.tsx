import type { VNode } from 'preact';
import { counted, name, num, say, type Phrase, type Result } from '../../../server/src/protocol';
import type { SearchTree, TreeNode } from '../steps/search-tree';
import { elided, grouped } from '../text/numbers';
import { SvgPhrase } from '../text/svg-phrase';
import { branchPhrase, nodeEndPhrase, objectiveName, plainText } from '../text/words';
import { widthOf } from './labels';

export const NODE_HEIGHT = 40;
export const LEVEL_HEIGHT = 84;
const LONGEST_NAME = 20;
const LEAST_WIDTH = 108;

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

function valuePhrase({ step }: TreeNode, result: Result): Phrase {
  if (step.lpValue === undefined) return [step.end === 'infeasible' ? 'no point' : 'no bound'];
  const objective = objectiveName(result);
  return say`${objective.length <= 2 ? say`${name(objective)} =` : 'LP value'} ${num(step.lpValue)}`;
}

function isOptimum({ step }: TreeNode, { status, objective }: Result): boolean {
  return status === 'optimal' && step.end === 'integer' && step.lpValue === objective;
}

function endPhrase(node: TreeNode, result: Result): Phrase {
  return isOptimum(node, result) ? ['integer, optimal'] : nodeEndPhrase(node.step, result);
}

function spokenName({ node, isOpen }: DrawnNode, result: Result): string {
  const { id, branch } = node.step;
  const phrases = [
    branch ? branchPhrase(branch, result) : ['the root'],
    valuePhrase(node, result),
    endPhrase(node, result),
  ];
  const folded = isOpen || node.descendants === 0 ? '' : `, ${counted(node.descendants, 'node')} folded`;
  return `Node ${id}: ${phrases.map(plainText).join(', ')}${folded}`;
}

function Edge({
  drawn,
  result,
  isOnPath,
}: {
  drawn: DrawnNode;
  result: Result;
  isOnPath: boolean;
}): VNode | null {
  const { node, x, y, parentX } = drawn;
  if (parentX === undefined || !node.step.branch) return null;
  const label = branchPhrase(node.step.branch, result);
  return (
    <g aria-hidden="true">
      <path
        class={isOnPath ? 'branch on-path' : 'branch'}
        d={`M${parentX} ${y - LEVEL_HEIGHT + NODE_HEIGHT}v16H${x}v6M${x} ${y - 5}V${y}`}
      />
      <text class="middle" x={x} y={y - 9}>
        <SvgPhrase phrase={label} longestName={LONGEST_NAME} />
      </text>
    </g>
  );
}

export function TreeDrawing({
  result,
  nodes,
  size,
  nodeWidth,
  path,
  selected,
  onSelect,
  onFold,
}: TreeDrawingProps): VNode {
  return (
    <svg class="drawing tree" {...size} viewBox={`0 0 ${size.width} ${size.height}`} role="none">
      {nodes.map((drawn) => (
        <Edge key={drawn.node.index} drawn={drawn} result={result} isOnPath={path.has(drawn.node)} />
      ))}
      {nodes.map((drawn) => {
        const { node, x, y, isOpen } = drawn;
        const foldText = isOpen ? '−' : `+${grouped(node.descendants)}`;
        const foldWidth = 8 + 7 * foldText.length;
        const number = String(node.step.id);
        return (
          <g
            key={node.index}
            id={`node-${node.index}`}
            class={`node ${node.step.end}${isOptimum(node, result) ? ' optimum' : ''}`}
            transform={`translate(${x} ${y})`}
            role="treeitem"
            aria-level={node.step.depth + 1}
            aria-selected={node === selected}
            aria-expanded={node.descendants > 0 ? isOpen : undefined}
            aria-label={spokenName(drawn, result)}
            onClick={() => onSelect(node)}
          >
            <rect class="card" x={-nodeWidth / 2} width={nodeWidth} height={NODE_HEIGHT} rx={5} />
            <text class="middle" y={17}>
              <SvgPhrase phrase={valuePhrase(node, result)} />
            </text>
            <text class="middle outcome" y={31}>
              <SvgPhrase phrase={endPhrase(node, result)} longestName={LONGEST_NAME} />
            </text>
            <rect
              class="badge"
              x={-nodeWidth / 2 - 5}
              y={-5}
              width={9 + 6 * number.length}
              height={14}
              rx={7}
            />
            <text class="badge-text middle" x={-nodeWidth / 2 - 0.5 + 3 * number.length} y={5.5}>
              {number}
            </text>
            {node.descendants > 0 && (
              <g
                class="fold"
                onClick={(event) => {
                  event.stopPropagation();
                  onFold(node);
                }}
              >
                <rect x={-foldWidth / 2} y={NODE_HEIGHT - 4} width={foldWidth} height={14} rx={7} />
                <text class="middle" y={NODE_HEIGHT + 7}>
                  {foldText}
                </text>
              </g>
            )}
          </g>
        );
      })}
    </svg>
  );
}
