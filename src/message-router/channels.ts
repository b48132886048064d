/** The key is the topic's id. */
export const EVENTS_APPENDED = 'events-appended';
/** The key is the topic's name. */
export const TOPIC_CHANGED = 'topic-changed';
/** The key is the topic's id and creation time and the group's name, with spaces between. */
export const GROUP_CHANGED = 'group-changed';
/** The key is the API key. */
export const API_KEY_CHANGED = 'api-key-changed';
/** The key is empty. */
export const BLACKLIST_CHANGED = 'blacklist-changed';
