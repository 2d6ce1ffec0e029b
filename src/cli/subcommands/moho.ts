export function addMoho(): void {}
