import MersenneTwister from "mersenne-twister";

const random = new MersenneTwister(7);

export const job = () => {
  random.init_seed(11);
  return [random.random_int(), random.random_int()];
};
