export const typingQueries = {};
