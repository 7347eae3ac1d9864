/** What layers want done before the next block on this thread gives up its queue. None of it may throw. */
export const epilogues: (() => void)[] = [];

export function runEpilogues(): void {
  for (let epilogue = epilogues.shift(); epilogue; epilogue = epilogues.shift()) epilogue();
}
