export const paperCommands = {};
