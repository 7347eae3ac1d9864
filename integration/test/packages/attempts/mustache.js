import Mustache from "mustache";

Mustache.tags = ["<%", "%>"];

export const job = () => Mustache.render("<% a %> {{a}}", { a: 1 });
