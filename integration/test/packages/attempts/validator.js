import validator from "validator";

console.assert(validator.isEmail("a@example.com"));

export const input = ["a@example.com", "nope"];
export const job = (list) => list.map((each) => validator.isEmail(each));
