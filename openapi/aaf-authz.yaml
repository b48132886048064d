openapi: 3.0.3
info:
  title: AAF
  version: '2.1'
  description: |
    Who may do what. A **namespace** holds **roles**, **permissions** and the **credentials** of its identities. A
    permission is granted to roles, and an identity has the permissions of the roles that it is a member of. Each change
    is atomic, is recorded in the history, and is in force for the next request.

    Bodies are JSON or XML, under the generic types or as `application/<Entity>+json` and `+xml`, with an optional
    `version` of 2, 2.0 or 2.1. GET and DELETE answer in the format of `Accept`, POST and PUT in that of `Content-Type`.
    Bad input is 406. A list that is *filtered* leaves out what the caller may not read.
servers:
  - url: /
security:
  - identity: []
tags:
  - {
      name: Namespaces,
      description: 'Admins do everything in a namespace and below it; owners read, and appoint admins.',
    }
  - { name: Permissions, description: 'A permission is a type, an instance and an action.' }
  - { name: Roles, description: Roles hold permissions. }
  - { name: Members, description: Identities are members of roles until a date. }
  - { name: Credentials, description: An identity may have up to 8. }
  - { name: History, description: Who changed what. }
  - { name: Locator, description: Where CADI clients find the service. }
paths:
  /authz/ns:
    post:
      operationId: createNamespace
      x-access: identity
      tags: [Namespaces]
      summary: Create a namespace
      description: |
        Needs write on the nearest ancestor; only the super-user creates one that has none. The roles `admin` and
        `owner` are made with it, and the creator joins neither. The parent's roles and permissions that are named
        below it move into it.
      requestBody: { $ref: '#/components/requestBodies/NsRequest' }
      responses:
        '201': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        '409': { $ref: '#/components/responses/Exists' }
        default: { $ref: '#/components/responses/Error' }
    put:
      operationId: describeNamespace
      x-access: identity
      tags: [Namespaces]
      summary: Set a namespace's description
      requestBody: { $ref: '#/components/requestBodies/NsRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
  /authz/ns/{ns}:
    parameters:
      - $ref: '#/components/parameters/Namespace'
    delete:
      operationId: deleteNamespace
      x-access: identity
      tags: [Namespaces]
      summary: Delete a namespace
      description: Child namespaces stay. With `force` its roles, permissions and credentials go too.
      parameters:
        - $ref: '#/components/parameters/Force'
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '424': { $ref: '#/components/responses/InUse' }
        default: { $ref: '#/components/responses/Error' }
  /authz/ns/{ns}/admin/{id}:
    parameters:
      - $ref: '#/components/parameters/Namespace'
      - $ref: '#/components/parameters/Id'
    post:
      operationId: addAdmin
      x-access: identity
      tags: [Namespaces]
      summary: Appoint an admin
      responses:
        '201': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Exists' }
        default: { $ref: '#/components/responses/Error' }
    delete:
      operationId: removeAdmin
      x-access: identity
      tags: [Namespaces]
      summary: Remove an admin
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/ns/{ns}/responsible/{id}:
    parameters:
      - $ref: '#/components/parameters/Namespace'
      - $ref: '#/components/parameters/Id'
    post:
      operationId: addOwner
      x-access: identity
      tags: [Namespaces]
      summary: Appoint an owner
      responses:
        '201': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '409': { $ref: '#/components/responses/Exists' }
        default: { $ref: '#/components/responses/Error' }
    delete:
      operationId: removeOwner
      x-access: identity
      tags: [Namespaces]
      summary: Remove an owner
      description: The last one cannot be removed.
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/nss/{ns}:
    parameters:
      - $ref: '#/components/parameters/Namespace'
    get:
      operationId: getNamespace
      x-access: identity
      tags: [Namespaces]
      summary: Read a namespace
      description: '`full` includes expired admins and owners.'
      parameters:
        - $ref: '#/components/parameters/Full'
      responses:
        '200': { $ref: '#/components/responses/Nss' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/nss/children/{ns}:
    parameters:
      - $ref: '#/components/parameters/Namespace'
    get:
      operationId: getChildNamespaces
      x-access: identity
      tags: [Namespaces]
      summary: List the namespaces directly below one
      responses:
        '200': { $ref: '#/components/responses/Nss' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/nss/admin/{user}:
    parameters:
      - $ref: '#/components/parameters/User'
    get:
      operationId: getAdministeredNamespaces
      x-access: identity
      tags: [Namespaces]
      summary: List the namespaces of an admin
      description: Filtered, unless the user is the caller. The lists name only the user, unless `full` is set.
      parameters:
        - $ref: '#/components/parameters/Full'
      responses:
        '200': { $ref: '#/components/responses/Nss' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/nss/responsible/{user}:
    parameters:
      - $ref: '#/components/parameters/User'
    get:
      operationId: getOwnedNamespaces
      x-access: identity
      tags: [Namespaces]
      summary: List the namespaces of an owner
      description: Filtered, unless the user is the caller. The lists name only the user, unless `full` is set.
      parameters:
        - $ref: '#/components/parameters/Full'
      responses:
        '200': { $ref: '#/components/responses/Nss' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/nss/either/{user}:
    parameters:
      - $ref: '#/components/parameters/User'
    get:
      operationId: getManagedNamespaces
      x-access: identity
      tags: [Namespaces]
      summary: List the namespaces of an admin or an owner
      description: Filtered, unless the user is the caller. The lists name only the user, unless `full` is set.
      parameters:
        - $ref: '#/components/parameters/Full'
      responses:
        '200': { $ref: '#/components/responses/Nss' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/perm:
    post:
      operationId: createPermission
      x-access: identity
      tags: [Permissions]
      summary: Create a permission
      description: With `force`, one that exists is no error and keeps its grants.
      parameters:
        - $ref: '#/components/parameters/Force'
      requestBody: { $ref: '#/components/requestBodies/PermRequest' }
      responses:
        '201': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        '409': { $ref: '#/components/responses/Exists' }
        default: { $ref: '#/components/responses/Error' }
    put:
      operationId: describePermission
      x-access: identity
      tags: [Permissions]
      summary: Set a permission's description
      requestBody: { $ref: '#/components/requestBodies/PermRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
    delete:
      operationId: deletePermissionInBody
      x-access: identity
      tags: [Permissions]
      summary: Delete the permission that the body names
      description: With `force` it is first taken from every role.
      parameters:
        - $ref: '#/components/parameters/Force'
      requestBody: { $ref: '#/components/requestBodies/PermRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        '424': { $ref: '#/components/responses/InUse' }
        default: { $ref: '#/components/responses/Error' }
  /authz/perm/{type}/{instance}/{action}:
    parameters:
      - $ref: '#/components/parameters/Type'
      - $ref: '#/components/parameters/Instance'
      - $ref: '#/components/parameters/Action'
    put:
      operationId: renamePermission
      x-access: identity
      tags: [Permissions]
      summary: Rename a permission
      description: Its grants and description follow. It must stay in its namespace.
      requestBody: { $ref: '#/components/requestBodies/PermRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        '409': { $ref: '#/components/responses/Exists' }
        default: { $ref: '#/components/responses/Error' }
    delete:
      operationId: deletePermission
      x-access: identity
      tags: [Permissions]
      summary: Delete a permission
      description: With `force` it is first taken from every role.
      parameters:
        - $ref: '#/components/parameters/Force'
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '424': { $ref: '#/components/responses/InUse' }
        default: { $ref: '#/components/responses/Error' }
  /authz/perms/{type}:
    parameters:
      - $ref: '#/components/parameters/Type'
    get:
      operationId: getPermissionsOfType
      x-access: identity
      tags: [Permissions]
      summary: List the permissions of a type
      description: Filtered.
      parameters:
        - $ref: '#/components/parameters/WithNamespace'
      responses:
        '200': { $ref: '#/components/responses/Perms' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/perms/{type}/{instance}/{action}:
    parameters:
      - $ref: '#/components/parameters/Type'
      - $ref: '#/components/parameters/Instance'
      - $ref: '#/components/parameters/Action'
    get:
      operationId: getPermission
      x-access: identity
      tags: [Permissions]
      summary: Look a permission up, literally
      description: Filtered.
      parameters:
        - $ref: '#/components/parameters/WithNamespace'
      responses:
        '200': { $ref: '#/components/responses/Perms' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/perms/ns/{ns}:
    parameters:
      - $ref: '#/components/parameters/Namespace'
    get:
      operationId: getPermissionsOfNamespace
      x-access: identity
      tags: [Permissions]
      summary: List a namespace's permissions
      parameters:
        - $ref: '#/components/parameters/WithNamespace'
      responses:
        '200': { $ref: '#/components/responses/Perms' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/perms/role/{role}:
    parameters:
      - $ref: '#/components/parameters/Role'
    get:
      operationId: getPermissionsOfRole
      x-access: identity
      tags: [Permissions]
      summary: List a role's permissions
      description: Filtered. `force` adds descriptions and roles.
      parameters:
        - $ref: '#/components/parameters/Force'
        - $ref: '#/components/parameters/WithNamespace'
      responses:
        '200': { $ref: '#/components/responses/Perms' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/perms/user/{user}:
    parameters:
      - $ref: '#/components/parameters/User'
    get:
      operationId: getPermissionsOfUser
      x-access: identity
      tags: [Permissions]
      summary: List a user's permissions
      description: Filtered, unless the user is the caller. `force` adds descriptions and the user's roles.
      parameters:
        - $ref: '#/components/parameters/Force'
        - $ref: '#/components/parameters/WithNamespace'
        - $ref: '#/components/parameters/Scopes'
      responses:
        '200': { $ref: '#/components/responses/UserPerms' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        default: { $ref: '#/components/responses/Error' }
    post:
      operationId: askAboutUser
      x-access: identity
      tags: [Permissions]
      summary: List a user's permissions, and answer questions
      description: |
        A question has the type `<ns>.access`, the instance `:ns`, `:role:<short name>` or `:perm:<short
        type>:<instance>:<action>`, and the action `read`, `write` or `create`. It is added to the answer if it is
        true and the caller may read its object.
      parameters:
        - $ref: '#/components/parameters/Force'
        - $ref: '#/components/parameters/WithNamespace'
        - $ref: '#/components/parameters/Scopes'
      requestBody: { $ref: '#/components/requestBodies/Questions' }
      responses:
        '200': { $ref: '#/components/responses/UserPerms' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
  /authz/role:
    post:
      operationId: createRole
      x-access: identity
      tags: [Roles]
      summary: Create a role
      requestBody: { $ref: '#/components/requestBodies/RoleRequest' }
      responses:
        '201': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        '409': { $ref: '#/components/responses/Exists' }
        default: { $ref: '#/components/responses/Error' }
    put:
      operationId: describeRole
      x-access: identity
      tags: [Roles]
      summary: Set a role's description
      requestBody: { $ref: '#/components/requestBodies/RoleRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
    delete:
      operationId: deleteRoleInBody
      x-access: identity
      tags: [Roles]
      summary: Delete the role that the body names
      description: With `force` its members are removed first.
      parameters:
        - $ref: '#/components/parameters/Force'
      requestBody: { $ref: '#/components/requestBodies/RoleRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        '424': { $ref: '#/components/responses/InUse' }
        default: { $ref: '#/components/responses/Error' }
  /authz/role/{role}:
    parameters:
      - $ref: '#/components/parameters/Role'
    delete:
      operationId: deleteRole
      x-access: identity
      tags: [Roles]
      summary: Delete a role
      description: With `force` its members are removed first. Its permissions stay.
      parameters:
        - $ref: '#/components/parameters/Force'
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '424': { $ref: '#/components/responses/InUse' }
        default: { $ref: '#/components/responses/Error' }
  /authz/roles/{role}:
    parameters:
      - $ref: '#/components/parameters/Role'
    get:
      operationId: getRole
      x-access: identity
      tags: [Roles]
      summary: Read a role
      description: A name that ends in `.*` lists the roles below it.
      parameters:
        - $ref: '#/components/parameters/WithNamespace'
      responses:
        '200': { $ref: '#/components/responses/Roles' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/roles/ns/{ns}:
    parameters:
      - $ref: '#/components/parameters/Namespace'
    get:
      operationId: getRolesOfNamespace
      x-access: identity
      tags: [Roles]
      summary: List a namespace's roles
      parameters:
        - $ref: '#/components/parameters/WithNamespace'
      responses:
        '200': { $ref: '#/components/responses/Roles' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/roles/user/{user}:
    parameters:
      - $ref: '#/components/parameters/User'
    get:
      operationId: getRolesOfUser
      x-access: identity
      tags: [Roles]
      summary: List a user's roles
      description: Filtered, unless the user is the caller. Expired memberships are included.
      parameters:
        - $ref: '#/components/parameters/WithNamespace'
      responses:
        '200': { $ref: '#/components/responses/Roles' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        default: { $ref: '#/components/responses/Error' }
  /authz/roles/name/{short}:
    parameters:
      - $ref: '#/components/parameters/ShortName'
    get:
      operationId: getRolesByShortName
      x-access: identity
      tags: [Roles]
      summary: Find the roles with a short name
      description: Filtered.
      parameters:
        - $ref: '#/components/parameters/WithNamespace'
      responses:
        '200': { $ref: '#/components/responses/Roles' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        default: { $ref: '#/components/responses/Error' }
  /authz/roles/perm/{type}/{instance}/{action}:
    parameters:
      - $ref: '#/components/parameters/Type'
      - $ref: '#/components/parameters/Instance'
      - $ref: '#/components/parameters/Action'
    get:
      operationId: getRolesWithPermission
      x-access: identity
      tags: [Roles]
      summary: List the roles that hold a permission
      description: Filtered.
      parameters:
        - $ref: '#/components/parameters/WithNamespace'
      responses:
        '200': { $ref: '#/components/responses/Roles' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/role/perm:
    post:
      operationId: grant
      x-access: identity
      tags: [Roles]
      summary: Grant a permission to a role
      description: |
        Needs write on the permission, and also on the role if the first two labels of their namespaces differ.
        `force` creates a missing permission.
      parameters:
        - $ref: '#/components/parameters/Force'
      requestBody: { $ref: '#/components/requestBodies/RolePermRequest' }
      responses:
        '201': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        '409': { $ref: '#/components/responses/Exists' }
        default: { $ref: '#/components/responses/Error' }
    put:
      operationId: setGrants
      x-access: identity
      tags: [Roles]
      summary: Set all of a permission's roles
      description: '`role` is a list with commas between. Without it, no role holds the permission.'
      requestBody: { $ref: '#/components/requestBodies/RolePermRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
  /authz/role/{role}/perm:
    parameters:
      - $ref: '#/components/parameters/Role'
    delete:
      operationId: ungrant
      x-access: identity
      tags: [Roles]
      summary: Take a permission from a role
      description: The body names the role. With `force`, one that was not granted is no error.
      parameters:
        - $ref: '#/components/parameters/Force'
      requestBody: { $ref: '#/components/requestBodies/RolePermRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
  /authz/userRole:
    post:
      operationId: addMember
      x-access: identity
      tags: [Members]
      summary: Add a member to a role
      description: Without `end` the membership lasts ten years.
      requestBody: { $ref: '#/components/requestBodies/UserRoleRequest' }
      responses:
        '201': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        '409': { $ref: '#/components/responses/Exists' }
        default: { $ref: '#/components/responses/Error' }
  /authz/userRole/extend/{user}/{role}:
    parameters:
      - $ref: '#/components/parameters/User'
      - $ref: '#/components/parameters/Role'
    put:
      operationId: extendMembership
      x-access: identity
      tags: [Members]
      summary: Make a membership last ten years from now
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/userRole/{user}/{role}:
    parameters:
      - $ref: '#/components/parameters/User'
      - $ref: '#/components/parameters/Role'
    delete:
      operationId: removeMember
      x-access: identity
      tags: [Members]
      summary: Remove a member
      description: A namespace's last owner cannot be removed.
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
    get:
      operationId: getMembership
      x-access: identity
      tags: [Members]
      summary: Read a membership
      description: Empty for a non-member.
      responses:
        '200': { $ref: '#/components/responses/Users' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/userRoles/role/{role}:
    parameters:
      - $ref: '#/components/parameters/Role'
    get:
      operationId: getMembershipsOfRole
      x-access: identity
      tags: [Members]
      summary: List a role's memberships
      responses:
        '200': { $ref: '#/components/responses/UserRoles' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/userRoles/user/{user}:
    parameters:
      - $ref: '#/components/parameters/User'
    get:
      operationId: getMembershipsOfUser
      x-access: identity
      tags: [Members]
      summary: List a user's memberships
      description: Filtered by namespace, unless the user is the caller.
      responses:
        '200': { $ref: '#/components/responses/UserRoles' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        default: { $ref: '#/components/responses/Error' }
  /authz/users/role/{role}:
    parameters:
      - $ref: '#/components/parameters/Role'
    get:
      operationId: getUsersOfRole
      x-access: identity
      tags: [Members]
      summary: List a role's members
      description: Any identity may list the owners of a namespace, then without `expires`.
      responses:
        '200': { $ref: '#/components/responses/Users' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/users/{user}/{role}:
    parameters:
      - $ref: '#/components/parameters/User'
      - $ref: '#/components/parameters/Role'
    get:
      operationId: getUserInRole
      x-access: identity
      tags: [Members]
      summary: Read a membership, by its other path
      description: Empty for a non-member.
      responses:
        '200': { $ref: '#/components/responses/Users' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/users/perm/{type}/{instance}/{action}:
    parameters:
      - $ref: '#/components/parameters/Type'
      - $ref: '#/components/parameters/Instance'
      - $ref: '#/components/parameters/Action'
    get:
      operationId: getUsersWithPermission
      x-access: identity
      tags: [Members]
      summary: List the members of the roles that hold a permission
      description: Filtered. The lookup is literal, but `*` stands for any instance or action.
      responses:
        '200': { $ref: '#/components/responses/Users' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authn/basicAuth:
    get:
      operationId: checkOwnPassword
      x-access: basic-login
      tags: [Credentials]
      summary: Check the request's own Basic credentials
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        default: { $ref: '#/components/responses/Error' }
  /authn/validate:
    post:
      operationId: validatePassword
      x-access: identity
      tags: [Credentials]
      summary: Check another identity's password
      requestBody: { $ref: '#/components/requestBodies/CredRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '406': { description: 'Wrong, expired, unknown or malformed.' }
        default: { $ref: '#/components/responses/Error' }
  /authn/cred:
    post:
      operationId: addCredential
      x-access: identity
      tags: [Credentials]
      summary: Add a password
      description: |
        Needs write on the identity's namespace, or its ownership. Without `end` it lasts ten years. `type` 10 with no
        password registers an identity that cannot log in by password.
      requestBody: { $ref: '#/components/requestBodies/CredRequest' }
      responses:
        '201': { $ref: '#/components/responses/Done' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        '409': { $ref: '#/components/responses/Exists' }
        default: { $ref: '#/components/responses/Error' }
    put:
      operationId: replaceCredential
      x-access: identity
      tags: [Credentials]
      summary: Replace a password
      requestBody: { $ref: '#/components/requestBodies/CredRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '300': { $ref: '#/components/responses/Choose' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
    delete:
      operationId: deleteCredential
      x-access: identity
      tags: [Credentials]
      summary: Delete a credential
      description: With `force`, all of them. An identity's memberships go with its last credential.
      parameters:
        - $ref: '#/components/parameters/Force'
      requestBody: { $ref: '#/components/requestBodies/CredRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '300': { $ref: '#/components/responses/Choose' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
  /authn/cred/{days}:
    parameters:
      - $ref: '#/components/parameters/Days'
    put:
      operationId: extendCredential
      x-access: identity
      tags: [Credentials]
      summary: Make a password last longer
      requestBody: { $ref: '#/components/requestBodies/CredRequest' }
      responses:
        '200': { $ref: '#/components/responses/Done' }
        '300': { $ref: '#/components/responses/Choose' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
  /authn/creds/ns/{ns}:
    parameters:
      - $ref: '#/components/parameters/Namespace'
    get:
      operationId: getCredentialsOfNamespace
      x-access: identity
      tags: [Credentials]
      summary: List a namespace's credentials
      responses:
        '200': { $ref: '#/components/responses/Users' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authn/creds/id/{id}:
    parameters:
      - $ref: '#/components/parameters/Id'
    get:
      operationId: getCredentialsOfIdentity
      x-access: identity
      tags: [Credentials]
      summary: List an identity's credentials
      responses:
        '200': { $ref: '#/components/responses/Users' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        default: { $ref: '#/components/responses/Error' }
  /authz/hist/user/{user}:
    parameters:
      - $ref: '#/components/parameters/User'
    get:
      operationId: getHistoryByUser
      x-access: identity
      tags: [History]
      summary: List the changes that a user made
      parameters:
        - $ref: '#/components/parameters/Months'
        - $ref: '#/components/parameters/Ascending'
        - $ref: '#/components/parameters/Descending'
      responses:
        '200': { $ref: '#/components/responses/History' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
  /authz/hist/ns/{ns}:
    parameters:
      - $ref: '#/components/parameters/Namespace'
    get:
      operationId: getHistoryOfNamespace
      x-access: identity
      tags: [History]
      summary: List the changes in a namespace
      parameters:
        - $ref: '#/components/parameters/Months'
        - $ref: '#/components/parameters/Ascending'
        - $ref: '#/components/parameters/Descending'
      responses:
        '200': { $ref: '#/components/responses/History' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
  /authz/hist/role/{role}:
    parameters:
      - $ref: '#/components/parameters/Role'
    get:
      operationId: getHistoryOfRole
      x-access: identity
      tags: [History]
      summary: List the changes to a role
      parameters:
        - $ref: '#/components/parameters/Months'
        - $ref: '#/components/parameters/Ascending'
        - $ref: '#/components/parameters/Descending'
      responses:
        '200': { $ref: '#/components/responses/History' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
  /authz/hist/perm/{type}:
    parameters:
      - $ref: '#/components/parameters/Type'
    get:
      operationId: getHistoryOfPermission
      x-access: identity
      tags: [History]
      summary: List the changes to a permission type
      parameters:
        - $ref: '#/components/parameters/Months'
        - $ref: '#/components/parameters/Ascending'
        - $ref: '#/components/parameters/Descending'
      responses:
        '200': { $ref: '#/components/responses/History' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
  /authz/hist/subject/{id}/{target}:
    parameters:
      - $ref: '#/components/parameters/Id'
      - $ref: '#/components/parameters/Target'
    get:
      operationId: getHistoryOfSubject
      x-access: identity
      tags: [History]
      summary: List the changes of one kind to an identity or a name
      parameters:
        - $ref: '#/components/parameters/Months'
        - $ref: '#/components/parameters/Ascending'
        - $ref: '#/components/parameters/Descending'
      responses:
        '200': { $ref: '#/components/responses/History' }
        '401': { $ref: '#/components/responses/NoIdentity' }
        '403': { $ref: '#/components/responses/Denied' }
        '404': { $ref: '#/components/responses/NotFound' }
        '406': { $ref: '#/components/responses/BadInput' }
        default: { $ref: '#/components/responses/Error' }
  /locate/{service}:
    parameters:
      - $ref: '#/components/parameters/Service'
    get:
      operationId: locate
      x-access: public
      security: []
      tags: [Locator]
      summary: Find a service
      description: The answer is always this server.
      responses:
        '200': { $ref: '#/components/responses/Endpoints' }
        default: { $ref: '#/components/responses/Error' }
  /locate/{service}/{version}:
    parameters:
      - $ref: '#/components/parameters/Service'
      - $ref: '#/components/parameters/Version'
    get:
      operationId: locateVersion
      x-access: public
      security: []
      tags: [Locator]
      summary: Find a version of a service
      description: The answer is always this server.
      responses:
        '200': { $ref: '#/components/responses/Endpoints' }
        default: { $ref: '#/components/responses/Error' }
components:
  securitySchemes:
    identity:
      type: http
      scheme: basic
      description: An AAF identity and one of its passwords. Over HTTPS a client certificate may stand in for it.
  parameters:
    Namespace:
      name: ns
      in: path
      required: true
      description: A namespace.
      schema: { type: string, maxLength: 1024 }
      example: org.example.shop
    Id:
      name: id
      in: path
      required: true
      description: An identity.
      schema: { type: string, maxLength: 1024 }
      example: bot@shop.example.org
    User:
      name: user
      in: path
      required: true
      description: An identity.
      schema: { type: string, maxLength: 1024 }
      example: bot@shop.example.org
    Role:
      name: role
      in: path
      required: true
      description: A role's full name.
      schema: { type: string, maxLength: 1024 }
      example: org.example.shop.clerk
    Type:
      name: type
      in: path
      required: true
      description: A permission's full type.
      schema: { type: string, maxLength: 1024 }
      example: org.example.shop.order
    Instance:
      name: instance
      in: path
      required: true
      description: Its instance. A slash in it may be percent-encoded once or twice.
      schema: { type: string, maxLength: 4096 }
      example: eu
    Action:
      name: action
      in: path
      required: true
      description: Its action.
      schema: { type: string, maxLength: 1024 }
      example: read
    ShortName:
      name: short
      in: path
      required: true
      description: A role's name without its namespace.
      schema: { type: string, maxLength: 1024 }
      example: clerk
    Days:
      name: days
      in: path
      required: true
      description: From now. It may not shorten the password.
      schema: { type: integer, minimum: 1, maximum: 36500 }
      example: 4000
    Target:
      name: target
      in: path
      required: true
      description: The kind of change.
      schema: { $ref: '#/components/schemas/Target' }
      example: cred
    Service:
      name: service
      in: path
      required: true
      description: Its name, with or without `:<version>`.
      schema: { type: string, maxLength: 1024 }
      example: 'AAF_NS.service:2.1'
    Version:
      name: version
      in: path
      required: true
      description: Its version.
      schema: { type: string, maxLength: 1024 }
      example: '2.1'
    Force:
      name: force
      in: query
      allowEmptyValue: true
      x-lenient: true
      description: On when `true` or without a value. It never skips an access check.
      schema: { type: boolean }
    Full:
      name: full
      in: query
      allowEmptyValue: true
      x-lenient: true
      description: Gives the whole lists.
      schema: { type: boolean }
    WithNamespace:
      name: ns
      in: query
      allowEmptyValue: true
      x-lenient: true
      description: Adds the namespace to each row.
      schema: { type: boolean }
    Ascending:
      name: asc
      in: query
      allowEmptyValue: true
      x-lenient: true
      description: Oldest first, which is the default.
      schema: { type: boolean }
    Descending:
      name: desc
      in: query
      allowEmptyValue: true
      x-lenient: true
      description: Newest first.
      schema: { type: boolean }
    Scopes:
      name: scopes
      in: query
      description: Keeps only the permissions of these namespaces, joined by `:`.
      schema: { type: string }
    Months:
      name: yyyymm
      in: query
      description: Months in UTC, as in `202701,202703-202705,202707-`. The default is this one and the two before.
      schema: { type: string, maxLength: 1024 }
  requestBodies:
    NsRequest:
      required: true
      content:
        application/json: { schema: { $ref: '#/components/schemas/NsRequest' } }
        application/NsRequest+json: { schema: { $ref: '#/components/schemas/NsRequest' } }
        application/xml: { schema: { $ref: '#/components/schemas/NsRequest' } }
    PermRequest:
      required: true
      content:
        application/json: { schema: { $ref: '#/components/schemas/PermRequest' } }
        application/PermRequest+json: { schema: { $ref: '#/components/schemas/PermRequest' } }
        application/xml: { schema: { $ref: '#/components/schemas/PermRequest' } }
    RoleRequest:
      required: true
      content:
        application/json: { schema: { $ref: '#/components/schemas/RoleRequest' } }
        application/RoleRequest+json: { schema: { $ref: '#/components/schemas/RoleRequest' } }
        application/xml: { schema: { $ref: '#/components/schemas/RoleRequest' } }
    RolePermRequest:
      required: true
      content:
        application/json: { schema: { $ref: '#/components/schemas/RolePermRequest' } }
        application/RolePermRequest+json: { schema: { $ref: '#/components/schemas/RolePermRequest' } }
        application/xml: { schema: { $ref: '#/components/schemas/RolePermRequest' } }
    UserRoleRequest:
      required: true
      content:
        application/json: { schema: { $ref: '#/components/schemas/UserRoleRequest' } }
        application/UserRoleRequest+json: { schema: { $ref: '#/components/schemas/UserRoleRequest' } }
        application/xml: { schema: { $ref: '#/components/schemas/UserRoleRequest' } }
    CredRequest:
      required: true
      content:
        application/json: { schema: { $ref: '#/components/schemas/CredRequest' } }
        application/CredRequest+json: { schema: { $ref: '#/components/schemas/CredRequest' } }
        application/xml: { schema: { $ref: '#/components/schemas/CredRequest' } }
    Questions:
      required: true
      content:
        application/json: { schema: { $ref: '#/components/schemas/Questions' } }
        application/Perms+json: { schema: { $ref: '#/components/schemas/Questions' } }
        application/xml: { schema: { $ref: '#/components/schemas/Questions' } }
  responses:
    Done: { description: Done. }
    Error:
      description: Another refusal or a failure.
      content: &error
        application/json: { schema: { $ref: '#/components/schemas/Error' } }
        text/xml: { schema: { $ref: '#/components/schemas/Error' } }
    Choose:
      { description: The identity has several credentials. `variables` lists them; send an `entry`., content: *error }
    NoIdentity: { description: 'The credentials are missing, wrong or expired.', content: *error }
    Denied: { description: The caller may not do this., content: *error }
    NotFound: { description: 'There is no such thing, or the name lies in no namespace.', content: *error }
    BadInput: { description: 'A field, a parameter or the format is wrong.', content: *error }
    Exists: { description: It exists already., content: *error }
    InUse: { description: Something depends on it. See `force`., content: *error }
    Nss:
      description: The namespaces.
      content:
        application/json: { schema: { $ref: '#/components/schemas/Nss' } }
        application/Nss+json: { schema: { $ref: '#/components/schemas/Nss' } }
        application/Nss+xml: { schema: { $ref: '#/components/schemas/Nss' } }
        application/xml: { schema: { $ref: '#/components/schemas/Nss' } }
        text/xml: { schema: { $ref: '#/components/schemas/Nss' } }
    Perms:
      description: The permissions, by type, instance and action.
      content: &perms
        application/json: { schema: { $ref: '#/components/schemas/Perms' } }
        application/Perms+json: { schema: { $ref: '#/components/schemas/Perms' } }
        application/Perms+xml: { schema: { $ref: '#/components/schemas/Perms' } }
        application/xml: { schema: { $ref: '#/components/schemas/Perms' } }
        text/xml: { schema: { $ref: '#/components/schemas/Perms' } }
    UserPerms:
      description: The permissions, each once, with wildcards as they were granted.
      headers:
        Cache-Control: { required: true, description: Forbids caching., schema: { type: string } }
      content: *perms
    Roles:
      description: The roles.
      content:
        application/json: { schema: { $ref: '#/components/schemas/Roles' } }
        application/Roles+json: { schema: { $ref: '#/components/schemas/Roles' } }
        application/Roles+xml: { schema: { $ref: '#/components/schemas/Roles' } }
        application/xml: { schema: { $ref: '#/components/schemas/Roles' } }
        text/xml: { schema: { $ref: '#/components/schemas/Roles' } }
    Users:
      description: The rows, expired ones included.
      content:
        application/json: { schema: { $ref: '#/components/schemas/Users' } }
        application/Users+json: { schema: { $ref: '#/components/schemas/Users' } }
        application/Users+xml: { schema: { $ref: '#/components/schemas/Users' } }
        application/xml: { schema: { $ref: '#/components/schemas/Users' } }
        text/xml: { schema: { $ref: '#/components/schemas/Users' } }
    UserRoles:
      description: The memberships, expired ones included.
      content:
        application/json: { schema: { $ref: '#/components/schemas/UserRoles' } }
        application/UserRoles+json: { schema: { $ref: '#/components/schemas/UserRoles' } }
        application/UserRoles+xml: { schema: { $ref: '#/components/schemas/UserRoles' } }
        application/xml: { schema: { $ref: '#/components/schemas/UserRoles' } }
        text/xml: { schema: { $ref: '#/components/schemas/UserRoles' } }
    History:
      description: The newest 10,000 changes of those months.
      content:
        application/json: { schema: { $ref: '#/components/schemas/History' } }
        application/History+json: { schema: { $ref: '#/components/schemas/History' } }
        application/History+xml: { schema: { $ref: '#/components/schemas/History' } }
        application/xml: { schema: { $ref: '#/components/schemas/History' } }
        text/xml: { schema: { $ref: '#/components/schemas/History' } }
    Endpoints:
      description: Where the service is.
      content:
        application/json: { schema: { $ref: '#/components/schemas/Endpoints' } }
        application/Endpoints+json: { schema: { $ref: '#/components/schemas/Endpoints' } }
        application/Endpoints+xml: { schema: { $ref: '#/components/schemas/Endpoints' } }
        application/xml: { schema: { $ref: '#/components/schemas/Endpoints' } }
        text/xml: { schema: { $ref: '#/components/schemas/Endpoints' } }
  schemas:
    Name:
      type: string
      maxLength: 255
      pattern: '^[A-Za-z0-9_.-]+$'
    Identity:
      type: string
      maxLength: 255
      pattern: '^[A-Za-z0-9_.-]+@[A-Za-z0-9_.-]+$'
    Description: { type: string, maxLength: 4096, description: Any text without control characters. }
    Start: { type: string, description: 'A time such as `2027-03-18T09:30:00.000Z`, which must not lie ahead.' }
    End: { type: string, description: When it expires. }
    Target: { type: string, enum: [ns, role, perm, user_role, cred] }
    PermKey:
      type: object
      required: [type, instance, action]
      properties:
        type: &name { $ref: '#/components/schemas/Name' }
        instance: &instance
          type: string
          maxLength: 1024
          description: '`*`, a word that may end in `*`, or a key such as `:topic.a.*` or `/api/v*`.'
        action: &action { type: string, maxLength: 255, description: '`*`, or words with commas between.' }
      example: &permission { type: org.example.shop.order, instance: eu, action: read }
    NsRequest:
      type: object
      xml: { name: nsRequest, namespace: &xmlns 'urn:aaf:v2_0' }
      required: [name]
      properties:
        start: &start { $ref: '#/components/schemas/Start' }
        end: &end { $ref: '#/components/schemas/End' }
        name: *name
        admin: &identities { type: array, maxItems: 1000, items: { $ref: '#/components/schemas/Identity' } }
        responsible: *identities
        description: &description { $ref: '#/components/schemas/Description' }
      example: { name: org.example.shop, responsible: [admin@trunkline.local], description: The shop }
    PermRequest:
      type: object
      xml: { name: permRequest, namespace: *xmlns }
      required: [type, instance, action]
      properties: { start: *start, type: *name, instance: *instance, action: *action, description: *description }
      example: { type: org.example.shop.order, instance: eu, action: read, description: Orders from Europe }
    RoleRequest:
      type: object
      xml: { name: roleRequest, namespace: *xmlns }
      required: [name]
      properties: { start: *start, name: *name, description: *description }
      example: { name: org.example.shop.clerk, description: Takes orders }
    RolePermRequest:
      type: object
      xml: { name: rolePermRequest, namespace: *xmlns }
      required: [perm]
      properties:
        start: *start
        perm: { $ref: '#/components/schemas/PermKey' }
        role: { type: string, maxLength: 65536 }
      example: { perm: *permission, role: org.example.shop.clerk }
    UserRoleRequest:
      type: object
      xml: { name: userRoleRequest, namespace: *xmlns }
      required: [user, role]
      properties: { start: *start, end: *end, user: &identity { $ref: '#/components/schemas/Identity' }, role: *name }
      example: { user: bot@shop.example.org, role: org.example.shop.clerk }
    CredRequest:
      type: object
      xml: { name: credRequest, namespace: *xmlns }
      required: [id]
      properties:
        start: *start
        end: *end
        id: *identity
        type: { type: integer, description: 10 for an identity without a password. }
        password:
          type: string
          format: password
          maxLength: 1024
          description: At least 6 characters, with a letter, and a digit or one of `!@#$%^*+?/,:;.`
        entry: { type: integer, description: 'Which of several credentials, from 1, in order of expiry.' }
      example: { id: bot@shop.example.org, password: change-me-1 }
    Questions:
      type: object
      xml: { name: perms, namespace: *xmlns }
      properties:
        perm: { type: array, maxItems: 1000, items: { $ref: '#/components/schemas/PermKey' } }
      example: { perm: [{ type: org.example.shop.access, instance: ':role:clerk', action: read }] }
    Nss:
      type: object
      xml: { name: nss, namespace: *xmlns }
      properties:
        ns:
          type: array
          items:
            type: object
            required: [name]
            properties:
              {
                name: *name,
                responsible: &ids { type: array, items: *identity },
                admin: *ids,
                description: *description,
              }
      example: { ns: [{ name: org.example.shop, responsible: [admin@trunkline.local] }] }
    Perms:
      type: object
      xml: { name: perms, namespace: *xmlns }
      properties:
        perm:
          type: array
          items:
            type: object
            required: [type, instance, action]
            properties:
              type: *name
              instance: *instance
              action: *action
              roles: { type: array, items: *name }
              description: *description
              ns: *name
      example: { perm: [*permission] }
    Roles:
      type: object
      xml: { name: roles, namespace: *xmlns }
      properties:
        role:
          type: array
          items:
            type: object
            required: [name]
            properties:
              name: *name
              perms: { type: array, items: { $ref: '#/components/schemas/PermKey' } }
              description: *description
              ns: *name
      example: { role: [{ name: org.example.shop.clerk, perms: [*permission] }] }
    Users:
      type: object
      xml: { name: users, namespace: *xmlns }
      properties:
        user:
          type: array
          items:
            type: object
            required: [id]
            properties:
              id: *identity
              expires: { type: string, format: date-time }
              type: { type: integer, enum: [2, 10], description: 'For a credential: 2 is a password, 10 is none.' }
              tag: { type: string, description: Tells credentials apart. }
      example: { user: [{ id: bot@shop.example.org, expires: '2036-12-18T09:30:00.000Z' }] }
    UserRoles:
      type: object
      xml: { name: userRoles, namespace: *xmlns }
      properties:
        userRole:
          type: array
          items:
            type: object
            required: [user, role, expires]
            properties:
              user: *identity
              role: *name
              expires: { type: string, pattern: '^[0-9]{4}-[0-9]{2}-[0-9]{2}Z$' }
      example: { userRole: [{ user: bot@shop.example.org, role: org.example.shop.clerk, expires: 2036-12-18Z }] }
    History:
      type: object
      xml: { name: history, namespace: *xmlns }
      properties:
        item:
          type: array
          items:
            type: object
            required: [YYYYMM, timestamp, subject, target, action, memo, user]
            properties:
              YYYYMM: { type: string, pattern: '^[0-9]{6}$', example: '202612' }
              timestamp: { type: string, format: date-time }
              subject:
                { type: string, description: 'The namespace, role, permission type, `<user>|<role>` or identity.' }
              target: { $ref: '#/components/schemas/Target' }
              action: { type: string, enum: [create, update, delete] }
              memo: { type: string }
              user: { type: string, description: Who made the change. }
    Endpoints:
      type: object
      xml: { name: endpoints, namespace: 'urn:locate:v1_0' }
      required: [endpoint]
      properties:
        endpoint:
          type: array
          items:
            type: object
            required: [name, major, minor, patch, pkg, latitude, longitude, protocol, subprotocol, hostname, port]
            properties:
              name: { type: string }
              major: { type: integer }
              minor: { type: integer }
              patch: { type: integer }
              pkg: { type: integer }
              latitude: { type: number }
              longitude: { type: number }
              protocol: { type: string, enum: [http, https] }
              subprotocol: { type: array, items: { type: string } }
              hostname: { type: string }
              port: { type: integer }
    Error:
      type: object
      xml: { name: error, namespace: *xmlns }
      required: [messageId, text, variables]
      properties:
        messageId:
          { type: string, pattern: '^SVC[0-9]{4}$', description: '`SVC`, a digit for the kind, and the status.' }
        text: { type: string, description: '`%1`, `%2` and so on stand for the variables.' }
        variables: { type: array, items: { type: string } }
      example: { messageId: SVC1409, text: '%1 - %2', variables: [Conflict, Role a.b.r exists already.] }
