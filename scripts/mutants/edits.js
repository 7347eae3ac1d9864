/** Changes to a source text. In a pattern, white space is free, and `…` stands for as little as possible. */

function toSource(pattern) {
  const escape = (text) => text.replace(/[.*+?^${}()|[\]\\]/g, "\\$&");
  const tokens = pattern.match(/\w+|\S/g).map((token) => (token === "…" ? "[^]*?" : escape(token)));
  return tokens.join("\\s*");
}

function findOnce(text, pattern) {
  const matches = [...text.matchAll(new RegExp(toSource(pattern), "g"))];
  if (matches.length !== 1) throw new Error(`${matches.length} places match: ${pattern}`);
  const [{ 0: found, index }] = matches;
  return { found, before: text.slice(0, index), after: text.slice(index + found.length) };
}

export const replace = (pattern, replacement) => (text) => {
  const { before, after } = findOnce(text, pattern);
  return before + replacement + after;
};

export const drop = (pattern) => replace(pattern, pattern.endsWith(";") ? ";" : "");

/** Puts the statement that matches `pattern` just after a later one. */
export const moveAfter = (pattern, later) => (text) => {
  const { before, found, after } = findOnce(text, pattern);
  const target = findOnce(after, later);
  return before + target.before + target.found + found + target.after;
};

/** Confines an edit to one function or method, which ends at the first brace that is indented as its head is. */
export const within = (name, edit) => (text) => {
  const body = new RegExp(String.raw`^( *)(?:export )?(?:function |get )?${name}\([^;]*?\{$[^]*?^\1\}`, "m");
  if (!body.test(text)) throw new Error(`There is no function ${name}`);
  return text.replace(body, (found) => edit(found));
};
