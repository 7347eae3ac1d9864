import { buildSchema, graphqlSync } from "graphql";

const schema = buildSchema("type Query { twice(n: Int!): Int }");

export const job = () =>
  JSON.stringify(graphqlSync({ schema, source: "{ twice(n: 4) }", rootValue: { twice: ({ n }) => 2 * n } }));
