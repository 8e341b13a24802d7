/** The frame around every drawing: its caption, its tools and Save SVG. */
import { render, type ComponentChildren, type VNode } from 'preact';
import type { NumberStyle } from '../../../server/src/protocol';
import { NumberStyleContext, usePanel } from '../context';

const KEPT_STYLES = [
  'fill',
  'fill-opacity',
  'stroke',
  'stroke-width',
  'stroke-opacity',
  'stroke-dasharray',
  'stroke-linecap',
  'stroke-linejoin',
  'paint-order',
  'font-family',
  'font-size',
  'font-style',
  'font-weight',
  'text-anchor',
];

/** A file that needs no style sheet: black on white, whatever the theme, since it is meant for paper. */
function svgFile(drawing: VNode, numbers: NumberStyle): string {
  const paper = document.body.appendChild(document.createElement('div'));
  paper.className = 'paper';
  render(<NumberStyleContext.Provider value={numbers}>{drawing}</NumberStyleContext.Provider>, paper);
  const [original, ...parts] = Array.from(paper.querySelectorAll('svg, svg *'));
  const copy = original.cloneNode(true) as SVGSVGElement;
  const copies = [copy, ...Array.from(copy.querySelectorAll('*'))];
  [original, ...parts].forEach((element, index) => {
    const own = getComputedStyle(element);
    const inherited =
      index > 0 && element.parentElement ? getComputedStyle(element.parentElement) : undefined;
    for (const property of KEPT_STYLES) {
      const value = own.getPropertyValue(property);
      if (value !== inherited?.getPropertyValue(property)) copies[index].setAttribute(property, value);
    }
    copies[index].removeAttribute('class');
  });
  render(null, paper);
  paper.remove();
  const { width, height } = copy.viewBox.baseVal;
  const background = document.createElementNS('http://www.w3.org/2000/svg', 'path');
  background.setAttribute('d', `M0 0H${width}V${height}H0Z`);
  background.setAttribute('fill', 'white');
  copy.prepend(background);
  copy.setAttribute('width', String(width));
  copy.setAttribute('height', String(height));
  return `<?xml version="1.0" encoding="UTF-8"?>\n${new XMLSerializer().serializeToString(copy)}\n`;
}

interface FigureProps {
  /** For the file's name, such as "step-3". */
  readonly name: string;
  readonly drawing: VNode;
  /** What stands on the screen, where that is not just the drawing. */
  readonly children?: ComponentChildren;
  readonly caption?: ComponentChildren;
  readonly tools?: ComponentChildren;
  readonly remarks?: string;
}

export function Figure({ name, drawing, children, caption, tools, remarks }: FigureProps): VNode {
  const { owner, presentation } = usePanel();
  const save = (): void =>
    owner.send({ kind: 'save-picture', name: `${name}.svg`, svg: svgFile(drawing, presentation.numbers) });
  return (
    <figure>
      {children ?? drawing}
      <figcaption>
        <div class="caption">{caption}</div>
        <div class="tools">
          {tools}
          <button type="button" class="quiet" onClick={save}>
            Save SVG
          </button>
        </div>
        {remarks && <p>{remarks}</p>}
      </figcaption>
    </figure>
  );
}

/** One entry of a caption: a sample of a drawing's ink, and what it means. */
export function Key({ sample, children }: { sample: VNode; children: ComponentChildren }): VNode {
  return (
    <span class="key">
      <svg class="drawing" viewBox="0 0 22 12" aria-hidden="true">
        {sample}
      </svg>
      <span>{children}</span>
    </span>
  );
}
