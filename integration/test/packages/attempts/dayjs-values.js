import dayjs from "dayjs";

export const input = dayjs("2024-01-31");
export const job = (day) => day.add(1, "month");
export const show = (day) => [day instanceof dayjs, day.format("YYYY-MM-DD")];
