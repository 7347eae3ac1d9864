export type Callable = (...parameters: unknown[]) => unknown;
