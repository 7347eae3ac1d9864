import initSqlJs from "sql.js";

const SQL = await initSqlJs();
const db = new SQL.Database();
db.run("CREATE TABLE t (n); INSERT INTO t VALUES (2), (5)");

export const job = () => db.exec("SELECT sum(n) FROM t")[0].values;
