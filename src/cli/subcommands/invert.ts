export function addInvert(): void {}
