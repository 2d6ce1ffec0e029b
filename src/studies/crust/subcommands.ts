export const crustSubcommands = {
  moho: async () => (await import('./terminal')).addMoho,
};
