import { DateTime } from "luxon";

const start = DateTime.fromISO("2024-02-28T12:00", { zone: "utc" });

export const job = () => start.plus({ days: 2 });
export const show = (end) => [end instanceof DateTime, end.toISO()];
