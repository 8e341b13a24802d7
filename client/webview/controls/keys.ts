/** Runs the action for an unmodified key, if there is one, and keeps the key from doing anything else. */
export function handleKey(
  event: KeyboardEvent,
  actions: Readonly<Partial<Record<string, () => void>>>,
): void {
  const action = actions[event.key];
  if (!action || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  event.stopPropagation();
  action();
}

export function clamp(value: number, least: number, most: number): number {
  return Math.max(Math.min(value, most), least);
}
