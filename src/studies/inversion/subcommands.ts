export const inversionSubcommands = {
  invert: async () => (await import('./terminal/invert')).addInvert,
  grid: async () => (await import('./terminal/grid')).addGrid,
};
