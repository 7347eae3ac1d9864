import { dispatch_sendable } from "@gcdjs/c-api";

export class Account {
  #owner;
  #balance;

  constructor(owner, balance) {
    this.#owner = owner;
    this.#balance = balance;
  }

  describe() {
    return `${this.#owner}: ${this.#balance}`;
  }

  doubled() {
    return new Account(this.#owner, 2 * this.#balance);
  }

  audit() {
    return dispatch_sendable(() => this.#balance);
  }
}
