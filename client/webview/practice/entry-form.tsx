/** Where the student answers the question that is open. */
import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import {
  name,
  num,
  say,
  symbol,
  type Phrase,
  type PracticeState,
  type TableauLayout,
} from '../../../server/src/protocol';
import { usePanel } from '../context';
import { Formula, Text } from '../text/phrase';
import { plainText } from '../text/words';

type Question = NonNullable<PracticeState['question']>;

interface Blank {
  /** Its place among the numbers that are sent. */
  readonly place: number;
  readonly label: string;
  readonly before: Phrase;
  readonly after?: Phrase;
}

/** The cut as an equation with blanks, in the same form as the tableau above it. */
function cutBlanks({ columnLabels }: PracticeState, layout: TableauLayout): Blank[] {
  const terms = columnLabels.slice(1).map(({ text }, k): Blank => {
    const isColumn = layout === 'column';
    return {
      place: k + 1,
      label: `Entry for ${text}`,
      before: !isColumn && k === 0 ? [symbol('s'), ' + '] : ['+ '],
      after: isColumn ? ['(−', name(text), ')'] : [name(text)],
    };
  });
  return layout === 'column'
    ? [{ place: 0, label: 'Constant', before: [symbol('s'), ' = '] }, ...terms]
    : [...terms, { place: 0, label: 'Right-hand side', before: ['= '] }];
}

function blanksOf({ kind }: Question, state: PracticeState, layout: TableauLayout): Blank[] {
  if (kind === 'cut') return cutBlanks(state, layout);
  const before: Phrase =
    kind === 'lambda' ? [symbol('λ'), ' = '] : [kind === 'source-row' ? 'Source row ' : 'Pivot column '];
  return [{ place: 0, label: plainText(before).replace(/[ =]+$/, ''), before }];
}

/** The blanks show the cut's form, and λ is nowhere else on the page by then. */
function promptOf({ kind, prompt }: Question, { chosen }: PracticeState): Phrase {
  if (kind !== 'cut') return [prompt];
  return say`Fill in the cut’s row${chosen.lambda ? say`, for ${symbol('λ')} = ${num(chosen.lambda)}` : ''}.`;
}

export function EntryForm(props: {
  state: PracticeState;
  question: Question;
  onEnter: (entry: string, isShown?: boolean) => void;
}): VNode {
  const { state, question, onEnter } = props;
  const { layout } = usePanel().presentation;
  const [texts, setTexts] = useState<Readonly<Record<number, string>>>({});
  const [showsHint, setShowsHint] = useState(false);
  const blanks = blanksOf(question, state, layout);
  const isNumber = question.kind === 'cut' || question.kind === 'lambda';
  // A space or a comma inside one blank, as in "− 7 / 2" or "0,5", must not split it into several numbers.
  const textAt = (place: number): string =>
    (isNumber ? texts[place].replace(/\s*([-−/])\s*/g, '$1').replace(',', '.') : texts[place]).trim();

  return (
    <form
      onSubmit={(event) => {
        event.preventDefault();
        onEnter(blanks.map((_, place) => textAt(place)).join(' '));
      }}
    >
      <p id="prompt" class="prompt">
        <Text phrase={promptOf(question, state)} />
      </p>
      <div class="blanks">
        {blanks.map(({ place, label, before, after }) => (
          <span key={place}>
            <Formula phrase={before} />
            <input
              type="text"
              required
              autocomplete="off"
              spellcheck={false}
              class={isNumber ? 'math short' : 'math'}
              aria-label={label}
              aria-describedby="prompt"
              value={texts[place] ?? ''}
              onInput={({ currentTarget }) => setTexts((old) => ({ ...old, [place]: currentTarget.value }))}
            />
            {after && <Formula phrase={after} />}
          </span>
        ))}
      </div>
      <div class="tools">
        <button type="submit" class="primary">
          Check
        </button>
        <button type="button" aria-expanded={showsHint} onClick={() => setShowsHint(!showsHint)}>
          Hint
        </button>
        <button type="button" onClick={() => onEnter(question.answer, true)}>
          Show me
        </button>
      </div>
      <p class="hint" role="status">
        {showsHint && question.hint}
      </p>
    </form>
  );
}
