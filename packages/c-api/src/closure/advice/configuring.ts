/** Tells by their names the calls that change a library's settings from those that only use it. */
import type { Statement } from "../syntax/index.ts";

const ORDINARY =
  /^((log|info|warn|warning|error|debug|trace|fatal|verbose|silly|notice|success|print|println|write|emit|send|assert|expect|ok|fail|equal|throws|rejects|test|it|describe|before|after|close|end|destroy|dispose|exit|listen|on|once|off|flush|time|then|catch|forEach|each|sleep|dispatch)(?![a-z])|(not|deep|strict)\w*Equal$|\$$|perThread$|onEveryThread$)/;
const CONFIGURING =
  /^(set|use|extend|register|unregister|config|configure|init|initialize|initialise|setup|install|add|define|enable|disable|load|update|locale|lang|mixin|plugin|seed|options|defaults|override|patch|apply|assign|reset|remove|delete|clear|push|unshift|alias|import|provide)(?![a-z])/;

export function isOrdinary({ calls }: Statement): boolean {
  return calls.length > 0 && ORDINARY.test(calls[0]);
}

export function isConfiguring({ role, calls }: Statement): boolean {
  return role === "assigned" || calls.some((name) => CONFIGURING.test(name));
}
