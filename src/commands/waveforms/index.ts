export const waveformCommands = {};
