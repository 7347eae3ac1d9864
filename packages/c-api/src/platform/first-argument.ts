/** The main script, as a rule. It is read as gcdjs loads, since a program may go on to change its arguments. */
export const firstArgument: string = process.argv.at(1) ?? "";
