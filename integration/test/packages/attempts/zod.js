import { z } from "zod";

const User = z.object({ name: z.string().min(2), age: z.number().int(), role: z.enum(["admin", "guest"]) });

export const input = [
  { name: "Al", age: 3, role: "admin" },
  { name: "A", age: 3.5 },
];
export const job = (rows) => rows.map((row) => User.safeParse(row).error?.issues.map(({ message }) => message) ?? "ok");
