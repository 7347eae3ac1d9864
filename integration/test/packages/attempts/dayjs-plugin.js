import dayjs from "dayjs";
import advancedFormat from "dayjs/plugin/advancedFormat.js";

dayjs.extend(advancedFormat);

export const job = () => dayjs("2024-03-05").format("Do [of] Q");
