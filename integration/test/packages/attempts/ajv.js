import Ajv from "ajv";

const ajv = new Ajv({ allErrors: true });
const validate = ajv.compile({ type: "object", properties: { n: { type: "integer" } }, required: ["n", "m"] });

export const input = { n: "x" };
export const job = (value) => (validate(value) ? [] : validate.errors.map(({ message }) => message));
