export function addSplit(): void {}
