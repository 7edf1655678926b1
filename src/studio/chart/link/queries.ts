export const linkQueries = {};
