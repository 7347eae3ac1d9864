import Joi from "joi";

const schema = Joi.object({ port: Joi.number().max(10) });

export const job = () => schema.validate({ port: 11 }).error.message;
