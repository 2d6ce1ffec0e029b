export const digitizeCommands = {};
