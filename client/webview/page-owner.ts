/** Answers the panel from the data inlined in a page report. */
import {
  DEFAULT_OPTIONS,
  sketchOf,
  type FromPanel,
  type PageData,
  type ToPanel,
} from '../../server/src/protocol';
import type { Owner } from './owner';

const RUN = 1;

function download(name: string, svg: string): void {
  const link = document.createElement('a');
  link.href = `data:image/svg+xml;charset=utf-8,${encodeURIComponent(svg)}`;
  link.download = name;
  link.click();
}

function answersTo(message: FromPanel, data: PageData): ToPanel[] {
  const { name, reply, presentation, steps } = data;
  switch (message.kind) {
    case 'ready':
      return [
        { kind: 'presentation', presentation },
        { kind: 'solving', run: RUN, source: { uri: name, name, options: DEFAULT_OPTIONS, fingerprint: '' } },
        { kind: 'reply', run: RUN, reply, sketches: steps.map(({ step }) => sketchOf(step)) },
      ];
    case 'need-outlines': {
      const outlines = steps.slice(message.from, message.to).map(({ step }) => step);
      return [{ kind: 'outlines', run: RUN, from: message.from, outlines }];
    }
    case 'need-view': {
      const { step, wordings } = steps[message.index];
      const wording = wordings[message.presentation.layout] ?? wordings[presentation.layout];
      return wording ? [{ ...message, kind: 'view', view: { ...wording, step } }] : [];
    }
    default:
      return [];
  }
}

export function pageOwner(data: PageData): Owner {
  let receive: (message: ToPanel) => void;
  return {
    modelText: data.modelText,
    listen: (receiver) => (receive = receiver),
    send(message) {
      if (message.kind === 'save-picture')
        download(`${data.name.replace(/\.[^.]*$/, '')}-${message.name}`, message.svg);
      for (const answer of answersTo(message, data)) receive(answer);
    },
  };
}
