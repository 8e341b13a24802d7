import type { ComponentChildren, VNode } from 'preact';
import { Icon, type IconName } from './icon';

export function Notice({ icon, children }: { icon: IconName; children: ComponentChildren }): VNode {
  return (
    <div class={`notice notice-${icon}`}>
      <Icon name={icon} />
      <div class="notice-text">{children}</div>
    </div>
  );
}
