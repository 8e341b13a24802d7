/** A worker thread: it takes one assignment and replies once. */
import { parentPort } from 'node:worker_threads';
import { failureOf } from './failure';
import { handle } from './handlers';
import type { Assignment, FromWorker } from './messages';

const post = (message: FromWorker): void => parentPort?.postMessage(message);

parentPort?.once('message', (assignment: Assignment) => {
  void handle(assignment, (standing) => post({ kind: 'standing', standing }))
    .catch(failureOf)
    .then((reply) => post({ kind: 'reply', reply }));
});
