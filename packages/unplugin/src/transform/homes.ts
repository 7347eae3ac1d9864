/** Guesses by names which closures go home. The runtime decides that by values. */
import { analyseFunction, type FunctionFacts, type Handoff } from "./analyser.ts";

const nameOf = (path: Handoff["callee"]): string => path?.keys.at(-1) ?? path?.variable ?? "";

/** If the runtime comes to another answer, it loads the parser. */
export function seemsToGoHome({ callee, receiver, arguments: others, named }: Handoff): boolean {
  return (
    !named &&
    (/^(dispatch_)?home$/.test(nameOf(callee)) || [receiver, ...others].some((each) => /main/i.test(nameOf(each))))
  );
}

/** Any queue that comes from outside may be the main one. */
function mayGoHome(handoff: Handoff): boolean {
  const { callee, method = "", receiver, arguments: others, named } = handoff;
  const takesQueue = others.length > 0 && (method === "notify" || /^dispatch_(?!apply)/.test(nameOf(callee)));
  const isOfQueue = receiver !== undefined && /sync|execute|after|submit/i.test(method);
  return seemsToGoHome(handoff) || (!named && (takesQueue || isOfQueue));
}

/** Such a closure has to be made in the real scope of its class, which takes the inspector and the text that runs. */
export function maySendPrivateNameHome(source: string, { handoffs }: FunctionFacts): boolean {
  const homes = handoffs.flatMap((each, index) => (mayGoHome(each) ? index : []));
  const facts = homes.length > 0 ? analyseFunction(source, { homes, privateKeys: {} }) : undefined;
  return facts?.homes.some(({ hasPrivateName }) => hasPrivateName) ?? false;
}
