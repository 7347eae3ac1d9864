import Papa from "papaparse";

const options = { header: true, dynamicTyping: true };

export const input = "a,b\n1,x";
export const job = (text) => Papa.parse(text, options).data;
