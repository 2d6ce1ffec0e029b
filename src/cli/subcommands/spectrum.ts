export function addSpectrum(): void {}
