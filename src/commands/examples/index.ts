export const exampleCommands = {};
