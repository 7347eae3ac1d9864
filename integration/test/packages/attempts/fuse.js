import Fuse from "fuse.js";

const fuse = new Fuse([{ title: "Old Man's War" }, { title: "The Lock Artist" }], { keys: ["title"] });

export const job = () => fuse.search("lok").map(({ item }) => item.title);
