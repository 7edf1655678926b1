export const waveformQueries = {};
