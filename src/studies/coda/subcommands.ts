export const codaSubcommands = {
  'coda-q': async () => (await import('./terminal/coda-q')).addCodaQ,
};
