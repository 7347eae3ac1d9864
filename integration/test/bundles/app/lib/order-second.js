globalThis.order.push("second");
