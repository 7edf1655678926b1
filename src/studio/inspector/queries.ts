export const inspectorQueries = {};
