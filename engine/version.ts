/** Part of every run's id. Raise it whenever any request's numbers change. */
export const ENGINE_VERSION = "1.1.1";
