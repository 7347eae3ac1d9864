import "./order-first.js";
import "./order-second.js";

export const order = [...globalThis.order, "last"];
