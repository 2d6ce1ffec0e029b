export function addStatus(): void {}
