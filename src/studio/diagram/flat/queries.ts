export const flatQueries = {};
