import { withPrivateNames } from "../../support/private-key.ts";

/** Gives an object that has a lowered key, and throws for any other, as reading a private name does. */
export function checkBrand(target: unknown, key: string): unknown {
  if (key in (Object(target) as object)) return target;
  throw new TypeError(
    `Cannot use the private member ${withPrivateNames(key)} of an object whose class did not declare it`,
  );
}
