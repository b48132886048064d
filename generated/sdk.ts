// Generated from openapi/ by `npm run generate`. Do not edit.

import type * as AafAuthz from './aaf-authz/types.js';
import type * as BusController from './bus-controller/types.js';
import type * as ConfigBinding from './config-binding/types.js';
import type * as CredentialCache from './credential-cache/types.js';
import type * as DrProvisioning from './dr-provisioning/types.js';
import type * as DrPublishing from './dr-publishing/types.js';
import type * as MrEvents from './mr-events/types.js';
import type * as Operations from './operations/types.js';
import type * as SessionKeys from './session-keys/types.js';

export type AafAuthzSchemas = AafAuthz.components['schemas'];
export type BusControllerSchemas = BusController.components['schemas'];
export type ConfigBindingSchemas = ConfigBinding.components['schemas'];
export type CredentialCacheSchemas = CredentialCache.components['schemas'];
export type DrProvisioningSchemas = DrProvisioning.components['schemas'];
export type DrPublishingSchemas = DrPublishing.components['schemas'];
export type MrEventsSchemas = MrEvents.components['schemas'];
export type OperationsSchemas = Operations.components['schemas'];
export type SessionKeysSchemas = SessionKeys.components['schemas'];

type ValueOf<Content> = Content[keyof Content];

/** Sent as it is. Name its type in `headers`. */
export type RawBody = string | Uint8Array | Blob | ReadableStream<Uint8Array> | AsyncIterable<Uint8Array>;

export interface CallOptions {
  headers?: Record<string, string | undefined>;
  signal?: AbortSignal | undefined;
}

export interface Result<Data> {
  data: Data;
  response: Response;
}

