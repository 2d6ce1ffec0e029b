export const mechanismsSubcommands = {
  mechanism: async () => (await import('./terminal')).addMechanism,
};
