/** A worker is `trunkline serve` again, started by the primary with this variable and a channel to it. */
export const WORKER_VARIABLE = 'IS_TRUNKLINE_WORKER';

export const isWorkerProcess = (): boolean => process.env[WORKER_VARIABLE] !== undefined && process.send !== undefined;
