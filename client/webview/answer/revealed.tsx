import type { ComponentChildren, VNode } from 'preact';
import type { Span } from '../../../server/src/protocol';
import { useReveal } from '../context';

/** Something of the model's, which a click shows in the editor. In a report it is plain text. */
export function Revealed({ span, children }: { span: Span; children: ComponentChildren }): VNode {
  const reveal = useReveal();
  if (!reveal) return <span>{children}</span>;
  return (
    <button type="button" class="revealed" title="Show in the editor" onClick={() => reveal(span)}>
      {children}
    </button>
  );
}
