import dayjs from "dayjs";
import "dayjs/locale/de.js";

export const job = () => dayjs("2024-03-05").locale("de").format("dddd, D. MMMM");
