import { Piscina } from "piscina";
import * as tasks from "../tasks.js";

export const stampedWords = (input) => Piscina.move(tasks.stampedWords(input));