export interface Api {
  /** Set a namespace's description. `PUT /authz/ns` */
  describeNamespace(
    input: CallOptions & {
      body: NonNullable<AafAuthz.operations['describeNamespace']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Create a namespace. `POST /authz/ns` */
  createNamespace(
    input: CallOptions & {
      body: NonNullable<AafAuthz.operations['createNamespace']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Delete a namespace. `DELETE /authz/ns/{ns}` */
  deleteNamespace(
    input: CallOptions & {
      path: AafAuthz.operations['deleteNamespace']['parameters']['path'];
      query?: AafAuthz.operations['deleteNamespace']['parameters']['query'];
    },
  ): Promise<Result<undefined>>;
  /** Appoint an admin. `POST /authz/ns/{ns}/admin/{id}` */
  addAdmin(
    input: CallOptions & { path: AafAuthz.operations['addAdmin']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Remove an admin. `DELETE /authz/ns/{ns}/admin/{id}` */
  removeAdmin(
    input: CallOptions & { path: AafAuthz.operations['removeAdmin']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Appoint an owner. `POST /authz/ns/{ns}/responsible/{id}` */
  addOwner(
    input: CallOptions & { path: AafAuthz.operations['addOwner']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Remove an owner. `DELETE /authz/ns/{ns}/responsible/{id}` */
  removeOwner(
    input: CallOptions & { path: AafAuthz.operations['removeOwner']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Read a namespace. `GET /authz/nss/{ns}` */
  getNamespace(
    input: CallOptions & {
      path: AafAuthz.operations['getNamespace']['parameters']['path'];
      query?: AafAuthz.operations['getNamespace']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getNamespace']['responses'][200]['content']['application/json']>>;
  /** List the namespaces directly below one. `GET /authz/nss/children/{ns}` */
  getChildNamespaces(
    input: CallOptions & { path: AafAuthz.operations['getChildNamespaces']['parameters']['path'] },
  ): Promise<Result<AafAuthz.operations['getChildNamespaces']['responses'][200]['content']['application/json']>>;
  /** List the namespaces of an admin. `GET /authz/nss/admin/{user}` */
  getAdministeredNamespaces(
    input: CallOptions & {
      path: AafAuthz.operations['getAdministeredNamespaces']['parameters']['path'];
      query?: AafAuthz.operations['getAdministeredNamespaces']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getAdministeredNamespaces']['responses'][200]['content']['application/json']>>;
  /** List the namespaces of an owner. `GET /authz/nss/responsible/{user}` */
  getOwnedNamespaces(
    input: CallOptions & {
      path: AafAuthz.operations['getOwnedNamespaces']['parameters']['path'];
      query?: AafAuthz.operations['getOwnedNamespaces']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getOwnedNamespaces']['responses'][200]['content']['application/json']>>;
  /** List the namespaces of an admin or an owner. `GET /authz/nss/either/{user}` */
  getManagedNamespaces(
    input: CallOptions & {
      path: AafAuthz.operations['getManagedNamespaces']['parameters']['path'];
      query?: AafAuthz.operations['getManagedNamespaces']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getManagedNamespaces']['responses'][200]['content']['application/json']>>;
  /** Set a permission's description. `PUT /authz/perm` */
  describePermission(
    input: CallOptions & {
      body: NonNullable<AafAuthz.operations['describePermission']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Create a permission. `POST /authz/perm` */
  createPermission(
    input: CallOptions & {
      query?: AafAuthz.operations['createPermission']['parameters']['query'];
      body: NonNullable<AafAuthz.operations['createPermission']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Delete the permission that the body names. `DELETE /authz/perm` */
  deletePermissionInBody(
    input: CallOptions & {
      query?: AafAuthz.operations['deletePermissionInBody']['parameters']['query'];
      body: NonNullable<AafAuthz.operations['deletePermissionInBody']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Rename a permission. `PUT /authz/perm/{type}/{instance}/{action}` */
  renamePermission(
    input: CallOptions & {
      path: AafAuthz.operations['renamePermission']['parameters']['path'];
      body: NonNullable<AafAuthz.operations['renamePermission']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Delete a permission. `DELETE /authz/perm/{type}/{instance}/{action}` */
  deletePermission(
    input: CallOptions & {
      path: AafAuthz.operations['deletePermission']['parameters']['path'];
      query?: AafAuthz.operations['deletePermission']['parameters']['query'];
    },
  ): Promise<Result<undefined>>;
  /** List the permissions of a type. `GET /authz/perms/{type}` */
  getPermissionsOfType(
    input: CallOptions & {
      path: AafAuthz.operations['getPermissionsOfType']['parameters']['path'];
      query?: AafAuthz.operations['getPermissionsOfType']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getPermissionsOfType']['responses'][200]['content']['application/json']>>;
  /** Look a permission up, literally. `GET /authz/perms/{type}/{instance}/{action}` */
  getPermission(
    input: CallOptions & {
      path: AafAuthz.operations['getPermission']['parameters']['path'];
      query?: AafAuthz.operations['getPermission']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getPermission']['responses'][200]['content']['application/json']>>;
  /** List a namespace's permissions. `GET /authz/perms/ns/{ns}` */
  getPermissionsOfNamespace(
    input: CallOptions & {
      path: AafAuthz.operations['getPermissionsOfNamespace']['parameters']['path'];
      query?: AafAuthz.operations['getPermissionsOfNamespace']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getPermissionsOfNamespace']['responses'][200]['content']['application/json']>>;
  /** List a role's permissions. `GET /authz/perms/role/{role}` */
  getPermissionsOfRole(
    input: CallOptions & {
      path: AafAuthz.operations['getPermissionsOfRole']['parameters']['path'];
      query?: AafAuthz.operations['getPermissionsOfRole']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getPermissionsOfRole']['responses'][200]['content']['application/json']>>;
  /** List a user's permissions. `GET /authz/perms/user/{user}` */
  getPermissionsOfUser(
    input: CallOptions & {
      path: AafAuthz.operations['getPermissionsOfUser']['parameters']['path'];
      query?: AafAuthz.operations['getPermissionsOfUser']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getPermissionsOfUser']['responses'][200]['content']['application/json']>>;
  /** List a user's permissions, and answer questions. `POST /authz/perms/user/{user}` */
  askAboutUser(
    input: CallOptions & {
      path: AafAuthz.operations['askAboutUser']['parameters']['path'];
      query?: AafAuthz.operations['askAboutUser']['parameters']['query'];
      body: NonNullable<AafAuthz.operations['askAboutUser']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<AafAuthz.operations['askAboutUser']['responses'][200]['content']['application/json']>>;
  /** Set a role's description. `PUT /authz/role` */
  describeRole(
    input: CallOptions & {
      body: NonNullable<AafAuthz.operations['describeRole']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Create a role. `POST /authz/role` */
  createRole(
    input: CallOptions & {
      body: NonNullable<AafAuthz.operations['createRole']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Delete the role that the body names. `DELETE /authz/role` */
  deleteRoleInBody(
    input: CallOptions & {
      query?: AafAuthz.operations['deleteRoleInBody']['parameters']['query'];
      body: NonNullable<AafAuthz.operations['deleteRoleInBody']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Delete a role. `DELETE /authz/role/{role}` */
  deleteRole(
    input: CallOptions & {
      path: AafAuthz.operations['deleteRole']['parameters']['path'];
      query?: AafAuthz.operations['deleteRole']['parameters']['query'];
    },
  ): Promise<Result<undefined>>;
  /** Read a role. `GET /authz/roles/{role}` */
  getRole(
    input: CallOptions & {
      path: AafAuthz.operations['getRole']['parameters']['path'];
      query?: AafAuthz.operations['getRole']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getRole']['responses'][200]['content']['application/json']>>;
  /** List a namespace's roles. `GET /authz/roles/ns/{ns}` */
  getRolesOfNamespace(
    input: CallOptions & {
      path: AafAuthz.operations['getRolesOfNamespace']['parameters']['path'];
      query?: AafAuthz.operations['getRolesOfNamespace']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getRolesOfNamespace']['responses'][200]['content']['application/json']>>;
  /** List a user's roles. `GET /authz/roles/user/{user}` */
  getRolesOfUser(
    input: CallOptions & {
      path: AafAuthz.operations['getRolesOfUser']['parameters']['path'];
      query?: AafAuthz.operations['getRolesOfUser']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getRolesOfUser']['responses'][200]['content']['application/json']>>;
  /** Find the roles with a short name. `GET /authz/roles/name/{short}` */
  getRolesByShortName(
    input: CallOptions & {
      path: AafAuthz.operations['getRolesByShortName']['parameters']['path'];
      query?: AafAuthz.operations['getRolesByShortName']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getRolesByShortName']['responses'][200]['content']['application/json']>>;
  /** List the roles that hold a permission. `GET /authz/roles/perm/{type}/{instance}/{action}` */
  getRolesWithPermission(
    input: CallOptions & {
      path: AafAuthz.operations['getRolesWithPermission']['parameters']['path'];
      query?: AafAuthz.operations['getRolesWithPermission']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getRolesWithPermission']['responses'][200]['content']['application/json']>>;
  /** Set all of a permission's roles. `PUT /authz/role/perm` */
  setGrants(
    input: CallOptions & {
      body: NonNullable<AafAuthz.operations['setGrants']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Grant a permission to a role. `POST /authz/role/perm` */
  grant(
    input: CallOptions & {
      query?: AafAuthz.operations['grant']['parameters']['query'];
      body: NonNullable<AafAuthz.operations['grant']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Take a permission from a role. `DELETE /authz/role/{role}/perm` */
  ungrant(
    input: CallOptions & {
      path: AafAuthz.operations['ungrant']['parameters']['path'];
      query?: AafAuthz.operations['ungrant']['parameters']['query'];
      body: NonNullable<AafAuthz.operations['ungrant']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Add a member to a role. `POST /authz/userRole` */
  addMember(
    input: CallOptions & {
      body: NonNullable<AafAuthz.operations['addMember']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Make a membership last ten years from now. `PUT /authz/userRole/extend/{user}/{role}` */
  extendMembership(
    input: CallOptions & { path: AafAuthz.operations['extendMembership']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Read a membership. `GET /authz/userRole/{user}/{role}` */
  getMembership(
    input: CallOptions & { path: AafAuthz.operations['getMembership']['parameters']['path'] },
  ): Promise<Result<AafAuthz.operations['getMembership']['responses'][200]['content']['application/json']>>;
  /** Remove a member. `DELETE /authz/userRole/{user}/{role}` */
  removeMember(
    input: CallOptions & { path: AafAuthz.operations['removeMember']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List a role's memberships. `GET /authz/userRoles/role/{role}` */
  getMembershipsOfRole(
    input: CallOptions & { path: AafAuthz.operations['getMembershipsOfRole']['parameters']['path'] },
  ): Promise<Result<AafAuthz.operations['getMembershipsOfRole']['responses'][200]['content']['application/json']>>;
  /** List a user's memberships. `GET /authz/userRoles/user/{user}` */
  getMembershipsOfUser(
    input: CallOptions & { path: AafAuthz.operations['getMembershipsOfUser']['parameters']['path'] },
  ): Promise<Result<AafAuthz.operations['getMembershipsOfUser']['responses'][200]['content']['application/json']>>;
  /** List a role's members. `GET /authz/users/role/{role}` */
  getUsersOfRole(
    input: CallOptions & { path: AafAuthz.operations['getUsersOfRole']['parameters']['path'] },
  ): Promise<Result<AafAuthz.operations['getUsersOfRole']['responses'][200]['content']['application/json']>>;
  /** Read a membership, by its other path. `GET /authz/users/{user}/{role}` */
  getUserInRole(
    input: CallOptions & { path: AafAuthz.operations['getUserInRole']['parameters']['path'] },
  ): Promise<Result<AafAuthz.operations['getUserInRole']['responses'][200]['content']['application/json']>>;
  /** List the members of the roles that hold a permission. `GET /authz/users/perm/{type}/{instance}/{action}` */
  getUsersWithPermission(
    input: CallOptions & { path: AafAuthz.operations['getUsersWithPermission']['parameters']['path'] },
  ): Promise<Result<AafAuthz.operations['getUsersWithPermission']['responses'][200]['content']['application/json']>>;
  /** Check the request's own Basic credentials. `GET /authn/basicAuth` */
  checkOwnPassword(input?: CallOptions): Promise<Result<undefined>>;
  /** Check another identity's password. `POST /authn/validate` */
  validatePassword(
    input: CallOptions & {
      body: NonNullable<AafAuthz.operations['validatePassword']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Replace a password. `PUT /authn/cred` */
  replaceCredential(
    input: CallOptions & {
      body: NonNullable<AafAuthz.operations['replaceCredential']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Add a password. `POST /authn/cred` */
  addCredential(
    input: CallOptions & {
      body: NonNullable<AafAuthz.operations['addCredential']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Delete a credential. `DELETE /authn/cred` */
  deleteCredential(
    input: CallOptions & {
      query?: AafAuthz.operations['deleteCredential']['parameters']['query'];
      body: NonNullable<AafAuthz.operations['deleteCredential']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Make a password last longer. `PUT /authn/cred/{days}` */
  extendCredential(
    input: CallOptions & {
      path: AafAuthz.operations['extendCredential']['parameters']['path'];
      body: NonNullable<AafAuthz.operations['extendCredential']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** List a namespace's credentials. `GET /authn/creds/ns/{ns}` */
  getCredentialsOfNamespace(
    input: CallOptions & { path: AafAuthz.operations['getCredentialsOfNamespace']['parameters']['path'] },
  ): Promise<Result<AafAuthz.operations['getCredentialsOfNamespace']['responses'][200]['content']['application/json']>>;
  /** List an identity's credentials. `GET /authn/creds/id/{id}` */
  getCredentialsOfIdentity(
    input: CallOptions & { path: AafAuthz.operations['getCredentialsOfIdentity']['parameters']['path'] },
  ): Promise<Result<AafAuthz.operations['getCredentialsOfIdentity']['responses'][200]['content']['application/json']>>;
  /** List the changes that a user made. `GET /authz/hist/user/{user}` */
  getHistoryByUser(
    input: CallOptions & {
      path: AafAuthz.operations['getHistoryByUser']['parameters']['path'];
      query?: AafAuthz.operations['getHistoryByUser']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getHistoryByUser']['responses'][200]['content']['application/json']>>;
  /** List the changes in a namespace. `GET /authz/hist/ns/{ns}` */
  getHistoryOfNamespace(
    input: CallOptions & {
      path: AafAuthz.operations['getHistoryOfNamespace']['parameters']['path'];
      query?: AafAuthz.operations['getHistoryOfNamespace']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getHistoryOfNamespace']['responses'][200]['content']['application/json']>>;
  /** List the changes to a role. `GET /authz/hist/role/{role}` */
  getHistoryOfRole(
    input: CallOptions & {
      path: AafAuthz.operations['getHistoryOfRole']['parameters']['path'];
      query?: AafAuthz.operations['getHistoryOfRole']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getHistoryOfRole']['responses'][200]['content']['application/json']>>;
  /** List the changes to a permission type. `GET /authz/hist/perm/{type}` */
  getHistoryOfPermission(
    input: CallOptions & {
      path: AafAuthz.operations['getHistoryOfPermission']['parameters']['path'];
      query?: AafAuthz.operations['getHistoryOfPermission']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getHistoryOfPermission']['responses'][200]['content']['application/json']>>;
  /** List the changes of one kind to an identity or a name. `GET /authz/hist/subject/{id}/{target}` */
  getHistoryOfSubject(
    input: CallOptions & {
      path: AafAuthz.operations['getHistoryOfSubject']['parameters']['path'];
      query?: AafAuthz.operations['getHistoryOfSubject']['parameters']['query'];
    },
  ): Promise<Result<AafAuthz.operations['getHistoryOfSubject']['responses'][200]['content']['application/json']>>;
  /** Find a service. `GET /locate/{service}` */
  locate(
    input: CallOptions & { path: AafAuthz.operations['locate']['parameters']['path'] },
  ): Promise<Result<AafAuthz.operations['locate']['responses'][200]['content']['application/json']>>;
  /** Find a version of a service. `GET /locate/{service}/{version}` */
  locateVersion(
    input: CallOptions & { path: AafAuthz.operations['locateVersion']['parameters']['path'] },
  ): Promise<Result<AafAuthz.operations['locateVersion']['responses'][200]['content']['application/json']>>;
  /** Read the installation's settings. `GET /webapi/dmaap` */
  getInstallation(
    input?: CallOptions,
  ): Promise<Result<BusController.operations['getInstallation']['responses'][200]['content']['application/json']>>;
  /** Replace them. `PUT /webapi/dmaap` */
  updateInstallation(
    input: CallOptions & {
      body: NonNullable<BusController.operations['updateInstallation']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['updateInstallation']['responses'][200]['content']['application/json']>>;
  /** Set them, if they have never been set. `POST /webapi/dmaap` */
  initInstallation(
    input: CallOptions & {
      body: NonNullable<BusController.operations['initInstallation']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['initInstallation']['responses'][200]['content']['application/json']>>;
  /** Read them, by another path. `GET /webapi/info` */
  getInstallationInfo(
    input?: CallOptions,
  ): Promise<Result<BusController.operations['getInstallationInfo']['responses'][200]['content']['application/json']>>;
  /** List every location. `GET /webapi/dcaeLocations` */
  listLocations(
    input?: CallOptions,
  ): Promise<Result<BusController.operations['listLocations']['responses'][200]['content']['application/json']>>;
  /** Add a location. `POST /webapi/dcaeLocations` */
  addLocation(
    input: CallOptions & {
      body: NonNullable<BusController.operations['addLocation']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['addLocation']['responses'][201]['content']['application/json']>>;
  /** Read a location. `GET /webapi/dcaeLocations/{locationName}` */
  getLocation(
    input: CallOptions & { path: BusController.operations['getLocation']['parameters']['path'] },
  ): Promise<Result<BusController.operations['getLocation']['responses'][200]['content']['application/json']>>;
  /** Replace a location. `PUT /webapi/dcaeLocations/{locationName}` */
  updateLocation(
    input: CallOptions & {
      path: BusController.operations['updateLocation']['parameters']['path'];
      body: NonNullable<BusController.operations['updateLocation']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['updateLocation']['responses'][201]['content']['application/json']>>;
  /** Delete a location. `DELETE /webapi/dcaeLocations/{locationName}` */
  deleteLocation(
    input: CallOptions & { path: BusController.operations['deleteLocation']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List every location's Message Router address. `GET /webapi/mr_clusters` */
  listClusters(
    input?: CallOptions,
  ): Promise<Result<BusController.operations['listClusters']['responses'][200]['content']['application/json']>>;
  /** Add a location's Message Router address. `POST /webapi/mr_clusters` */
  addCluster(
    input: CallOptions & {
      body: NonNullable<BusController.operations['addCluster']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['addCluster']['responses'][201]['content']['application/json']>>;
  /** Read a location's Message Router address. `GET /webapi/mr_clusters/{locationName}` */
  getCluster(
    input: CallOptions & { path: BusController.operations['getCluster']['parameters']['path'] },
  ): Promise<Result<BusController.operations['getCluster']['responses'][201]['content']['application/json']>>;
  /** Replace a location's Message Router address. `PUT /webapi/mr_clusters/{locationName}` */
  updateCluster(
    input: CallOptions & {
      path: BusController.operations['updateCluster']['parameters']['path'];
      body: NonNullable<BusController.operations['updateCluster']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['updateCluster']['responses'][201]['content']['application/json']>>;
  /** Delete a location's Message Router address. `DELETE /webapi/mr_clusters/{locationName}` */
  deleteCluster(
    input: CallOptions & { path: BusController.operations['deleteCluster']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List every Data Router node. `GET /webapi/dr_nodes` */
  listNodes(
    input?: CallOptions,
  ): Promise<Result<BusController.operations['listNodes']['responses'][200]['content']['application/json']>>;
  /** Add a Data Router node. `POST /webapi/dr_nodes` */
  addNode(
    input: CallOptions & {
      body: NonNullable<BusController.operations['addNode']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['addNode']['responses'][200]['content']['application/json']>>;
  /** Read a Data Router node. `GET /webapi/dr_nodes/{fqdn}` */
  getNode(
    input: CallOptions & { path: BusController.operations['getNode']['parameters']['path'] },
  ): Promise<Result<BusController.operations['getNode']['responses'][200]['content']['application/json']>>;
  /** Replace a Data Router node. `PUT /webapi/dr_nodes/{fqdn}` */
  updateNode(
    input: CallOptions & {
      path: BusController.operations['updateNode']['parameters']['path'];
      body: NonNullable<BusController.operations['updateNode']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['updateNode']['responses'][200]['content']['application/json']>>;
  /** Delete a Data Router node. `DELETE /webapi/dr_nodes/{fqdn}` */
  deleteNode(
    input: CallOptions & { path: BusController.operations['deleteNode']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List feeds. `GET /webapi/feeds` */
  listBusFeeds(
    input?: CallOptions & { query?: BusController.operations['listBusFeeds']['parameters']['query'] },
  ): Promise<Result<BusController.operations['listBusFeeds']['responses'][200]['content']['application/json']>>;
  /** Add a feed. `POST /webapi/feeds` */
  addBusFeed(
    input: CallOptions & {
      query?: BusController.operations['addBusFeed']['parameters']['query'];
      body: NonNullable<BusController.operations['addBusFeed']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['addBusFeed']['responses'][200]['content']['application/json']>>;
  /** Read a feed. `GET /webapi/feeds/{feedId}` */
  getBusFeed(
    input: CallOptions & { path: BusController.operations['getBusFeed']['parameters']['path'] },
  ): Promise<Result<BusController.operations['getBusFeed']['responses'][200]['content']['application/json']>>;
  /** Change a feed. `PUT /webapi/feeds/{feedId}` */
  updateBusFeed(
    input: CallOptions & {
      path: BusController.operations['updateBusFeed']['parameters']['path'];
      body: NonNullable<BusController.operations['updateBusFeed']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['updateBusFeed']['responses'][200]['content']['application/json']>>;
  /** Delete a feed with its publishers and subscribers. `DELETE /webapi/feeds/{feedId}` */
  deleteBusFeed(
    input: CallOptions & { path: BusController.operations['deleteBusFeed']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List publishers. `GET /webapi/dr_pubs` */
  listPublishers(
    input?: CallOptions,
  ): Promise<Result<BusController.operations['listPublishers']['responses'][200]['content']['application/json']>>;
  /** Add a publisher. `POST /webapi/dr_pubs` */
  addPublisher(
    input: CallOptions & {
      body: NonNullable<BusController.operations['addPublisher']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['addPublisher']['responses'][201]['content']['application/json']>>;
  /** Read a publisher. `GET /webapi/dr_pubs/{pubId}` */
  getPublisher(
    input: CallOptions & { path: BusController.operations['getPublisher']['parameters']['path'] },
  ): Promise<Result<BusController.operations['getPublisher']['responses'][200]['content']['application/json']>>;
  /** Replace a publisher. `PUT /webapi/dr_pubs/{pubId}` */
  updatePublisher(
    input: CallOptions & {
      path: BusController.operations['updatePublisher']['parameters']['path'];
      body: NonNullable<BusController.operations['updatePublisher']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['updatePublisher']['responses'][200]['content']['application/json']>>;
  /** Delete a publisher. `DELETE /webapi/dr_pubs/{pubId}` */
  deletePublisher(
    input: CallOptions & { path: BusController.operations['deletePublisher']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List subscribers. `GET /webapi/dr_subs` */
  listSubscribers(
    input?: CallOptions,
  ): Promise<Result<BusController.operations['listSubscribers']['responses'][200]['content']['application/json']>>;
  /** Add a subscriber. `POST /webapi/dr_subs` */
  addSubscriber(
    input: CallOptions & {
      body: NonNullable<BusController.operations['addSubscriber']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['addSubscriber']['responses'][201]['content']['application/json']>>;
  /** Read a subscriber. `GET /webapi/dr_subs/{subId}` */
  getSubscriber(
    input: CallOptions & { path: BusController.operations['getSubscriber']['parameters']['path'] },
  ): Promise<Result<BusController.operations['getSubscriber']['responses'][200]['content']['application/json']>>;
  /** Replace a subscriber. `PUT /webapi/dr_subs/{subId}` */
  updateSubscriber(
    input: CallOptions & {
      path: BusController.operations['updateSubscriber']['parameters']['path'];
      body: NonNullable<BusController.operations['updateSubscriber']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['updateSubscriber']['responses'][200]['content']['application/json']>>;
  /** Delete a subscriber. `DELETE /webapi/dr_subs/{subId}` */
  deleteSubscriber(
    input: CallOptions & { path: BusController.operations['deleteSubscriber']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List the topics that were added here. `GET /webapi/topics` */
  listBusTopics(
    input?: CallOptions,
  ): Promise<Result<BusController.operations['listBusTopics']['responses'][200]['content']['application/json']>>;
  /** Add a topic, with its AAF permissions and roles. `POST /webapi/topics` */
  addBusTopic(
    input: CallOptions & {
      query?: BusController.operations['addBusTopic']['parameters']['query'];
      body: NonNullable<BusController.operations['addBusTopic']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['addBusTopic']['responses'][201]['content']['application/json']>>;
  /** Read a topic. `GET /webapi/topics/{fqtn}` */
  getBusTopic(
    input: CallOptions & { path: BusController.operations['getBusTopic']['parameters']['path'] },
  ): Promise<Result<BusController.operations['getBusTopic']['responses'][200]['content']['application/json']>>;
  /** Change a topic, which is always refused. `PUT /webapi/topics/{fqtn}` */
  updateBusTopic(
    input: CallOptions & { path: BusController.operations['updateBusTopic']['parameters']['path'] },
  ): Promise<Result<never>>;
  /** Delete a topic and its clients. `DELETE /webapi/topics/{fqtn}` */
  deleteBusTopic(
    input: CallOptions & { path: BusController.operations['deleteBusTopic']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List clients. `GET /webapi/mr_clients` */
  listClients(
    input?: CallOptions,
  ): Promise<Result<BusController.operations['listClients']['responses'][200]['content']['application/json']>>;
  /** Add a client, and grant it its actions. `POST /webapi/mr_clients` */
  addClient(
    input: CallOptions & {
      body: NonNullable<BusController.operations['addClient']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['addClient']['responses'][200]['content']['application/json']>>;
  /** Read a client. `GET /webapi/mr_clients/{mrClientId}` */
  getClient(
    input: CallOptions & { path: BusController.operations['getClient']['parameters']['path'] },
  ): Promise<Result<BusController.operations['getClient']['responses'][200]['content']['application/json']>>;
  /** Replace a client. `PUT /webapi/mr_clients/{mrClientId}` */
  updateClient(
    input: CallOptions & {
      path: BusController.operations['updateClient']['parameters']['path'];
      body: NonNullable<BusController.operations['updateClient']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<BusController.operations['updateClient']['responses'][200]['content']['application/json']>>;
  /** Delete a client, and what was granted for it alone. `DELETE /webapi/mr_clients/{mrClientId}` */
  deleteClient(
    input: CallOptions & { path: BusController.operations['deleteClient']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Read a component's configuration. `GET /service_component/{name}` */
  getBoundConfiguration(
    input: CallOptions & { path: ConfigBinding.operations['getBoundConfiguration']['parameters']['path'] },
  ): Promise<
    Result<ConfigBinding.operations['getBoundConfiguration']['responses'][200]['content']['application/json']>
  >;
  /** Read it as `config`, beside the component's further keys. `GET /service_component_all/{name}` */
  getWholeConfiguration(
    input: CallOptions & { path: ConfigBinding.operations['getWholeConfiguration']['parameters']['path'] },
  ): Promise<
    Result<ConfigBinding.operations['getWholeConfiguration']['responses'][200]['content']['application/json']>
  >;
  /** Read a component's feeds and topics. `GET /dmaap/{name}` */
  getConnections(
    input: CallOptions & { path: ConfigBinding.operations['getConnections']['parameters']['path'] },
  ): Promise<Result<ConfigBinding.operations['getConnections']['responses'][200]['content']['application/json']>>;
  /** Can configurations be read?. `GET /healthcheck` */
  getBindingHealth(
    input?: CallOptions,
  ): Promise<Result<ValueOf<ConfigBinding.operations['getBindingHealth']['responses'][200]['content']>>>;
  /** Leave a credential for a transaction. `POST /credential-cache/{transactionId}` */
  cacheCredential(
    input: CallOptions & {
      path: CredentialCache.operations['cacheCredential']['parameters']['path'];
      body: NonNullable<CredentialCache.operations['cacheCredential']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<ValueOf<CredentialCache.operations['cacheCredential']['responses'][200]['content']>>>;
  /** List feeds, or look one up. `GET /` */
  findFeeds(
    input?: CallOptions & { query?: DrProvisioning.operations['findFeeds']['parameters']['query'] },
  ): Promise<Result<ValueOf<DrProvisioning.operations['findFeeds']['responses'][200]['content']>>>;
  /** Create a feed. `POST /` */
  createFeed(
    input: CallOptions & {
      body: NonNullable<
        DrProvisioning.operations['createFeed']['requestBody']
      >['content']['application/vnd.dmaap-dr.feed'];
    },
  ): Promise<Result<ValueOf<DrProvisioning.operations['createFeed']['responses'][201]['content']>>>;
  /** Read a feed. `GET /feed/{feedId}` */
  getFeed(
    input: CallOptions & { path: DrProvisioning.operations['getFeed']['parameters']['path'] },
  ): Promise<Result<ValueOf<DrProvisioning.operations['getFeed']['responses'][200]['content']>>>;
  /** Replace a feed. `PUT /feed/{feedId}` */
  updateFeed(
    input: CallOptions & {
      path: DrProvisioning.operations['updateFeed']['parameters']['path'];
      body: NonNullable<
        DrProvisioning.operations['updateFeed']['requestBody']
      >['content']['application/vnd.dmaap-dr.feed'];
    },
  ): Promise<Result<ValueOf<DrProvisioning.operations['updateFeed']['responses'][200]['content']>>>;
  /** Delete a feed. `DELETE /feed/{feedId}` */
  deleteFeed(
    input: CallOptions & { path: DrProvisioning.operations['deleteFeed']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List a feed's subscriptions. `GET /subscribe/{feedId}` */
  listSubscriptions(
    input: CallOptions & { path: DrProvisioning.operations['listSubscriptions']['parameters']['path'] },
  ): Promise<Result<ValueOf<DrProvisioning.operations['listSubscriptions']['responses'][200]['content']>>>;
  /** Subscribe to a feed. `POST /subscribe/{feedId}` */
  createSubscription(
    input: CallOptions & {
      path: DrProvisioning.operations['createSubscription']['parameters']['path'];
      body: NonNullable<
        DrProvisioning.operations['createSubscription']['requestBody']
      >['content']['application/vnd.dmaap-dr.subscription'];
    },
  ): Promise<Result<ValueOf<DrProvisioning.operations['createSubscription']['responses'][201]['content']>>>;
  /** Read a subscription. `GET /subs/{subId}` */
  getSubscription(
    input: CallOptions & { path: DrProvisioning.operations['getSubscription']['parameters']['path'] },
  ): Promise<Result<ValueOf<DrProvisioning.operations['getSubscription']['responses'][200]['content']>>>;
  /** Replace a subscription. `PUT /subs/{subId}` */
  updateSubscription(
    input: CallOptions & {
      path: DrProvisioning.operations['updateSubscription']['parameters']['path'];
      body: NonNullable<
        DrProvisioning.operations['updateSubscription']['requestBody']
      >['content']['application/vnd.dmaap-dr.subscription'];
    },
  ): Promise<Result<ValueOf<DrProvisioning.operations['updateSubscription']['responses'][200]['content']>>>;
  /** End a subscription's back-off. `POST /subs/{subId}` */
  controlSubscription(
    input: CallOptions & {
      path: DrProvisioning.operations['controlSubscription']['parameters']['path'];
      body: NonNullable<
        DrProvisioning.operations['controlSubscription']['requestBody']
      >['content']['application/vnd.dmaap-dr.subscription-control'];
    },
  ): Promise<Result<undefined>>;
  /** Delete a subscription. `DELETE /subs/{subId}` */
  deleteSubscription(
    input: CallOptions & { path: DrProvisioning.operations['deleteSubscription']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Create a group. `POST /group` */
  createGroup(
    input: CallOptions & {
      body: NonNullable<
        DrProvisioning.operations['createGroup']['requestBody']
      >['content']['application/vnd.dmaap-dr.group'];
    },
  ): Promise<Result<ValueOf<DrProvisioning.operations['createGroup']['responses'][201]['content']>>>;
  /** Read a group. `GET /group/{groupId}` */
  getGroup(
    input: CallOptions & { path: DrProvisioning.operations['getGroup']['parameters']['path'] },
  ): Promise<Result<ValueOf<DrProvisioning.operations['getGroup']['responses'][200]['content']>>>;
  /** Replace a group. `PUT /group/{groupId}` */
  updateGroup(
    input: CallOptions & {
      path: DrProvisioning.operations['updateGroup']['parameters']['path'];
      body: NonNullable<
        DrProvisioning.operations['updateGroup']['requestBody']
      >['content']['application/vnd.dmaap-dr.group'];
    },
  ): Promise<Result<ValueOf<DrProvisioning.operations['updateGroup']['responses'][200]['content']>>>;
  /** Read every feed, subscription, group and parameter. `GET /internal/prov` */
  dumpProvisioning(
    input?: CallOptions,
  ): Promise<Result<ValueOf<DrProvisioning.operations['dumpProvisioning']['responses'][200]['content']>>>;
  /** Ask for a reload of the provisioning data. `GET /internal/fetchProv` */
  fetchProvisioning(input?: CallOptions): Promise<Result<undefined>>;
  /** Read a parameter. `GET /internal/api/{name}` */
  getParameter(
    input: CallOptions & { path: DrProvisioning.operations['getParameter']['parameters']['path'] },
  ): Promise<Result<ValueOf<DrProvisioning.operations['getParameter']['responses'][200]['content']>>>;
  /** Change a parameter that exists. `PUT /internal/api/{name}` */
  updateParameter(
    input: CallOptions & {
      path: DrProvisioning.operations['updateParameter']['parameters']['path'];
      query: DrProvisioning.operations['updateParameter']['parameters']['query'];
    },
  ): Promise<Result<undefined>>;
  /** Add a parameter. `POST /internal/api/{name}` */
  createParameter(
    input: CallOptions & {
      path: DrProvisioning.operations['createParameter']['parameters']['path'];
      query: DrProvisioning.operations['createParameter']['parameters']['query'];
    },
  ): Promise<Result<undefined>>;
  /** Remove a parameter. `DELETE /internal/api/{name}` */
  deleteParameter(
    input: CallOptions & { path: DrProvisioning.operations['deleteParameter']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Publish a file. `PUT /publish/{feedId}/{fileId}` */
  publishFile(
    input: CallOptions & { path: DrPublishing.operations['publishFile']['parameters']['path']; body?: RawBody },
  ): Promise<Result<undefined>>;
  /** Retract a file. `DELETE /publish/{feedId}/{fileId}` */
  retractFile(
    input: CallOptions & { path: DrPublishing.operations['retractFile']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Release a file. `DELETE /delete/{subId}/{publishId}` */
  releaseFile(
    input: CallOptions & { path: DrPublishing.operations['releaseFile']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Read a feed's log. `GET /feedlog/{feedId}` */
  getFeedLog(
    input: CallOptions & {
      path: DrPublishing.operations['getFeedLog']['parameters']['path'];
      query?: DrPublishing.operations['getFeedLog']['parameters']['query'];
    },
  ): Promise<Result<ValueOf<DrPublishing.operations['getFeedLog']['responses'][200]['content']>>>;
  /** Read a subscription's log. `GET /sublog/{subId}` */
  getSubscriptionLog(
    input: CallOptions & {
      path: DrPublishing.operations['getSubscriptionLog']['parameters']['path'];
      query?: DrPublishing.operations['getSubscriptionLog']['parameters']['query'];
    },
  ): Promise<Result<ValueOf<DrPublishing.operations['getSubscriptionLog']['responses'][200]['content']>>>;
  /** Count files and bytes for each subscription. `GET /statistics` */
  getStatistics(
    input?: CallOptions & { query?: DrPublishing.operations['getStatistics']['parameters']['query'] },
  ): Promise<Result<ValueOf<DrPublishing.operations['getStatistics']['responses'][200]['content']>>>;
  /** An incomplete consumer URL. `GET /events/{topic}` */
  consumeWithoutGroup(
    input: CallOptions & { path: MrEvents.operations['consumeWithoutGroup']['parameters']['path'] },
  ): Promise<Result<never>>;
  /** Publish events. `POST /events/{topic}` */
  publishEvents(
    input: CallOptions & {
      path: MrEvents.operations['publishEvents']['parameters']['path'];
      query?: MrEvents.operations['publishEvents']['parameters']['query'];
      body?: NonNullable<MrEvents.operations['publishEvents']['requestBody']>['content']['application/json'] | RawBody;
    },
  ): Promise<Result<MrEvents.operations['publishEvents']['responses'][200]['content']['application/json']>>;
  /** Publish events, by an older path. `POST /events/transaction/{topic}` */
  publishTransaction(
    input: CallOptions & {
      path: MrEvents.operations['publishTransaction']['parameters']['path'];
      query?: MrEvents.operations['publishTransaction']['parameters']['query'];
      body?:
        NonNullable<MrEvents.operations['publishTransaction']['requestBody']>['content']['application/json'] | RawBody;
    },
  ): Promise<Result<MrEvents.operations['publishTransaction']['responses'][200]['content']['application/json']>>;
  /** An incomplete consumer URL. `GET /events/{topic}/{group}` */
  consumeWithoutMember(
    input: CallOptions & { path: MrEvents.operations['consumeWithoutMember']['parameters']['path'] },
  ): Promise<Result<never>>;
  /** Consume events. `GET /events/{topic}/{group}/{id}` */
  consumeEvents(
    input: CallOptions & {
      path: MrEvents.operations['consumeEvents']['parameters']['path'];
      query?: MrEvents.operations['consumeEvents']['parameters']['query'];
    },
  ): Promise<Result<MrEvents.operations['consumeEvents']['responses'][200]['content']['application/json']>>;
  /** Follow a topic as Server-Sent Events. `GET /topics/{topic}/tail` */
  tailEvents(
    input: CallOptions & {
      path: MrEvents.operations['tailEvents']['parameters']['path'];
      query?: MrEvents.operations['tailEvents']['parameters']['query'];
    },
  ): Promise<Result<undefined>>;
  /** List a topic's groups with their lag. `GET /topics/{topic}/groups` */
  listConsumerGroups(
    input: CallOptions & { path: MrEvents.operations['listConsumerGroups']['parameters']['path'] },
  ): Promise<Result<MrEvents.operations['listConsumerGroups']['responses'][200]['content']['application/json']>>;
  /** Read a group's position and lag. `GET /topics/{topic}/groups/{group}` */
  getConsumerGroup(
    input: CallOptions & { path: MrEvents.operations['getConsumerGroup']['parameters']['path'] },
  ): Promise<Result<MrEvents.operations['getConsumerGroup']['responses'][200]['content']['application/json']>>;
  /** Delete a group. `DELETE /topics/{topic}/groups/{group}` */
  deleteConsumerGroup(
    input: CallOptions & { path: MrEvents.operations['deleteConsumerGroup']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Move a group, to replay or to skip. `PUT /topics/{topic}/groups/{group}/position` */
  moveConsumerGroup(
    input: CallOptions & {
      path: MrEvents.operations['moveConsumerGroup']['parameters']['path'];
      body: NonNullable<MrEvents.operations['moveConsumerGroup']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<MrEvents.operations['moveConsumerGroup']['responses'][200]['content']['application/json']>>;
  /** Acknowledge a batch. `POST /topics/{topic}/groups/{group}/leases/{leaseId}/ack` */
  ackLease(
    input: CallOptions & { path: MrEvents.operations['ackLease']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Give a batch back. `POST /topics/{topic}/groups/{group}/leases/{leaseId}/release` */
  releaseLease(
    input: CallOptions & { path: MrEvents.operations['releaseLease']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Ask for more time. `POST /topics/{topic}/groups/{group}/leases/{leaseId}/extend` */
  extendLease(
    input: CallOptions & {
      path: MrEvents.operations['extendLease']['parameters']['path'];
      query?: MrEvents.operations['extendLease']['parameters']['query'];
    },
  ): Promise<Result<undefined>>;
  /** List the names of the topics. `GET /topics` */
  listTopicNames(
    input?: CallOptions,
  ): Promise<Result<MrEvents.operations['listTopicNames']['responses'][200]['content']['application/json']>>;
  /** List the topics with their owners. `GET /topics/listAll` */
  listTopics(
    input?: CallOptions,
  ): Promise<Result<MrEvents.operations['listTopics']['responses'][200]['content']['application/json']>>;
  /** Create a topic. `POST /topics/create` */
  createTopic(
    input: CallOptions & {
      body: NonNullable<MrEvents.operations['createTopic']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<MrEvents.operations['createTopic']['responses'][200]['content']['application/json'] | undefined>>;
  /** Read a topic. `GET /topics/{topic}` */
  getTopic(
    input: CallOptions & { path: MrEvents.operations['getTopic']['parameters']['path'] },
  ): Promise<Result<MrEvents.operations['getTopic']['responses'][200]['content']['application/json']>>;
  /** Delete a topic with its events and groups. `DELETE /topics/{topic}` */
  deleteTopic(
    input: CallOptions & { path: MrEvents.operations['deleteTopic']['parameters']['path'] },
  ): Promise<Result<ValueOf<MrEvents.operations['deleteTopic']['responses'][200]['content']>>>;
  /** Read how much a topic keeps, and how much it holds. `GET /topics/{topic}/retention` */
  getRetention(
    input: CallOptions & { path: MrEvents.operations['getRetention']['parameters']['path'] },
  ): Promise<Result<MrEvents.operations['getRetention']['responses'][200]['content']['application/json']>>;
  /** Set how much a topic keeps. `PUT /topics/{topic}/retention` */
  setRetention(
    input: CallOptions & {
      path: MrEvents.operations['setRetention']['parameters']['path'];
      body: NonNullable<MrEvents.operations['setRetention']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<MrEvents.operations['setRetention']['responses'][200]['content']['application/json']>>;
  /** Find the events that JetStream has lost. `GET /topics/{topic}/lost-events` */
  findLostEvents(
    input: CallOptions & {
      path: MrEvents.operations['findLostEvents']['parameters']['path'];
      query?: MrEvents.operations['findLostEvents']['parameters']['query'];
    },
  ): Promise<Result<MrEvents.operations['findLostEvents']['responses'][200]['content']['application/json']>>;
  /** Let readers go on without the events that JetStream has lost. `POST /topics/{topic}/lost-events/skip` */
  skipLostEvents(
    input: CallOptions & {
      path: MrEvents.operations['skipLostEvents']['parameters']['path'];
      query?: MrEvents.operations['skipLostEvents']['parameters']['query'];
    },
  ): Promise<Result<MrEvents.operations['skipLostEvents']['responses'][200]['content']['application/json']>>;
  /** List the keys that may publish. `GET /topics/{topic}/producers` */
  listProducers(
    input: CallOptions & { path: MrEvents.operations['listProducers']['parameters']['path'] },
  ): Promise<Result<MrEvents.operations['listProducers']['responses'][200]['content']['application/json']>>;
  /** List the keys that may consume. `GET /topics/{topic}/consumers` */
  listConsumers(
    input: CallOptions & { path: MrEvents.operations['listConsumers']['parameters']['path'] },
  ): Promise<Result<MrEvents.operations['listConsumers']['responses'][200]['content']['application/json']>>;
  /** Let a key publish. `PUT /topics/{topic}/producers/{key}` */
  grantProducer(
    input: CallOptions & { path: MrEvents.operations['grantProducer']['parameters']['path'] },
  ): Promise<Result<ValueOf<MrEvents.operations['grantProducer']['responses'][200]['content']>>>;
  /** Stop a key from publishing. `DELETE /topics/{topic}/producers/{key}` */
  revokeProducer(
    input: CallOptions & { path: MrEvents.operations['revokeProducer']['parameters']['path'] },
  ): Promise<Result<ValueOf<MrEvents.operations['revokeProducer']['responses'][200]['content']>>>;
  /** Let a key consume. `PUT /topics/{topic}/consumers/{key}` */
  grantConsumer(
    input: CallOptions & { path: MrEvents.operations['grantConsumer']['parameters']['path'] },
  ): Promise<Result<ValueOf<MrEvents.operations['grantConsumer']['responses'][200]['content']>>>;
  /** Stop a key from consuming. `DELETE /topics/{topic}/consumers/{key}` */
  revokeConsumer(
    input: CallOptions & { path: MrEvents.operations['revokeConsumer']['parameters']['path'] },
  ): Promise<Result<ValueOf<MrEvents.operations['revokeConsumer']['responses'][200]['content']>>>;
  /** List the keys. `GET /apiKeys` */
  listApiKeys(
    input?: CallOptions,
  ): Promise<Result<MrEvents.operations['listApiKeys']['responses'][200]['content']['application/json']>>;
  /** Create a key. `POST /apiKeys/create` */
  createApiKey(
    input?: CallOptions & {
      body?: NonNullable<MrEvents.operations['createApiKey']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<MrEvents.operations['createApiKey']['responses'][200]['content']['application/json']>>;
  /** Read a key. `GET /apiKeys/{key}` */
  getApiKey(
    input: CallOptions & { path: MrEvents.operations['getApiKey']['parameters']['path'] },
  ): Promise<Result<MrEvents.operations['getApiKey']['responses'][200]['content']['application/json']>>;
  /** Change a key's details. `PUT /apiKeys/{key}` */
  updateApiKey(
    input: CallOptions & {
      path: MrEvents.operations['updateApiKey']['parameters']['path'];
      body?: NonNullable<MrEvents.operations['updateApiKey']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<MrEvents.operations['updateApiKey']['responses'][200]['content']['application/json']>>;
  /** Change a key's details, as the Java clients do. `PATCH /apiKeys/{key}` */
  patchApiKey(
    input: CallOptions & {
      path: MrEvents.operations['patchApiKey']['parameters']['path'];
      body?: NonNullable<MrEvents.operations['patchApiKey']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<MrEvents.operations['patchApiKey']['responses'][200]['content']['application/json']>>;
  /** Delete a key. `DELETE /apiKeys/{key}` */
  deleteApiKey(
    input: CallOptions & { path: MrEvents.operations['deleteApiKey']['parameters']['path'] },
  ): Promise<Result<ValueOf<MrEvents.operations['deleteApiKey']['responses'][200]['content']>>>;
  /** Read the counters. `GET /metrics` */
  getMetrics(
    input?: CallOptions,
  ): Promise<Result<MrEvents.operations['getMetrics']['responses'][200]['content']['application/json']>>;
  /** Read one counter. `GET /metrics/{name}` */
  getMetric(
    input: CallOptions & { path: MrEvents.operations['getMetric']['parameters']['path'] },
  ): Promise<Result<MrEvents.operations['getMetric']['responses'][200]['content']['application/json']>>;
  /** List the members that polled this process in the last 15 minutes. `GET /admin/consumerCache` */
  listMembers(
    input?: CallOptions,
  ): Promise<Result<MrEvents.operations['listMembers']['responses'][200]['content']['application/json']>>;
  /** Empty that list. `POST /admin/dropConsumerCache` */
  forgetMembers(
    input?: CallOptions,
  ): Promise<Result<ValueOf<MrEvents.operations['forgetMembers']['responses'][200]['content']>>>;
  /** List the addresses that may neither publish nor consume. `GET /admin/blacklist` */
  listBlacklist(
    input?: CallOptions,
  ): Promise<Result<MrEvents.operations['listBlacklist']['responses'][200]['content']['application/json']>>;
  /** Shut an address out. `POST /admin/blacklist/{ip}` */
  addToBlacklist(
    input: CallOptions & { path: MrEvents.operations['addToBlacklist']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Let an address in again. `DELETE /admin/blacklist/{ip}` */
  removeFromBlacklist(
    input: CallOptions & { path: MrEvents.operations['removeFromBlacklist']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List transactions. `GET /transaction` */
  listTransactions(input?: CallOptions): Promise<Result<undefined>>;
  /** Read a transaction. `GET /transaction/{id}` */
  getTransaction(
    input: CallOptions & { path: MrEvents.operations['getTransaction']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Is the process alive?. `GET /healthz` */
  getLiveness(
    input?: CallOptions,
  ): Promise<Result<Operations.operations['getLiveness']['responses'][200]['content']['application/json']>>;
  /** Can it take work?. `GET /readyz` */
  getReadiness(
    input?: CallOptions,
  ): Promise<Result<Operations.operations['getReadiness']['responses'][200]['content']['application/json']>>;
  /** Who am I, and what may I do here?. `GET /api/v1/me` */
  getCaller(
    input?: CallOptions,
  ): Promise<Result<Operations.operations['getCaller']['responses'][200]['content']['application/json']>>;
  /** Totals, and what is broken. `GET /api/v1/overview` */
  getOverview(
    input?: CallOptions,
  ): Promise<Result<Operations.operations['getOverview']['responses'][200]['content']['application/json']>>;
  /** List feeds with their health. `GET /api/v1/feeds` */
  pageFeeds(
    input?: CallOptions & { query?: Operations.operations['pageFeeds']['parameters']['query'] },
  ): Promise<Result<Operations.operations['pageFeeds']['responses'][200]['content']['application/json']>>;
  /** Create a feed. `POST /api/v1/feeds` */
  addFeed(
    input: CallOptions & {
      body: NonNullable<Operations.operations['addFeed']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<Operations.operations['addFeed']['responses'][201]['content']['application/json']>>;
  /** Read a feed with its health. `GET /api/v1/feeds/{feedId}` */
  inspectFeed(
    input: CallOptions & { path: Operations.operations['inspectFeed']['parameters']['path'] },
  ): Promise<Result<Operations.operations['inspectFeed']['responses'][200]['content']['application/json']>>;
  /** Change some fields of a feed. `PATCH /api/v1/feeds/{feedId}` */
  editFeed(
    input: CallOptions & {
      path: Operations.operations['editFeed']['parameters']['path'];
      body: NonNullable<Operations.operations['editFeed']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<Operations.operations['editFeed']['responses'][200]['content']['application/json']>>;
  /** Delete a feed. `DELETE /api/v1/feeds/{feedId}` */
  removeFeed(
    input: CallOptions & { path: Operations.operations['removeFeed']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List what was published to a feed. `GET /api/v1/feeds/{feedId}/files` */
  pageFiles(
    input: CallOptions & {
      path: Operations.operations['pageFiles']['parameters']['path'];
      query?: Operations.operations['pageFiles']['parameters']['query'];
    },
  ): Promise<Result<Operations.operations['pageFiles']['responses'][200]['content']['application/json']>>;
  /** Publish a file without one of the feed's logins. `PUT /api/v1/feeds/{feedId}/files/{fileId}` */
  publishAsOperator(
    input: CallOptions & { path: Operations.operations['publishAsOperator']['parameters']['path']; body?: RawBody },
  ): Promise<Result<Operations.operations['publishAsOperator']['responses'][201]['content']['application/json']>>;
  /** Follow one file from its publish to every attempt. `GET /api/v1/files/{publishId}` */
  traceFile(
    input: CallOptions & { path: Operations.operations['traceFile']['parameters']['path'] },
  ): Promise<Result<Operations.operations['traceFile']['responses'][200]['content']['application/json']>>;
  /** Download a file that is still held. `GET /api/v1/files/{publishId}/content` */
  getFileContent(
    input: CallOptions & { path: Operations.operations['getFileContent']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List subscriptions with their health. `GET /api/v1/subscriptions` */
  pageSubscriptions(
    input?: CallOptions & { query?: Operations.operations['pageSubscriptions']['parameters']['query'] },
  ): Promise<Result<Operations.operations['pageSubscriptions']['responses'][200]['content']['application/json']>>;
  /** Subscribe to a feed. `POST /api/v1/subscriptions` */
  addSubscription(
    input: CallOptions & {
      body: NonNullable<Operations.operations['addSubscription']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<Operations.operations['addSubscription']['responses'][201]['content']['application/json']>>;
  /** Read a subscription with its health. `GET /api/v1/subscriptions/{subId}` */
  inspectSubscription(
    input: CallOptions & { path: Operations.operations['inspectSubscription']['parameters']['path'] },
  ): Promise<Result<Operations.operations['inspectSubscription']['responses'][200]['content']['application/json']>>;
  /** Change some fields of a subscription. `PATCH /api/v1/subscriptions/{subId}` */
  editSubscription(
    input: CallOptions & {
      path: Operations.operations['editSubscription']['parameters']['path'];
      body: NonNullable<Operations.operations['editSubscription']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<Operations.operations['editSubscription']['responses'][200]['content']['application/json']>>;
  /** Delete a subscription. `DELETE /api/v1/subscriptions/{subId}` */
  removeSubscription(
    input: CallOptions & { path: Operations.operations['removeSubscription']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Send a range of the feed's kept files again. `POST /api/v1/subscriptions/{subId}/replay` */
  replaySubscription(
    input: CallOptions & {
      path: Operations.operations['replaySubscription']['parameters']['path'];
      body: NonNullable<Operations.operations['replaySubscription']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<Operations.operations['replaySubscription']['responses'][202]['content']['application/json']>>;
  /** List the files that a subscription has yet to get. `GET /api/v1/subscriptions/{subId}/waiting` */
  pageWaitingFiles(
    input: CallOptions & {
      path: Operations.operations['pageWaitingFiles']['parameters']['path'];
      query?: Operations.operations['pageWaitingFiles']['parameters']['query'];
    },
  ): Promise<Result<Operations.operations['pageWaitingFiles']['responses'][200]['content']['application/json']>>;
  /** List the files that were given up. `GET /api/v1/subscriptions/{subId}/dead-letters` */
  pageDeadLetters(
    input: CallOptions & {
      path: Operations.operations['pageDeadLetters']['parameters']['path'];
      query?: Operations.operations['pageDeadLetters']['parameters']['query'];
    },
  ): Promise<Result<Operations.operations['pageDeadLetters']['responses'][200]['content']['application/json']>>;
  /** Discard them all. `DELETE /api/v1/subscriptions/{subId}/dead-letters` */
  discardDeadLetters(
    input: CallOptions & { path: Operations.operations['discardDeadLetters']['parameters']['path'] },
  ): Promise<Result<Operations.operations['discardDeadLetters']['responses'][200]['content']['application/json']>>;
  /** Redeliver them all. `POST /api/v1/subscriptions/{subId}/dead-letters/redeliver` */
  redeliverDeadLetters(
    input: CallOptions & { path: Operations.operations['redeliverDeadLetters']['parameters']['path'] },
  ): Promise<Result<Operations.operations['redeliverDeadLetters']['responses'][200]['content']['application/json']>>;
  /** Discard one. `DELETE /api/v1/subscriptions/{subId}/dead-letters/{publishId}` */
  discardDeadLetter(
    input: CallOptions & { path: Operations.operations['discardDeadLetter']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Redeliver one. `POST /api/v1/subscriptions/{subId}/dead-letters/{publishId}/redeliver` */
  redeliverDeadLetter(
    input: CallOptions & { path: Operations.operations['redeliverDeadLetter']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** Take over the feeds, subscriptions and groups of an ONAP Data Router. `POST /api/v1/import` */
  importProvisioning(
    input: CallOptions & {
      query?: Operations.operations['importProvisioning']['parameters']['query'];
      body: NonNullable<Operations.operations['importProvisioning']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<Operations.operations['importProvisioning']['responses'][200]['content']['application/json']>>;
  /** List topics with their health. `GET /api/v1/topics` */
  pageTopics(
    input?: CallOptions & { query?: Operations.operations['pageTopics']['parameters']['query'] },
  ): Promise<Result<Operations.operations['pageTopics']['responses'][200]['content']['application/json']>>;
  /** Read a topic with its health. `GET /api/v1/topics/{topic}` */
  inspectTopic(
    input: CallOptions & { path: Operations.operations['inspectTopic']['parameters']['path'] },
  ): Promise<Result<Operations.operations['inspectTopic']['responses'][200]['content']['application/json']>>;
  /** List consumer groups with their lag. `GET /api/v1/groups` */
  pageGroups(
    input?: CallOptions & { query?: Operations.operations['pageGroups']['parameters']['query'] },
  ): Promise<Result<Operations.operations['pageGroups']['responses'][200]['content']['application/json']>>;
  /** List the namespaces that the caller may read. `GET /api/v1/namespaces` */
  pageNamespaces(
    input?: CallOptions & { query?: Operations.operations['pageNamespaces']['parameters']['query'] },
  ): Promise<Result<Operations.operations['pageNamespaces']['responses'][200]['content']['application/json']>>;
  /** May this identity do this, and through which role?. `GET /api/v1/access-check` */
  checkAccess(
    input: CallOptions & { query: Operations.operations['checkAccess']['parameters']['query'] },
  ): Promise<Result<Operations.operations['checkAccess']['responses'][200]['content']['application/json']>>;
  /** List the names of the components. `GET /api/v1/components` */
  listComponents(
    input?: CallOptions,
  ): Promise<Result<Operations.operations['listComponents']['responses'][200]['content']['application/json']>>;
  /** Read what is stored for a component, unbound. `GET /api/v1/components/{name}` */
  getComponent(
    input: CallOptions & { path: Operations.operations['getComponent']['parameters']['path'] },
  ): Promise<Result<Operations.operations['getComponent']['responses'][200]['content']['application/json']>>;
  /** Store a component's configuration. `PUT /api/v1/components/{name}` */
  putComponent(
    input: CallOptions & {
      path: Operations.operations['putComponent']['parameters']['path'];
      body: NonNullable<Operations.operations['putComponent']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<undefined>>;
  /** Delete a component's configuration. `DELETE /api/v1/components/{name}` */
  deleteComponent(
    input: CallOptions & { path: Operations.operations['deleteComponent']['parameters']['path'] },
  ): Promise<Result<undefined>>;
  /** List the names of the deployments. `GET /api/v1/deployments` */
  listDeployments(
    input?: CallOptions,
  ): Promise<Result<Operations.operations['listDeployments']['responses'][200]['content']['application/json']>>;
  /** Make feeds, topics and components match a description. `PUT /api/v1/deployments/{name}` */
  applyDeployment(
    input: CallOptions & {
      path: Operations.operations['applyDeployment']['parameters']['path'];
      query?: Operations.operations['applyDeployment']['parameters']['query'];
      body: NonNullable<Operations.operations['applyDeployment']['requestBody']>['content']['application/json'];
    },
  ): Promise<Result<Operations.operations['applyDeployment']['responses'][200]['content']['application/json']>>;
  /** Remove what a deployment made. `DELETE /api/v1/deployments/{name}` */
  destroyDeployment(
    input: CallOptions & {
      path: Operations.operations['destroyDeployment']['parameters']['path'];
      query?: Operations.operations['destroyDeployment']['parameters']['query'];
    },
  ): Promise<Result<Operations.operations['destroyDeployment']['responses'][200]['content']['application/json']>>;
  /** Take a consistent copy of a server or a cluster. `GET /api/v1/backup` */
  getBackup(input?: CallOptions): Promise<Result<undefined>>;
  /** Read the protocol's version. `GET /version` */
  getVersion(
    input?: CallOptions,
  ): Promise<Result<ValueOf<SessionKeys.operations['getVersion']['responses'][200]['content']>>>;
  /** Store a token of the caller's choice. `GET /stored_token` */
  storeToken(
    input: CallOptions & { query: SessionKeys.operations['storeToken']['parameters']['query'] },
  ): Promise<Result<ValueOf<SessionKeys.operations['storeToken']['responses'][200]['content']>>>;
  /** Log in. `GET /auth_token` */
  logIn(
    input: CallOptions & { query: SessionKeys.operations['logIn']['parameters']['query'] },
  ): Promise<Result<ValueOf<SessionKeys.operations['logIn']['responses'][200]['content']>>>;
  /** Log in with the module `pam`, for the source `pam`. `GET /pam_token` */
  logInWithPam(
    input: CallOptions & { query: SessionKeys.operations['logInWithPam']['parameters']['query'] },
  ): Promise<Result<ValueOf<SessionKeys.operations['logInWithPam']['responses'][200]['content']>>>;
  /** Check a token. `GET /valid` */
  checkToken(
    input: CallOptions & { query: SessionKeys.operations['checkToken']['parameters']['query'] },
  ): Promise<Result<ValueOf<SessionKeys.operations['checkToken']['responses'][200]['content']>>>;
  /** Swap a current token for a new one. `GET /replace` */
  replaceToken(
    input: CallOptions & { query: SessionKeys.operations['replaceToken']['parameters']['query'] },
  ): Promise<Result<ValueOf<SessionKeys.operations['replaceToken']['responses'][200]['content']>>>;
  /** Revoke a token. `GET /revoke` */
  revokeToken(
    input: CallOptions & { query: SessionKeys.operations['revokeToken']['parameters']['query'] },
  ): Promise<Result<ValueOf<SessionKeys.operations['revokeToken']['responses'][200]['content']>>>;
  /** Read the user's key. `GET /get_key` */
  getUserKey(
    input: CallOptions & { query: SessionKeys.operations['getUserKey']['parameters']['query'] },
  ): Promise<Result<ValueOf<SessionKeys.operations['getUserKey']['responses'][200]['content']>>>;
  /** Make a new key, which replaces the old one for good. `GET /gen_key` */
  generateUserKey(
    input: CallOptions & { query: SessionKeys.operations['generateUserKey']['parameters']['query'] },
  ): Promise<Result<ValueOf<SessionKeys.operations['generateUserKey']['responses'][200]['content']>>>;
  /** Create a group, with the caller as its admin. `GET /create_group` */
  createKeyGroup(
    input: CallOptions & { query: SessionKeys.operations['createKeyGroup']['parameters']['query'] },
  ): Promise<Result<ValueOf<SessionKeys.operations['createKeyGroup']['responses'][200]['content']>>>;
  /** Change who is in a group. `GET /mod_group` */
  changeKeyGroup(
    input: CallOptions & { query: SessionKeys.operations['changeKeyGroup']['parameters']['query'] },
  ): Promise<Result<ValueOf<SessionKeys.operations['changeKeyGroup']['responses'][200]['content']>>>;
  /** Derive a key from the group's secret. `GET /group_hash` */
  getGroupHash(
    input: CallOptions & { query: SessionKeys.operations['getGroupHash']['parameters']['query'] },
  ): Promise<Result<ValueOf<SessionKeys.operations['getGroupHash']['responses'][200]['content']>>>;
}

export interface Route {
  method: string;
  path: string;
  bodyType?: string;
  isDownload?: boolean;
  namesCaller?: boolean;
}

export const ROUTES: Record<keyof Api, Route> = {
  describeNamespace: { method: 'PUT', path: '/authz/ns', bodyType: 'application/json' },
  createNamespace: { method: 'POST', path: '/authz/ns', bodyType: 'application/json' },
  deleteNamespace: { method: 'DELETE', path: '/authz/ns/{ns}' },
  addAdmin: { method: 'POST', path: '/authz/ns/{ns}/admin/{id}' },
  removeAdmin: { method: 'DELETE', path: '/authz/ns/{ns}/admin/{id}' },
  addOwner: { method: 'POST', path: '/authz/ns/{ns}/responsible/{id}' },
  removeOwner: { method: 'DELETE', path: '/authz/ns/{ns}/responsible/{id}' },
  getNamespace: { method: 'GET', path: '/authz/nss/{ns}' },
  getChildNamespaces: { method: 'GET', path: '/authz/nss/children/{ns}' },
  getAdministeredNamespaces: { method: 'GET', path: '/authz/nss/admin/{user}' },
  getOwnedNamespaces: { method: 'GET', path: '/authz/nss/responsible/{user}' },
  getManagedNamespaces: { method: 'GET', path: '/authz/nss/either/{user}' },
  describePermission: { method: 'PUT', path: '/authz/perm', bodyType: 'application/json' },
  createPermission: { method: 'POST', path: '/authz/perm', bodyType: 'application/json' },
  deletePermissionInBody: { method: 'DELETE', path: '/authz/perm', bodyType: 'application/json' },
  renamePermission: { method: 'PUT', path: '/authz/perm/{type}/{instance}/{action}', bodyType: 'application/json' },
  deletePermission: { method: 'DELETE', path: '/authz/perm/{type}/{instance}/{action}' },
  getPermissionsOfType: { method: 'GET', path: '/authz/perms/{type}' },
  getPermission: { method: 'GET', path: '/authz/perms/{type}/{instance}/{action}' },
  getPermissionsOfNamespace: { method: 'GET', path: '/authz/perms/ns/{ns}' },
  getPermissionsOfRole: { method: 'GET', path: '/authz/perms/role/{role}' },
  getPermissionsOfUser: { method: 'GET', path: '/authz/perms/user/{user}' },
  askAboutUser: { method: 'POST', path: '/authz/perms/user/{user}', bodyType: 'application/json' },
  describeRole: { method: 'PUT', path: '/authz/role', bodyType: 'application/json' },
  createRole: { method: 'POST', path: '/authz/role', bodyType: 'application/json' },
  deleteRoleInBody: { method: 'DELETE', path: '/authz/role', bodyType: 'application/json' },
  deleteRole: { method: 'DELETE', path: '/authz/role/{role}' },
  getRole: { method: 'GET', path: '/authz/roles/{role}' },
  getRolesOfNamespace: { method: 'GET', path: '/authz/roles/ns/{ns}' },
  getRolesOfUser: { method: 'GET', path: '/authz/roles/user/{user}' },
  getRolesByShortName: { method: 'GET', path: '/authz/roles/name/{short}' },
  getRolesWithPermission: { method: 'GET', path: '/authz/roles/perm/{type}/{instance}/{action}' },
  setGrants: { method: 'PUT', path: '/authz/role/perm', bodyType: 'application/json' },
  grant: { method: 'POST', path: '/authz/role/perm', bodyType: 'application/json' },
  ungrant: { method: 'DELETE', path: '/authz/role/{role}/perm', bodyType: 'application/json' },
  addMember: { method: 'POST', path: '/authz/userRole', bodyType: 'application/json' },
  extendMembership: { method: 'PUT', path: '/authz/userRole/extend/{user}/{role}' },
  getMembership: { method: 'GET', path: '/authz/userRole/{user}/{role}' },
  removeMember: { method: 'DELETE', path: '/authz/userRole/{user}/{role}' },
  getMembershipsOfRole: { method: 'GET', path: '/authz/userRoles/role/{role}' },
  getMembershipsOfUser: { method: 'GET', path: '/authz/userRoles/user/{user}' },
  getUsersOfRole: { method: 'GET', path: '/authz/users/role/{role}' },
  getUserInRole: { method: 'GET', path: '/authz/users/{user}/{role}' },
  getUsersWithPermission: { method: 'GET', path: '/authz/users/perm/{type}/{instance}/{action}' },
  checkOwnPassword: { method: 'GET', path: '/authn/basicAuth' },
  validatePassword: { method: 'POST', path: '/authn/validate', bodyType: 'application/json' },
  replaceCredential: { method: 'PUT', path: '/authn/cred', bodyType: 'application/json' },
  addCredential: { method: 'POST', path: '/authn/cred', bodyType: 'application/json' },
  deleteCredential: { method: 'DELETE', path: '/authn/cred', bodyType: 'application/json' },
  extendCredential: { method: 'PUT', path: '/authn/cred/{days}', bodyType: 'application/json' },
  getCredentialsOfNamespace: { method: 'GET', path: '/authn/creds/ns/{ns}' },
  getCredentialsOfIdentity: { method: 'GET', path: '/authn/creds/id/{id}' },
  getHistoryByUser: { method: 'GET', path: '/authz/hist/user/{user}' },
  getHistoryOfNamespace: { method: 'GET', path: '/authz/hist/ns/{ns}' },
  getHistoryOfRole: { method: 'GET', path: '/authz/hist/role/{role}' },
  getHistoryOfPermission: { method: 'GET', path: '/authz/hist/perm/{type}' },
  getHistoryOfSubject: { method: 'GET', path: '/authz/hist/subject/{id}/{target}' },
  locate: { method: 'GET', path: '/locate/{service}' },
  locateVersion: { method: 'GET', path: '/locate/{service}/{version}' },
  getInstallation: { method: 'GET', path: '/webapi/dmaap' },
  updateInstallation: { method: 'PUT', path: '/webapi/dmaap', bodyType: 'application/json' },
  initInstallation: { method: 'POST', path: '/webapi/dmaap', bodyType: 'application/json' },
  getInstallationInfo: { method: 'GET', path: '/webapi/info' },
  listLocations: { method: 'GET', path: '/webapi/dcaeLocations' },
  addLocation: { method: 'POST', path: '/webapi/dcaeLocations', bodyType: 'application/json' },
  getLocation: { method: 'GET', path: '/webapi/dcaeLocations/{locationName}' },
  updateLocation: { method: 'PUT', path: '/webapi/dcaeLocations/{locationName}', bodyType: 'application/json' },
  deleteLocation: { method: 'DELETE', path: '/webapi/dcaeLocations/{locationName}' },
  listClusters: { method: 'GET', path: '/webapi/mr_clusters' },
  addCluster: { method: 'POST', path: '/webapi/mr_clusters', bodyType: 'application/json' },
  getCluster: { method: 'GET', path: '/webapi/mr_clusters/{locationName}' },
  updateCluster: { method: 'PUT', path: '/webapi/mr_clusters/{locationName}', bodyType: 'application/json' },
  deleteCluster: { method: 'DELETE', path: '/webapi/mr_clusters/{locationName}' },
  listNodes: { method: 'GET', path: '/webapi/dr_nodes' },
  addNode: { method: 'POST', path: '/webapi/dr_nodes', bodyType: 'application/json' },
  getNode: { method: 'GET', path: '/webapi/dr_nodes/{fqdn}' },
  updateNode: { method: 'PUT', path: '/webapi/dr_nodes/{fqdn}', bodyType: 'application/json' },
  deleteNode: { method: 'DELETE', path: '/webapi/dr_nodes/{fqdn}' },
  listBusFeeds: { method: 'GET', path: '/webapi/feeds' },
  addBusFeed: { method: 'POST', path: '/webapi/feeds', bodyType: 'application/json' },
  getBusFeed: { method: 'GET', path: '/webapi/feeds/{feedId}' },
  updateBusFeed: { method: 'PUT', path: '/webapi/feeds/{feedId}', bodyType: 'application/json' },
  deleteBusFeed: { method: 'DELETE', path: '/webapi/feeds/{feedId}' },
  listPublishers: { method: 'GET', path: '/webapi/dr_pubs' },
  addPublisher: { method: 'POST', path: '/webapi/dr_pubs', bodyType: 'application/json' },
  getPublisher: { method: 'GET', path: '/webapi/dr_pubs/{pubId}' },
  updatePublisher: { method: 'PUT', path: '/webapi/dr_pubs/{pubId}', bodyType: 'application/json' },
  deletePublisher: { method: 'DELETE', path: '/webapi/dr_pubs/{pubId}' },
  listSubscribers: { method: 'GET', path: '/webapi/dr_subs' },
  addSubscriber: { method: 'POST', path: '/webapi/dr_subs', bodyType: 'application/json' },
  getSubscriber: { method: 'GET', path: '/webapi/dr_subs/{subId}' },
  updateSubscriber: { method: 'PUT', path: '/webapi/dr_subs/{subId}', bodyType: 'application/json' },
  deleteSubscriber: { method: 'DELETE', path: '/webapi/dr_subs/{subId}' },
  listBusTopics: { method: 'GET', path: '/webapi/topics' },
  addBusTopic: { method: 'POST', path: '/webapi/topics', bodyType: 'application/json' },
  getBusTopic: { method: 'GET', path: '/webapi/topics/{fqtn}' },
  updateBusTopic: { method: 'PUT', path: '/webapi/topics/{fqtn}' },
  deleteBusTopic: { method: 'DELETE', path: '/webapi/topics/{fqtn}' },
  listClients: { method: 'GET', path: '/webapi/mr_clients' },
  addClient: { method: 'POST', path: '/webapi/mr_clients', bodyType: 'application/json' },
  getClient: { method: 'GET', path: '/webapi/mr_clients/{mrClientId}' },
  updateClient: { method: 'PUT', path: '/webapi/mr_clients/{mrClientId}', bodyType: 'application/json' },
  deleteClient: { method: 'DELETE', path: '/webapi/mr_clients/{mrClientId}' },
  getBoundConfiguration: { method: 'GET', path: '/service_component/{name}' },
  getWholeConfiguration: { method: 'GET', path: '/service_component_all/{name}' },
  getConnections: { method: 'GET', path: '/dmaap/{name}' },
  getBindingHealth: { method: 'GET', path: '/healthcheck' },
  cacheCredential: { method: 'POST', path: '/credential-cache/{transactionId}', bodyType: 'application/json' },
  findFeeds: { method: 'GET', path: '/', namesCaller: true },
  createFeed: { method: 'POST', path: '/', bodyType: 'application/vnd.dmaap-dr.feed', namesCaller: true },
  getFeed: { method: 'GET', path: '/feed/{feedId}', namesCaller: true },
  updateFeed: { method: 'PUT', path: '/feed/{feedId}', bodyType: 'application/vnd.dmaap-dr.feed', namesCaller: true },
  deleteFeed: { method: 'DELETE', path: '/feed/{feedId}', namesCaller: true },
  listSubscriptions: { method: 'GET', path: '/subscribe/{feedId}', namesCaller: true },
  createSubscription: {
    method: 'POST',
    path: '/subscribe/{feedId}',
    bodyType: 'application/vnd.dmaap-dr.subscription',
    namesCaller: true,
  },
  getSubscription: { method: 'GET', path: '/subs/{subId}', namesCaller: true },
  updateSubscription: {
    method: 'PUT',
    path: '/subs/{subId}',
    bodyType: 'application/vnd.dmaap-dr.subscription',
    namesCaller: true,
  },
  controlSubscription: {
    method: 'POST',
    path: '/subs/{subId}',
    bodyType: 'application/vnd.dmaap-dr.subscription-control',
    namesCaller: true,
  },
  deleteSubscription: { method: 'DELETE', path: '/subs/{subId}', namesCaller: true },
  createGroup: { method: 'POST', path: '/group', bodyType: 'application/vnd.dmaap-dr.group', namesCaller: true },
  getGroup: { method: 'GET', path: '/group/{groupId}', namesCaller: true },
  updateGroup: {
    method: 'PUT',
    path: '/group/{groupId}',
    bodyType: 'application/vnd.dmaap-dr.group',
    namesCaller: true,
  },
  dumpProvisioning: { method: 'GET', path: '/internal/prov' },
  fetchProvisioning: { method: 'GET', path: '/internal/fetchProv' },
  getParameter: { method: 'GET', path: '/internal/api/{name}' },
  updateParameter: { method: 'PUT', path: '/internal/api/{name}' },
  createParameter: { method: 'POST', path: '/internal/api/{name}' },
  deleteParameter: { method: 'DELETE', path: '/internal/api/{name}' },
  publishFile: { method: 'PUT', path: '/publish/{feedId}/{fileId}', bodyType: 'application/octet-stream' },
  retractFile: { method: 'DELETE', path: '/publish/{feedId}/{fileId}' },
  releaseFile: { method: 'DELETE', path: '/delete/{subId}/{publishId}' },
  getFeedLog: { method: 'GET', path: '/feedlog/{feedId}' },
  getSubscriptionLog: { method: 'GET', path: '/sublog/{subId}' },
  getStatistics: { method: 'GET', path: '/statistics' },
  consumeWithoutGroup: { method: 'GET', path: '/events/{topic}' },
  publishEvents: { method: 'POST', path: '/events/{topic}', bodyType: 'application/json' },
  publishTransaction: { method: 'POST', path: '/events/transaction/{topic}', bodyType: 'application/json' },
  consumeWithoutMember: { method: 'GET', path: '/events/{topic}/{group}' },
  consumeEvents: { method: 'GET', path: '/events/{topic}/{group}/{id}' },
  tailEvents: { method: 'GET', path: '/topics/{topic}/tail' },
  listConsumerGroups: { method: 'GET', path: '/topics/{topic}/groups' },
  getConsumerGroup: { method: 'GET', path: '/topics/{topic}/groups/{group}' },
  deleteConsumerGroup: { method: 'DELETE', path: '/topics/{topic}/groups/{group}' },
  moveConsumerGroup: { method: 'PUT', path: '/topics/{topic}/groups/{group}/position', bodyType: 'application/json' },
  ackLease: { method: 'POST', path: '/topics/{topic}/groups/{group}/leases/{leaseId}/ack' },
  releaseLease: { method: 'POST', path: '/topics/{topic}/groups/{group}/leases/{leaseId}/release' },
  extendLease: { method: 'POST', path: '/topics/{topic}/groups/{group}/leases/{leaseId}/extend' },
  listTopicNames: { method: 'GET', path: '/topics' },
  listTopics: { method: 'GET', path: '/topics/listAll' },
  createTopic: { method: 'POST', path: '/topics/create', bodyType: 'application/json' },
  getTopic: { method: 'GET', path: '/topics/{topic}' },
  deleteTopic: { method: 'DELETE', path: '/topics/{topic}' },
  getRetention: { method: 'GET', path: '/topics/{topic}/retention' },
  setRetention: { method: 'PUT', path: '/topics/{topic}/retention', bodyType: 'application/json' },
  findLostEvents: { method: 'GET', path: '/topics/{topic}/lost-events' },
  skipLostEvents: { method: 'POST', path: '/topics/{topic}/lost-events/skip' },
  listProducers: { method: 'GET', path: '/topics/{topic}/producers' },
  listConsumers: { method: 'GET', path: '/topics/{topic}/consumers' },
  grantProducer: { method: 'PUT', path: '/topics/{topic}/producers/{key}' },
  revokeProducer: { method: 'DELETE', path: '/topics/{topic}/producers/{key}' },
  grantConsumer: { method: 'PUT', path: '/topics/{topic}/consumers/{key}' },
  revokeConsumer: { method: 'DELETE', path: '/topics/{topic}/consumers/{key}' },
  listApiKeys: { method: 'GET', path: '/apiKeys' },
  createApiKey: { method: 'POST', path: '/apiKeys/create', bodyType: 'application/json' },
  getApiKey: { method: 'GET', path: '/apiKeys/{key}' },
  updateApiKey: { method: 'PUT', path: '/apiKeys/{key}', bodyType: 'application/json' },
  patchApiKey: { method: 'PATCH', path: '/apiKeys/{key}', bodyType: 'application/json' },
  deleteApiKey: { method: 'DELETE', path: '/apiKeys/{key}' },
  getMetrics: { method: 'GET', path: '/metrics' },
  getMetric: { method: 'GET', path: '/metrics/{name}' },
  listMembers: { method: 'GET', path: '/admin/consumerCache' },
  forgetMembers: { method: 'POST', path: '/admin/dropConsumerCache' },
  listBlacklist: { method: 'GET', path: '/admin/blacklist' },
  addToBlacklist: { method: 'POST', path: '/admin/blacklist/{ip}' },
  removeFromBlacklist: { method: 'DELETE', path: '/admin/blacklist/{ip}' },
  listTransactions: { method: 'GET', path: '/transaction' },
  getTransaction: { method: 'GET', path: '/transaction/{id}' },
  getLiveness: { method: 'GET', path: '/healthz' },
  getReadiness: { method: 'GET', path: '/readyz' },
  getCaller: { method: 'GET', path: '/api/v1/me' },
  getOverview: { method: 'GET', path: '/api/v1/overview' },
  pageFeeds: { method: 'GET', path: '/api/v1/feeds' },
  addFeed: { method: 'POST', path: '/api/v1/feeds', bodyType: 'application/json' },
  inspectFeed: { method: 'GET', path: '/api/v1/feeds/{feedId}' },
  editFeed: { method: 'PATCH', path: '/api/v1/feeds/{feedId}', bodyType: 'application/json' },
  removeFeed: { method: 'DELETE', path: '/api/v1/feeds/{feedId}' },
  pageFiles: { method: 'GET', path: '/api/v1/feeds/{feedId}/files' },
  publishAsOperator: {
    method: 'PUT',
    path: '/api/v1/feeds/{feedId}/files/{fileId}',
    bodyType: 'application/octet-stream',
  },
  traceFile: { method: 'GET', path: '/api/v1/files/{publishId}' },
  getFileContent: { method: 'GET', path: '/api/v1/files/{publishId}/content', isDownload: true },
  pageSubscriptions: { method: 'GET', path: '/api/v1/subscriptions' },
  addSubscription: { method: 'POST', path: '/api/v1/subscriptions', bodyType: 'application/json' },
  inspectSubscription: { method: 'GET', path: '/api/v1/subscriptions/{subId}' },
  editSubscription: { method: 'PATCH', path: '/api/v1/subscriptions/{subId}', bodyType: 'application/json' },
  removeSubscription: { method: 'DELETE', path: '/api/v1/subscriptions/{subId}' },
  replaySubscription: { method: 'POST', path: '/api/v1/subscriptions/{subId}/replay', bodyType: 'application/json' },
  pageWaitingFiles: { method: 'GET', path: '/api/v1/subscriptions/{subId}/waiting' },
  pageDeadLetters: { method: 'GET', path: '/api/v1/subscriptions/{subId}/dead-letters' },
  discardDeadLetters: { method: 'DELETE', path: '/api/v1/subscriptions/{subId}/dead-letters' },
  redeliverDeadLetters: { method: 'POST', path: '/api/v1/subscriptions/{subId}/dead-letters/redeliver' },
  discardDeadLetter: { method: 'DELETE', path: '/api/v1/subscriptions/{subId}/dead-letters/{publishId}' },
  redeliverDeadLetter: { method: 'POST', path: '/api/v1/subscriptions/{subId}/dead-letters/{publishId}/redeliver' },
  importProvisioning: { method: 'POST', path: '/api/v1/import', bodyType: 'application/json' },
  pageTopics: { method: 'GET', path: '/api/v1/topics' },
  inspectTopic: { method: 'GET', path: '/api/v1/topics/{topic}' },
  pageGroups: { method: 'GET', path: '/api/v1/groups' },
  pageNamespaces: { method: 'GET', path: '/api/v1/namespaces' },
  checkAccess: { method: 'GET', path: '/api/v1/access-check' },
  listComponents: { method: 'GET', path: '/api/v1/components' },
  getComponent: { method: 'GET', path: '/api/v1/components/{name}' },
  putComponent: { method: 'PUT', path: '/api/v1/components/{name}', bodyType: 'application/json' },
  deleteComponent: { method: 'DELETE', path: '/api/v1/components/{name}' },
  listDeployments: { method: 'GET', path: '/api/v1/deployments' },
  applyDeployment: { method: 'PUT', path: '/api/v1/deployments/{name}', bodyType: 'application/json' },
  destroyDeployment: { method: 'DELETE', path: '/api/v1/deployments/{name}' },
  getBackup: { method: 'GET', path: '/api/v1/backup' },
  getVersion: { method: 'GET', path: '/version' },
  storeToken: { method: 'GET', path: '/stored_token' },
  logIn: { method: 'GET', path: '/auth_token' },
  logInWithPam: { method: 'GET', path: '/pam_token' },
  checkToken: { method: 'GET', path: '/valid' },
  replaceToken: { method: 'GET', path: '/replace' },
  revokeToken: { method: 'GET', path: '/revoke' },
  getUserKey: { method: 'GET', path: '/get_key' },
  generateUserKey: { method: 'GET', path: '/gen_key' },
  createKeyGroup: { method: 'GET', path: '/create_group' },
  changeKeyGroup: { method: 'GET', path: '/mod_group' },
  getGroupHash: { method: 'GET', path: '/group_hash' },
};
