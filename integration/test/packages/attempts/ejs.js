import ejs from "ejs";

const page = ejs.compile("<% for (const n of list) { %><li><%= n %></li><% } %>");

export const input = { list: ["<a>", 2] };
export const job = (data) => page(data);
