/**
 * Where everything is in the arena. An address is the index of a 32-bit word, and 0 stands for none. The busiest global
 * words, each thread's words and a ring's two ends start 32 words apart, on cache lines of their own; jobs and records
 * are packed. `../run-queue/README.md` says who writes which words.
 */

export const enum Limit {
  /** The most that the arena can have. */
  ArenaBytes = 1 << 30,
  /** The main thread and 255 pool threads, so that a thread's index fits a byte. */
  Threads = 256,
  SlabWords = 1 << 14,
  RingCapacity = 1 << 14,
  /** Priorities, from user-interactive (0) to background (4). */
  Levels = 5,
  NameBuckets = 1 << 14,
  /** The slots of the table of shapes, and the size of each. */
  Shapes = 512,
  ShapeWords = 64,
  Shards = 1 << 8,
  /** One for each run queue. */
  LeafLocks = 2 * Levels,
  /** The words from one shard or leaf lock to the next. */
  LockSpacing = 32,
}

export const enum Global {
  Lock = 32,
  /** The pool thread that answers for newly published jobs, so that nobody needs waking. */
  Searcher = 64,
  /** The pool thread that checks on the searcher between brief waits. */
  Standby = 65,
  /** A bit for each run queue that has ever held a job. */
  UsedRunQueues = 96,
  PoolSize = 97,
  Cores = 98,
  /** One more than the highest index of a thread that has been started. */
  ThreadsEnd = 99,
  /** Set if the main thread is Node's main thread, which alone is told of signals. */
  GetsSignals = 100,
  /** At least `PoolSize`. */
  MaxThreads = 117,
  /** Set while the main thread wants to hear of a job that finds no thread free. */
  MayOvercommit = 118,
  /** The list of the functions that every pool thread runs first, and its length. */
  SetUps = 101,
  SetUpCount = 102,
  /** A switch for the layers. */
  ShutDown = 119,
  /** How many profiling switches are on. At 0 the scheduler calls no hook. */
  Profilers = 120,
  /** The payload of the block observer. */
  Observer = 121,
  /** Doubles: since when every queue has been profiled, and the observer set. Infinity while not. */
  ProfiledSince = 122,
  ObservedSince = 124,
  /** 0 only if no pool thread can be woken or started. */
  MaybeIdle = 128,
  /** Asks the main thread for another thread. */
  ThreadWanted = 160,
  /** Counts each time that a thread stops working, which validates a scan of all the park states. */
  IdleEpoch = 161,
  /** Set while the main thread wants to be woken when the pool goes idle. */
  MainWatches = 162,
  /** Set while the main thread wants to know whether idle threads have anything left on their event loops. */
  Probing = 163,
  /** Set while the main thread starts no threads, as the last ones failed. */
  CannotGrow = 164,
  /** The number of the last chunk that a pool thread has printed, and of the last that the main thread has written. */
  Printed = 165,
  Written = 166,
  /** Set if a job that a block submitted has had to wait in line since the last look for cycles. */
  NewWaits = 352,
  NextSlab = 192,
  NextIdBlock = 193,
  /** The list of the layers whose source has been published. */
  Layers = 194,
  MainQueue = 195,
  /** By level. */
  GlobalQueues = 196,
  /** By size class: the stack of chains of free cells, and its height. */
  FreeChains = 224,
  FreeChainCounts = 256,
  /** Held while a descriptor's `O_NONBLOCK` is relied on, or cleared. */
  FlagLock = 288,
  /** The first of the timer sources that pool threads look after while the main thread is busy. */
  PoolTimers = 320,
  /** How many cells hold the contents of large buffers. */
  Chunks = 992,
  SlabClasses = 1024,
  NameBuckets = SlabClasses + Limit.ArenaBytes / 4 / Limit.SlabWords,
  Shapes = NameBuckets + Limit.NameBuckets,
  Threads = Shapes + Limit.Shapes * Limit.ShapeWords,
  /** The words of the shards, and then those of the leaf locks. */
  Shards = Threads + Limit.Threads * 128,
  RunQueues = Shards + (Limit.Shards + Limit.LeafLocks) * Limit.LockSpacing,
}

