import type { Permission } from '../../http/access.js';
import type { Topic } from '../store/topics.js';

const DEFAULT_NAMESPACE = 'org.onap.dmaap.mr';

const namespaceOf = (topic: string): string => topic.slice(0, Math.max(topic.lastIndexOf('.'), 0));

export const LIST_TOPICS: Permission = { type: `${DEFAULT_NAMESPACE}.topic`, instance: '*', action: 'view' };

export function topicPermission(topic: string, action: 'pub' | 'sub' | 'view'): Permission {
  const ns = topic.startsWith('org.onap') ? namespaceOf(topic) : DEFAULT_NAMESPACE;
  return { type: `${ns}.topic`, instance: `:topic.${topic}`, action };
}

const permissionsOfTopics = new WeakMap<Topic, Record<'pub' | 'sub', Permission>>();

/** The same object each time, which an identity recognises without matching it again. */
export function permissionToUse(topic: Topic, action: 'pub' | 'sub'): Permission {
  let permissions = permissionsOfTopics.get(topic);
  if (!permissions) {
    permissions = { pub: topicPermission(topic.name, 'pub'), sub: topicPermission(topic.name, 'sub') };
    permissionsOfTopics.set(topic, permissions);
  }
  return permissions[action];
}

export function factoryPermission(topic: string, action: 'create' | 'destroy'): Permission {
  const instance = `:${DEFAULT_NAMESPACE}.topic:${namespaceOf(topic) || DEFAULT_NAMESPACE}`;
  return { type: `${DEFAULT_NAMESPACE}.topicFactory`, instance, action };
}
