export const spaced = (text) => [...text].join(" ");
