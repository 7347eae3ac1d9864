/** In code that travels, a `#private` name is lowered to an ordinary key (`closure/syntax/classes.ts`). */

export const PRIVATE_PREFIX = "$private$";

export function isPrivateKey(key: PropertyKey): key is string {
  return typeof key === "string" && key.startsWith(PRIVATE_PREFIX);
}

/** A text with each lowered key in it as the user wrote it, with its `#`. */
export function withPrivateNames(text: string): string {
  return text.replace(/\$private\$([\p{ID_Continue}$]+)\$\w+/gu, "#$1");
}
