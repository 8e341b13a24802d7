/** The one place where steps are worded. Each kind has its function under steps/. */
import type { Presentation, Result, Step, StepView, TableauLayout } from '../protocol';
import { viewAllIntegerCut } from './steps/all-integer';
import { viewEnd } from './steps/end';
import { viewFractionalCut } from './steps/fractional';
import { viewGeneration, viewGreedyChoice, viewGreedyOrder } from './steps/heuristics';
import { viewNode } from './steps/node';
import { viewPivot } from './steps/pivot';
import { viewAbandoned, viewEngineCut, viewEnumeration, viewSearch } from './steps/search';
import { viewMRow, viewSetup } from './steps/start';
import type { Wording } from './steps/words';

/** Numbers stay exact in a view: whoever typesets it turns them into decimals. */
export function viewStep(step: Step, result: Result, { layout }: Presentation): StepView {
  return { step, ...wordStep(step, result, layout) };
}

function wordStep(step: Step, result: Result, layout: TableauLayout): Wording {
  switch (step.kind) {
    case 'setup':
      return viewSetup(step, layout);
    case 'm-row':
      return viewMRow(step, result, layout);
    case 'cut':
      if (step.method === 'all-integer') return viewAllIntegerCut(step, result, layout);
      return step.method === 'fractional'
        ? viewFractionalCut(step, result, layout)
        : viewEngineCut(step, result);
    case 'pivot':
      return viewPivot(step, result, layout);
    case 'end':
      return viewEnd(step, result, layout);
    case 'node':
      return viewNode(step, result);
    case 'search':
      return viewSearch(step, result);
    case 'enumeration':
      return viewEnumeration(step, result);
    case 'greedy-order':
      return viewGreedyOrder(step, result);
    case 'greedy-choice':
      return viewGreedyChoice(step, result);
    case 'generation':
      return viewGeneration(step);
    case 'abandoned':
      return viewAbandoned(step);
  }
}
