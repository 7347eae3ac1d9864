export interface Price {
  readonly net: number;
}

export function withTax({ net }: Price): number {
  return net + net / 5;
}
