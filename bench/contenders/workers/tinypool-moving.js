import { Tinypool } from "tinypool";
import * as tasks from "../tasks.js";

export const stampedWords = (input) => Tinypool.move(tasks.stampedWords(input));
