export const relocationSubcommands = {
  relocate: async () => (await import('./terminal')).addRelocate,
};
