export function addImport(): void {}
export function addExport(): void {}
