export const anisotropySubcommands = {
  split: async () => (await import('./terminal')).addSplit,
};
