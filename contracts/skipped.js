/** The transactions that may be skipped, by operation and status, each with the reason. Any other skip fails the run. */
export const SKIPPED = {
  'createFeed 409': 'It takes 10,000 feeds.',
  'createSubscription 409': 'It takes 100,000 subscriptions.',
  'getBackup 409': 'It takes a backup that is still being read, and Dredd makes one request at a time.',
  'consumeEvents 429': 'It takes polls that are still waiting, and Dredd makes one request at a time.',
  'tailEvents 429': 'It takes polls that are still waiting, and Dredd makes one request at a time.',
  'pollEvents 429': 'It takes polls that are still waiting, and Dredd makes one request at a time.',
  'tailTopic 429': 'It takes polls that are still waiting, and Dredd makes one request at a time.',
};
