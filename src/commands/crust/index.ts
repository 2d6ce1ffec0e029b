export const crustCommands = {};
