/** A typed number, with a decimal point or comma, or null if it is anything else. */
export function parseNumber(typed: string): number | null {
  const plain = typed.trim().replaceAll('−', '-').replace(',', '.');
  const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(plain);
  return isNumber && Number.isFinite(Number(plain)) ? Number(plain) : null;
}
