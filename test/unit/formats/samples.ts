import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { formatOfFileName, readModelBytes } from '../../../server/src/formats/read';
import { usableModel } from '../../../server/src/model/model';

export const FOLDER = join(__dirname, '../../cases/formats');

const TOUR =
  'NAME: square\nTYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 0 3\n3 4 3\n4 4 0\nEOF\n';
const MATRIX =
  'TYPE: ATSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 1 5\n5 0 1\n1 5 0\nFIXED_EDGES_SECTION\n1 2\n-1\n';

const files: [string, Buffer][] = [
  ...readdirSync(FOLDER)
    .filter((name) => formatOfFileName(name))
    .map((name): [string, Buffer] => [name, readFileSync(join(FOLDER, name))]),
  ['square.tsp', Buffer.from(TOUR)],
  ['one-way.atsp', Buffer.from(MATRIX)],
];

/** Every sample file, sound or not. */
export const SAMPLES = files.map(([name, bytes]) => {
  const reading = readModelBytes(name, bytes);
  return {
    name,
    bytes,
    format: formatOfFileName(name)!,
    text: reading.text,
    reading,
    model: usableModel(reading),
  };
});

export const SOUND_SAMPLES = SAMPLES.filter(({ model }) => model);

const SCRAPS = [
  ..."\n \t:;,+-*^[]<>=\\/$.'01e",
  ...[
    '\nend\n',
    '\nst\n',
    '\nbin ',
    ' free',
    'inf',
    '1e30',
    '1e99999',
    '/*',
    '*/',
    '->',
    'int ',
    '\0',
    '\uD800',
  ],
  ...['\nRHS\n', '\nENDATA\n', '\nOBJSENSE\n', " 'MARKER' ", '\nEOF\n', '-1', '__proto__', 'constructor'],
];

/** A sample with a few pieces cut out, put in or moved. */
export function mangledSample(samples = SAMPLES) {
  const edit = fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.oneof(fc.constant(''), fc.constantFrom(...SCRAPS), fc.nat()),
  );
  return fc
    .tuple(fc.constantFrom(...samples), fc.array(fc.noBias(edit), { minLength: 1, maxLength: 4 }))
    .map(([{ format, text }, edits]) => ({
      format,
      text: edits.reduce((now, [place, length, scrap]) => {
        const at = place % (now.length + 1);
        const inserted = typeof scrap === 'string' ? scrap : text.slice(scrap % text.length).slice(0, 20);
        return now.slice(0, at) + inserted + now.slice(at + (length % 3 === 0 ? 0 : length));
      }, text),
    }));
}
