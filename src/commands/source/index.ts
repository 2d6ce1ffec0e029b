export const sourceCommands = {};
