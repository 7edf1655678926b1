export const hardwareQueries = {};
