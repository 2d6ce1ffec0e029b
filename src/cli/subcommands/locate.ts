export function addLocate(): void {}
