import { projectionBytes } from "../../engine/simulation/trajectory.ts";
import { burnInShardOf, historyCostMs, taskCostMs } from "../../engine/tasks/run-task.ts";
import type { Task } from "../../engine/tasks/task.ts";
import { modelOf } from "../../engine/tasks/timeline.ts";
import { ENGINE_VERSION } from "../../engine/version.ts";
import { DAY_MS, HOUR_MS } from "../time.ts";
import { REPLY_BYTES } from "./messages.ts";

/** How long a simulator keeps a burn-in and its replicates after their last use. */
const BURN_IN_KEEP_MS = 7 * DAY_MS;
/** Less work than this is not worth a call of its own. */
const LEAST_BATCH_MS = 20;
const MOST_BATCH_TASKS = 500;

interface CallLimits {
  /** Calls at once to one pool. */
  slots: number;
  /** Estimated work in a call of several tasks: enough to dwarf the cost of the call itself. */
  batchMs: number;
  /** The most work in any call. Even on a machine ten times slower, it is far within an invocation's 30 s. */
  sliceMs: number;
}
const ON_CLOUDFLARE: CallLimits = { slots: 8, batchMs: 400, sliceMs: 1000 };
/** Smaller, since a local process has one thread and other runs' calls wait behind these. */
const IN_A_PROCESS: CallLimits = { slots: 2, batchMs: 100, sliceMs: 400 };

interface QueuedSimulator {
  name: string;
  /** Such a simulator is shared by all runs on that burn-in, and takes only tasks that start from it. */
  keepsBurnIn: boolean;
  /** Positions of the tasks that must go to this simulator. */
  waiting: number[];
}

export interface SimulatorCall {
  simulator: QueuedSimulator;
  positions: number[];
  keepMs: number;
}

/** A shard's name ends in its number, so one setting's shards are spread evenly over the pools. */
const poolOf = (shard: string, pools: number): number => Number(shard.slice(shard.lastIndexOf("/") + 1)) % pools;

/** Decides which simulator computes each of a round's tasks. A pool is a binding of simulators: locally, a process. */
export class TaskQueues {
  readonly limits: CallLimits;
  readonly #tasks: readonly Task[];
  /** By pool, the simulators that have no call in progress. */
  readonly #idle: QueuedSimulator[][];
  /** Positions of the tasks that need no kept burn-in. */
  readonly #unassigned: number[] = [];
  readonly #evenShare: number;

  constructor(runId: string, tasks: readonly Task[], pending: readonly number[], pools: number) {
    this.#tasks = tasks;
    this.limits = pools > 1 ? IN_A_PROCESS : ON_CLOUDFLARE;
    this.#idle = Array.from({ length: pools }, (_, pool) =>
      Array.from({ length: this.limits.slots }, (_, slot) => ({
        name: `${runId}/${pool}/${slot}`,
        keepsBurnIn: false,
        waiting: [],
      })),
    );
    const byShard = new Map<string, QueuedSimulator>();
    // In order of replicate, so that every arm can be compared with the baseline early on.
    for (const position of pending.toSorted((a, b) => tasks[a].replicate - tasks[b].replicate)) {
      const shard = burnInShardOf(tasks[position]);
      if (shard !== null && !byShard.has(shard)) {
        const simulator = { name: `${ENGINE_VERSION} ${shard}`, keepsBurnIn: true, waiting: [] };
        byShard.set(shard, simulator);
        this.#idle[poolOf(shard, pools)].push(simulator);
      }
      (shard === null ? this.#unassigned : byShard.get(shard)?.waiting)?.push(position);
    }
    this.#evenShare = Math.ceil(this.#unassigned.length / (pools * this.limits.slots));
  }

  #queueOf({ waiting, keepsBurnIn }: QueuedSimulator): number[] {
    return waiting.length > 0 || keepsBurnIn ? waiting : this.#unassigned;
  }

  hasWorkFor(pool: number): boolean {
    return this.#idle[pool].some((simulator) => this.#queueOf(simulator).length > 0);
  }

  /** The next call to make in a pool, to the simulator whose next replicate is lowest. Hand it back with `release`. */
  take(pool: number): SimulatorCall | null {
    const idle = this.#idle[pool];
    const next = idle.map((each) => this.#tasks[this.#queueOf(each)[0]]?.replicate ?? Number.POSITIVE_INFINITY);
    const lowest = Math.min(...next);
    if (lowest === Number.POSITIVE_INFINITY) return null;
    const [simulator] = idle.splice(next.indexOf(lowest), 1);
    const { keepsBurnIn } = simulator;
    const queue = this.#queueOf(simulator);
    // Only the first task is priced. If others cost more, the simulator stops by itself after a slice's work.
    const first = this.#tasks[queue[0]];
    const costMs = taskCostMs(first) + (keepsBurnIn ? 0 : historyCostMs(first));
    const share = keepsBurnIn ? Number.POSITIVE_INFINITY : Math.max(this.#evenShare, LEAST_BATCH_MS / costMs);
    const fitting =
      first.output === "projection" ? REPLY_BYTES / projectionBytes(modelOf(first), first.years) : MOST_BATCH_TASKS;
    const most = Math.ceil(Math.min(this.limits.batchMs / costMs, share, fitting));
    // A replicate's arms go together if they can, so that only one simulator computes their history.
    const leftOver = this.#tasks[queue[most]]?.replicate;
    const whole = queue.slice(0, most).findIndex((position) => this.#tasks[position].replicate === leftOver);
    const positions = queue.splice(0, whole > 0 && !keepsBurnIn ? whole : most);
    const checkpointsMs = costMs > this.limits.sliceMs ? HOUR_MS : 0;
    return { simulator, positions, keepMs: keepsBurnIn ? BURN_IN_KEEP_MS : checkpointsMs };
  }

  /** Unfinished tasks go back to the same simulator, which may hold a checkpoint of one. */
  release(pool: number, { simulator, positions }: SimulatorCall, done: number): void {
    simulator.waiting.unshift(...positions.slice(done));
    this.#idle[pool].push(simulator);
  }
}