export const enum Thread {
  Parker = 0,
  Inbox = 1,
  Mail = 2,
  /** Tells a thread that is blocked for good to throw. */
  GiveUp = 3,
  /** What it has to do before it ends. */
  ExitWork = 4,
  /** Its id in the operating system, if that is known and the pool may overcommit. */
  OsId = 5,
  /** How many private queues are pinned to it. Written under the lock. */
  PinnedQueues = 6,
  /** Set while it is calling timer sources in the main thread's place. */
  CallsTimers = 29,
  /** A double: when it is next to look at the list of pool timers, or 0. */
  LooksAt = 30,
  /** Counts the jobs that it has started. */
  JobsStarted = 32,
  /** The async job whose continuation is running now. */
  Resumed = 33,
  /** How many async jobs it has in flight. */
  Load = 34,
  /** Set while it leaves the run queues to a peer, when it only seems to be blocked. */
  Deferring = 35,
  Returned = 64,
  /** By level. */
  Ready = 65,
  Leases = 70,
  /** The serial queue that is pinned to it. */
  Queue = 71,
  /** By size class: the free cells that it keeps to itself, and their number. */
  FreeCells = 72,
  FreeCellCounts = 96,
  Size = 128,
}

export const enum RunQueueWord {
  Head = 0,
  Tail = 32,
  Overflow = 64,
  Slots = 96,
}

/** The first word after the fixed part of the arena. */
export const FIXED_END = Global.RunQueues + 2 * Limit.Levels * (RunQueueWord.Slots + Limit.RingCapacity);

export const enum Job {
  Next = 0,
  /** A `State`, and above it the thread that runs the job. */
  State = 1,
  /** `Flag`s, and above them the owner and the home. */
  Flags = 2,
  /** Tells this use of the cell from earlier ones. */
  Serial = 3,
  Queue = 4,
  Group = 5,
  /** A double: the context, and later the result, if that is a number. */
  Number = 6,
  Context = 8,
  Result = 9,
  /** The payload of the sendable. */
  Code = 10,
  /** What the kind of job is about: a block object, a loop, a new target, the record that it waits on. */
  Subject = 11,
  /** The job that waits for this one. */
  Parent = 12,
  ParentSerial = 13,
  /** A double in place of the parent: when a delayed job is due. */
  Due = Parent,
  /** In milliseconds. */
  Timeout = 14,
  /** In place of the timeout: the backlog that a waiter wants to be under. */
  Threshold = Timeout,
  Source = 15,
  /** In place of the source: where its owner keeps its promise. */
  Resolver = Source,
  Size = 16,
}

/** What a handle stands for. All kinds have the first words, and give the rest their own meaning. */
export const enum Rec {
  /** Pending work: a queue's backlog, a group's members, a semaphore's waiters. */
  Count = 0,
  Kind = 1,
  Flags = 2,
  /** Wrappers, payloads and other records that hold its address. They keep its memory. */
  References = 3,
  /** The count of `dispatch_retain` and `dispatch_release`. */
  Retains = 4,
  /** Jobs and records that will use it. They put off its disposal. */
  Users = 5,
  Waiters = 6,
  /** Jobs that go back to their owners when it is disposed of. */
  Watchers = 7,
  Attributes = 8,
  Target = 9,
  /** Its entry in the table of names. */
  Name = 10,
  Own = 11,
  Size = 24,
}

/** The words of a queue. */
export const enum Gate {
  Width = Rec.Own,
  /** Jobs that hold a slot. */
  Admitted,
  /** Those of them that have neither started nor been recalled. */
  Unstarted,
  Suspensions,
  Waiting,
  /** Jobs that were admitted, but found the queue suspended when they came to start. */
  Recalled,
  /** The class, and above it the negated relative priority. */
  Qos,
  /** One more than the index of the only thread that may run its jobs. */
  Pin,
  /** One more than the index of the thread that has its error handler. */
  Handler,
  /** The highest threshold among the waiters. */
  WakeBelow,
  /** Its window of recent starts, if it has a rate. */
  Rate,
  /** Its counters, once it has been profiled. */
  Ledger,
  /** Profiled blocks that came to it under the lock, since the last reading. */
  Arrivals,
}
