export function addInfo(): void {}
