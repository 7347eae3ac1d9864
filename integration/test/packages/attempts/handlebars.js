import Handlebars from "handlebars";

Handlebars.registerHelper("loud", (text) => text.toUpperCase());
const template = Handlebars.compile("{{loud name}}!");

export const input = { name: "ada" };
export const job = (data) => template(data);
