import moment from "moment";
import "moment/locale/fr.js";

moment.locale("en");

export const job = () => [moment("2024-03-05").format("MMMM"), moment("2024-03-05").locale("fr").format("MMMM")];
