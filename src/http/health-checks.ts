export const LIVENESS_PATH = '/healthz';

/** Load balancers ask these by address, some with OPTIONS and no `Host`. They show nothing that is stored. */
export const HEALTH_CHECK_PATHS: ReadonlySet<string> = new Set([LIVENESS_PATH, '/readyz', '/healthcheck']);
