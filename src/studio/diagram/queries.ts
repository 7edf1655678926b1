export const diagramQueries = {};
