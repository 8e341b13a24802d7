/** The branch-and-bound tree: folding, scrolling and the keyboard. Only the part in view is drawn. */
import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useRef, useState } from 'preact/hooks';
import type { Result } from '../../../server/src/protocol';
import { usePanel } from '../context';
import { clamp, handleKey } from '../controls/keys';
import { layOutTree } from '../geometry/tree-layout';
import { ALWAYS_WHOLE, openAtFirst, pathTo, type SearchTree, type TreeNode } from '../steps/search-tree';
import { Figure } from './figure';
import { LEVEL_HEIGHT, NODE_HEIGHT, nodeWidthOf, TreeDrawing, type DrawnNode } from './tree-drawing';

/** How far beyond the scrolled corner nodes are drawn: more than any screen shows. */
const DRAWN_REACH = { x: 2000, y: 1500 };
const MARGIN = 14;
const GAP = 14;
/** In a wide panel the tree has only the left column. */
const WIDEST_BOX = 780;
/** More nodes than this, shrunk to fit the panel, could not be told apart. */
const FITTED_NODES = 200;

function drawnNodes(root: TreeNode, nodeWidth: number, isOpen: (node: TreeNode) => boolean): DrawnNode[] {
  const xs = new Map<TreeNode | undefined, number>();
  return layOutTree(root, (node) => (isOpen(node) ? node.children : [])).map(({ node, x, depth }) => {
    const middle = MARGIN + nodeWidth / 2 + x * (nodeWidth + GAP);
    xs.set(node, middle);
    return {
      node,
      x: middle,
      y: MARGIN + depth * LEVEL_HEIGHT,
      parentX: xs.get(node.parent),
      isOpen: isOpen(node),
    };
  });
}

function isInReach({ x, y, parentX = x }: DrawnNode, corner: { x: number; y: number }): boolean {
  return (
    Math.abs(y - corner.y) < DRAWN_REACH.y &&
    Math.max(x, parentX) > corner.x - DRAWN_REACH.x &&
    Math.min(x, parentX) < corner.x + DRAWN_REACH.x
  );
}

export function Tree({ tree, result, index }: { tree: SearchTree; result: Result; index: number }): VNode {
  const { dispatch } = usePanel();
  const box = useRef<HTMLDivElement>(null);
  const nodeWidth = useMemo(() => nodeWidthOf(tree, result), [tree]);
  const [open, setOpen] = useState<ReadonlySet<TreeNode>>(() =>
    openAtFirst(tree, (Math.min(innerWidth, WIDEST_BOX) - 3 * MARGIN) / (nodeWidth + GAP)),
  );
  const [corner, setCorner] = useState({ x: 0, y: 0 });
  const [wantsFit, setWantsFit] = useState(false);
  const selected = tree.nodes.get(index) ?? tree.root;
  const path = useMemo(() => new Set(pathTo(selected)), [selected]);
  // The way to the selected node is open while it is selected, and folds again behind it.
  const isOpen = (node: TreeNode): boolean => open.has(node) || (node !== selected && path.has(node));

  const drawn = useMemo(() => drawnNodes(tree.root, nodeWidth, isOpen), [open, path]);
  const canFit = drawn.length <= FITTED_NODES;
  const isFitted = wantsFit && canFit;
  const size = {
    width: drawn.reduce((most, { x }) => Math.max(most, x), 0) + nodeWidth / 2 + MARGIN,
    height: drawn.reduce((most, { y }) => Math.max(most, y), 0) + NODE_HEIGHT + MARGIN,
  };

  useLayoutEffect(() => {
    const element = box.current;
    const at = drawn.find(({ node }) => node === selected);
    if (!element || !at) return;
    const { scrollLeft, scrollTop, clientWidth, clientHeight } = element;
    const reach = Math.min(nodeWidth * 1.3, clientWidth / 2);
    element.scrollLeft = clamp(scrollLeft, at.x + reach - clientWidth, at.x - reach);
    element.scrollTop = clamp(
      scrollTop,
      at.y + LEVEL_HEIGHT + NODE_HEIGHT + MARGIN - clientHeight,
      at.y - LEVEL_HEIGHT - MARGIN,
    );
    setCorner({ x: element.scrollLeft, y: element.scrollTop });
  }, [drawn, isFitted]);

  const select = (node?: TreeNode): void =>
    node && dispatch({ kind: 'choose', choices: { step: node.index } });
  const fold = (node: TreeNode): void => {
    const next = new Set(open);
    if (isOpen(node)) next.delete(node);
    else next.add(node);
    setOpen(next);
    select(node);
  };
  const drawing = (nodes: readonly DrawnNode[]): VNode => (
    <TreeDrawing {...{ result, nodes, size, nodeWidth, path, selected }} onSelect={select} onFold={fold} />
  );

  return (
    <Figure
      name="tree"
      drawing={drawing(drawn)}
      caption="↑ parent · ↓ child · Enter folds"
      tools={
        <>
          {drawn.length < tree.nodes.size && (
            <button type="button" class="quiet" onClick={() => setOpen(new Set(tree.nodes.values()))}>
              Unfold all
            </button>
          )}
          {canFit && (
            <button type="button" class="quiet" onClick={() => setWantsFit(!isFitted)}>
              {isFitted ? 'Zoom in' : 'Zoom out'}
            </button>
          )}
        </>
      }
    >
      <div
        class={`tree-box${isFitted ? ' fitted' : ''}${tree.nodes.size > ALWAYS_WHOLE ? ' steady' : ''}`}
        ref={box}
        role="tree"
        tabIndex={0}
        aria-label="Branch-and-bound tree"
        aria-activedescendant={`node-${selected.index}`}
        onScroll={({ currentTarget }) =>
          setCorner({ x: currentTarget.scrollLeft, y: currentTarget.scrollTop })
        }
        onKeyDown={(event) =>
          handleKey(event, {
            ArrowUp: () => select(selected.parent),
            ArrowDown: () => select(selected.children.at(0)),
            Enter: () => fold(selected),
            ' ': () => fold(selected),
          })
        }
      >
        {drawing(drawn.filter((each) => canFit || each.node === selected || isInReach(each, corner)))}
      </div>
    </Figure>
  );
}
