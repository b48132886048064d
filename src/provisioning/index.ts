import type { Access } from '../http/access.js';
import type { Platform } from '../storage/storage.js';
import { bindingApi, busApi, operatorHandlers } from './api.js';
import type { ProvisioningSettings } from './settings.js';

export function createProvisioning(platform: Platform, settings: ProvisioningSettings, access: Access) {
  return {
    apis: [busApi(platform, settings, access), bindingApi(platform.db, access)],
    operations: operatorHandlers(platform, settings, access),
  };
}
