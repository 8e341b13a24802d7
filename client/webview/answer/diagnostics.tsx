import type { VNode } from 'preact';
import { counted, type LocatedDiagnostic } from '../../../server/src/protocol';
import { Notice } from '../controls/notice';
import { Revealed } from './revealed';

const LISTED = 50;

export function Diagnostics({ diagnostics }: { diagnostics: readonly LocatedDiagnostic[] }): VNode {
  return (
    <>
      {diagnostics.slice(0, LISTED).map(({ severity, span, line, message }) => (
        <Notice icon={severity === 'error' ? 'no' : 'caution'}>
          <span class="unseen">{severity}: </span>
          {span.end > 0 && <Revealed span={span}>Line {line}:</Revealed>} {message}
        </Notice>
      ))}
      {diagnostics.length > LISTED && (
        <p class="aside">…and {counted(diagnostics.length - LISTED, 'other')}.</p>
      )}
    </>
  );
}
