export const anisotropyCommands = {};
