import * as named from "./markov-words.js";

export * from "./markov-words.js";

declare const api: Omit<typeof named, "default">;
export default api;
