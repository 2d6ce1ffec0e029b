/**
 * Shows a new value at once, and puts the old one back if its owner fails to take it, so that a
 * field never shows what was not stored.
 */
export async function change<Value>(
  from: Value,
  to: Value,
  show: (value: Value) => void,
  onchange?: (value: Value) => unknown,
): Promise<void> {
  show(to);
  try {
    await onchange?.(to);
  } catch (error) {
    show(from);
    throw error;
  }
}
