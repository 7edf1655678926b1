export const canvasQueries = {};
