let rate = 1;

export function setRate(value) {
  rate = value;
}

export const price = (amount) => amount * rate;
