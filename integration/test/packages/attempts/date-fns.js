import { getWeek } from "date-fns/getWeek";
import { setDefaultOptions } from "date-fns/setDefaultOptions";

setDefaultOptions({ weekStartsOn: 1, firstWeekContainsDate: 4 });

export const job = () => getWeek(new Date(2021, 0, 3));
