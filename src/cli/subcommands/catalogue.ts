export function addCatalogue(): void {}
