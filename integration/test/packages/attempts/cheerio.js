import * as cheerio from "cheerio/slim";

export const input = '<a href="/x">x</a><a href="/y">y</a>';
export const job = (html) => {
  const query = cheerio.load(html);
  return query("a")
    .toArray()
    .map((link) => query(link).attr("href"));
};
