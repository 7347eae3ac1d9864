import MiniSearch from "minisearch";

const index = new MiniSearch({ fields: ["text"] });
for (const text of ["red fox", "red hen", "blue jay"]) index.add({ id: text, text });

export const job = () => index.search("re", { prefix: true }).map(({ id }) => id);
