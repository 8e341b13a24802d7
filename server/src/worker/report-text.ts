/** A report in the format asked for. Only a report job loads this. */
import { latexReport } from '../report/latex/report';
import { markdownReport } from '../report/markdown';
import { readSteps } from '../solve/step-log';
import { fileError } from './failure';
import type { ReportJob } from './jobs';

export function reportText({ path, format, title, solved, presentation }: ReportJob): Iterable<string> {
  const report = { title, result: solved.result, steps: readSteps(solved.log), presentation };
  switch (format) {
    case 'markdown':
      return markdownReport(report);
    case 'latex':
      return latexReport(report);
    case 'html':
      throw fileError('write', path, 'this build has no page report');
  }
}
