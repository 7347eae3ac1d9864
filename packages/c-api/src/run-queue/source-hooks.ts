/** What the scheduler calls for a job that is flagged as a source's. Set by `../source/calls.ts`. */
export const sourceHooks = {} as {
  /** On the thread that is about to run the job. Says whether to call its handler. */
  begin: (source: number) => boolean;
  /** After the job has given up its queue, whether or not it ran. Called without the lock. */
  end: (source: number) => void;
  /** On the source's home, for a watch that another thread has sent there. */
  alerted: (source: number) => void;
};
