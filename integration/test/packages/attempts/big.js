import Big from "big.js";

Big.DP = 3;

export const job = () => new Big(2).div(3).toString();
