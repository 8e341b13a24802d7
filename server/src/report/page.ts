/** The HTML report: the panel's own bundle with a solve inlined. It is one file, and asks for no other. */
import { createHash } from 'node:crypto';
import {
  PAGE_DATA_ID,
  type PageData,
  type PageStep,
  type Presentation,
  type Result,
  type SolveReply,
  type Step,
} from '../protocol';
import { viewStep } from './view-step';

/** Of the steps' JSON, and of the model's text. A browser takes seconds to open much more. */
export const MAX_PAGE_STEP_CHARACTERS = 20_000_000;
export const MAX_PAGE_MODEL_CHARACTERS = 1_000_000;

export interface Page {
  /** The model's file name. */
  readonly name: string;
  readonly modelText: string;
  readonly reply: Extract<SolveReply, { kind: 'solved' }>;
  /** The steps from index `from` on. */
  readonly stepsFrom: (from: number) => Iterable<Step>;
  readonly presentation: Presentation;
  /** The texts of dist/webview.js and dist/webview.css. */
  readonly assets: { readonly script: string; readonly style: string };
}

function pageStepOf(step: Step, result: Result, presentation: Presentation): PageStep {
  const layouts = 'tableau' in step ? (['column', 'row'] as const) : [presentation.layout];
  const wordings = layouts.map((layout) => {
    const { title, tableau, reasons } = viewStep(step, result, { ...presentation, layout });
    return [layout, { title, tableau, reasons }] as const;
  });
  return { step, wordings: Object.fromEntries(wordings) };
}

/** The steps that fit, and the last one in any case, since it says how the run ended. */
function keptSteps({ reply: { result }, stepsFrom, presentation }: Page): PageStep[] {
  const kept: PageStep[] = [];
  let characters = 0;
  for (const step of stepsFrom(0)) {
    const worded = pageStepOf(step, result, presentation);
    characters += JSON.stringify(worded).length;
    if (characters > MAX_PAGE_STEP_CHARACTERS) {
      return [
        ...kept,
        ...[...stepsFrom(result.stepCount - 1)].map((last) => pageStepOf(last, result, presentation)),
      ];
    }
    kept.push(worded);
  }
  return kept;
}

function dataOf(page: Page): PageData {
  const { name, modelText, reply, presentation } = page;
  const steps = keptSteps(page);
  const { stepCount, stepsOmitted, notes } = reply.result;
  const dropped = stepCount - steps.length;
  const note = `A page holds about ${MAX_PAGE_STEP_CHARACTERS / 1e6} MB of steps, so this one has the first ${steps.length - 1} and the last.`;
  const result = {
    ...reply.result,
    stepCount: steps.length,
    stepsOmitted: stepsOmitted + dropped,
    notes: dropped > 0 ? [...notes, note] : notes,
  };
  const isCut = modelText.length > MAX_PAGE_MODEL_CHARACTERS;
  const shownText = isCut
    ? `${modelText.slice(0, MAX_PAGE_MODEL_CHARACTERS)}\n\n… The rest of the file is too long for a page.`
    : modelText;
  return { name, modelText: shownText, reply: { ...reply, result }, presentation, steps };
}

function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

/** A source for the page's policy that admits exactly this script or style sheet. */
function admitting(text: string): string {
  return `'sha256-${createHash('sha256').update(text).digest('base64')}'`;
}

export function pageReport(page: Page): string {
  const { script, style } = page.assets;
  // With no "<" in it, no name can end the element or open a comment.
  const data = JSON.stringify(dataOf(page)).replaceAll('<', '\\u003c');
  return `<!doctype html>
<html lang="en" class="report">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; script-src ${admitting(script)}; style-src ${admitting(style)}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escaped(page.name)} – Gomory ILP</title>
<style>${style}</style>
</head>
<body>
<noscript>This report needs JavaScript to show its steps. It uses no network.</noscript>
<div id="root"></div>
<script type="application/json" id="${PAGE_DATA_ID}">${data}</script>
<script>${script}</script>
</body>
</html>
`;
}
