import { DateTime, Settings } from "luxon";

Settings.defaultZone = "Asia/Tokyo";

export const job = () => DateTime.fromMillis(0).toISO();
