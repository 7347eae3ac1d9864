/** What the scheduler calls for a job that is flagged as a source's. Set by `../source/calls.ts`. */
import type { RecordAddress } from "../memory/addresses.ts";

export const sourceHooks = {} as {
  /** On the thread that is about to run the job. Says whether to call its handler. */
  begin: (source: RecordAddress) => boolean;
  /** After the job has given up its queue, whether or not it ran. Called without the lock. */
  end: (source: RecordAddress) => void;
  /** On the source's home, for a watch that another thread has sent there. */
  alerted: (source: RecordAddress) => void;
};
