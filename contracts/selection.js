// Which transactions belong to the run on an open server, and which to the run with authentication on.

const isAboutAccess = (status) => status === 401 || status === 403;

/** Whether the reply is one that the operation exists for. A few operations exist only to refuse. */
export function isMainStatus({ responses }, status) {
  if (status < 400) return true;
  return !isAboutAccess(status) && Object.keys(responses).every((other) => !(other < 400));
}

/** Both runs try the main replies. The one with authentication adds 401 and 403, and the other adds all the rest. */
export function isTried(operation, status, withAuth) {
  // A `default` reply has no status to ask for.
  if (Number.isNaN(status)) return false;
  return isMainStatus(operation, status) || isAboutAccess(status) === withAuth;
}

/**
 * Dredd pairs every type of request with every type of reply. It is enough that each type occurs: every type of reply
 * for each status, and every type of request for each success. With authentication on, one success of a kind is enough.
 */
export function withoutRepeats(transactions, withAuth) {
  const seen = new Set();
  return transactions.filter(({ origin, request, expected }) => {
    const reply = `${request.method} ${origin.resourceName} ${expected.statusCode}`;
    const replyType = `${reply} gives ${expected.headers['Content-Type']}`;
    const requestType = `${reply} takes ${request.headers['Content-Type']}`;
    const ofSuccess = withAuth ? [reply] : [replyType, requestType];
    const traits = expected.statusCode < 400 ? ofSuccess : [replyType];
    const isNew = traits.some((trait) => !seen.has(trait));
    for (const trait of traits) seen.add(trait);
    return isNew;
  });
}
