/**
 * The kinds of address in the arena, so that one cannot be passed for another. The brand is optional, as addresses are
 * read from plain words: any number can become one kind, but then stays that kind. It costs nothing at run time.
 */
type Address<Kind extends string> = number & { readonly addressOf?: Kind };

export type JobAddress = Address<"job">;
/** Of a queue, a group, a source or any other dispatch object. */
export type RecordAddress = Address<"record">;
export type PayloadAddress = Address<"payload">;
export type LoopAddress = Address<"loop">;
