/** A report in the format asked for. Only a report job loads this. */
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { latexReport } from '../report/latex/report';
import { markdownReport } from '../report/markdown';
import { pageReport } from '../report/page';
import { readSteps } from '../solve/step-log';
import type { ReportJob } from './jobs';

export function reportText({ format, title, solved, modelText, presentation }: ReportJob): Iterable<string> {
  const report = { title, result: solved.result, steps: readSteps(solved.log), presentation };
  switch (format) {
    case 'markdown':
      return markdownReport(report);
    case 'latex':
      return latexReport(report);
    case 'html': {
      const { log, ...reply } = solved;
      const bundled = (file: string): string => readFileSync(join(__dirname, file), 'utf8');
      const assets = { script: bundled('webview.js'), style: bundled('webview.css') };
      const stepsFrom = (from: number) => readSteps(log, from);
      return [pageReport({ name: title, modelText, reply, stepsFrom, presentation, assets })];
    }
  }
}
