import hljs from "highlight.js/lib/core";
import json from "highlight.js/lib/languages/json";

hljs.registerLanguage("json", json);

export const job = () => hljs.highlight('{"a":1}', { language: "json" }).value;
