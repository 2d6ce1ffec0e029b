export function addPick(): void {}
