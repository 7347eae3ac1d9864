import { parse, YAMLParseError } from "yaml";

export const input = ["a: [1, 2]", "a: [1"];
export const job = (texts) =>
  texts.map((text) => {
    try {
      return parse(text);
    } catch (error) {
      return error;
    }
  });
export const show = ([good, bad]) => [good, bad instanceof YAMLParseError, bad.code];
