import workerpool from "workerpool";
import * as tasks from "../tasks.js";

workerpool.worker({
  stampedWords(input) {
    const words = tasks.stampedWords(input);
    return new workerpool.Transfer(words, [words.buffer]);
  },
});
