/* eslint-disable @typescript-eslint/no-extraneous-class -- with no methods, only their fields tell them apart */
export class Circle {
  constructor(radius) {
    this.radius = radius;
  }
}

export class Square {
  constructor(side) {
    this.side = side;
  }
}

export class Refusal extends Error {
  constructor() {
    super("no");
    this.name = "Refusal";
  }
}

export const grow = (circle) => circle instanceof Circle && new Circle(circle.radius + 1);
export const square = () => new Square(1);

export function refuse() {
  throw new Refusal();
}
