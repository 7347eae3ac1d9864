import Decimal from "decimal.js";

const rate = new Decimal("0.19");
export const input = { net: new Decimal("10.10") };
export const job = ({ net }) => net.times(rate).plus(net);
export const show = (gross) => [gross instanceof Decimal, gross.toFixed(3)];
