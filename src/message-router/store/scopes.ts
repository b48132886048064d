// What Message Router's writes lock. Writes without a scope in common run on several nodes at once.

/** The rows of all topics, but not their events or groups. Their number has a limit, so they share one scope. */
export const TOPICS_SCOPE = 'topics';
export const API_KEYS_SCOPE = 'api keys';
export const BLACKLIST_SCOPE = 'blacklist';

/** A topic's chunks, and where its log starts. */
export const logScope = (topicId: number): string => `topic ${topicId}`;

/** Adding groups to a topic. */
export const newGroupsScope = (topicId: number): string => `groups of topic ${topicId}`;

export const groupScope = (groupId: number): string => `group ${groupId}`;
