import MarkdownIt from "markdown-it";

const md = new MarkdownIt({ linkify: true });
md.disable("emphasis");

export const input = "*see* example.com";
export const job = (text) => md.render(text);
