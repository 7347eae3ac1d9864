import { invalidArgument } from "../support/errors.ts";

/** The value of an environment variable that holds an integer, or undefined if it is unset or empty. */
export function integerFromEnvironment(name: string, least: number, most: number): number | undefined {
  const text = process.env[name]?.trim();
  if (!text) return undefined;
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw invalidArgument("The environment", name, `an integer from ${least} to ${most}`, text);
}
