import Decimal from "decimal.js";

Decimal.set({ rounding: Decimal.ROUND_HALF_EVEN });

export const job = () => new Decimal("2.665").toFixed(2);
