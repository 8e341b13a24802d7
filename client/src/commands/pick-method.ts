/** "Solve ILP With Method…": each method in a line, and why one does not apply to this model. */
import { CancellationTokenSource, QuickPickItemKind, window, type QuickPickItem, type Uri } from 'vscode';
import { METHOD_SUMMARIES, type MethodChoice, type MethodOffer } from '../../../server/src/protocol';
import { showMessage } from '../messages';
import { fileName, referenceTo } from '../models';
import { showFirstError } from '../reveal';
import type { Server } from '../server';

interface MethodItem extends QuickPickItem {
  readonly offer?: MethodOffer;
}

export async function pickMethod(server: Server, uri: Uri): Promise<MethodChoice | undefined> {
  const model = await referenceTo(uri);
  // It ends the reading of a large model when the list is closed, and closes the list when the model has errors.
  const abandon = new CancellationTokenSource();
  const items = server.request('ilp/methods', { model }, abandon.token).then((reply) => {
    if (reply.kind === 'offers') return itemsOf(reply.offers);
    if (!abandon.token.isCancellationRequested) void showFirstError(model, reply.diagnostics);
    abandon.cancel();
    return [];
  });
  const options = { title: `Solve ${fileName(uri)} with…`, matchOnDescription: true };
  const { offer } = (await window.showQuickPick(items, options, abandon.token)) ?? {};
  abandon.cancel();
  if (offer?.refusal === undefined) return offer?.method;
  void showMessage('warning', offer.refusal);
  return undefined;
}

function itemsOf(offers: readonly MethodOffer[]): MethodItem[] {
  const applying = offers
    .filter(({ refusal }) => refusal === undefined)
    .map((offer) => ({ offer, label: offer.method, detail: METHOD_SUMMARIES[offer.method] }));
  const refused = offers
    .filter(({ refusal }) => refusal !== undefined)
    .map((offer) => ({
      offer,
      label: `$(circle-slash) ${offer.method}`,
      description: METHOD_SUMMARIES[offer.method],
      detail: offer.refusal,
    }));
  return [...applying, { label: 'not for this model', kind: QuickPickItemKind.Separator }, ...refused];
}
