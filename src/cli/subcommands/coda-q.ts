export function addCodaQ(): void {}
