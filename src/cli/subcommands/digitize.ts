export function addDigitize(): void {}
export function addFollow(): void {}
