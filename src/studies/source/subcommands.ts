export const sourceSubcommands = {
  spectrum: async () => (await import('./terminal/spectrum')).addSpectrum,
};
