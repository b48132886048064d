// Generated from openapi/aaf-authz.yaml by `npm run generate`. Do not edit.

export interface paths {
  '/authz/ns': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Set a namespace's description */
    put: operations['describeNamespace'];
    /**
     * Create a namespace
     * @description Needs write on the nearest ancestor; only the super-user creates one that has none. The roles `admin` and
     *     `owner` are made with it, and the creator joins neither. The parent's roles and permissions that are named
     *     below it move into it.
     */
    post: operations['createNamespace'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/ns/{ns}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /**
     * Delete a namespace
     * @description Child namespaces stay. With `force` its roles, permissions and credentials go too.
     */
    delete: operations['deleteNamespace'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/ns/{ns}/admin/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        id: components['parameters']['Id'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Appoint an admin */
    post: operations['addAdmin'];
    /** Remove an admin */
    delete: operations['removeAdmin'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/ns/{ns}/responsible/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        id: components['parameters']['Id'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Appoint an owner */
    post: operations['addOwner'];
    /**
     * Remove an owner
     * @description The last one cannot be removed.
     */
    delete: operations['removeOwner'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/nss/{ns}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    /**
     * Read a namespace
     * @description `full` includes expired admins and owners.
     */
    get: operations['getNamespace'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/nss/children/{ns}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    /** List the namespaces directly below one */
    get: operations['getChildNamespaces'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/nss/admin/{user}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    /**
     * List the namespaces of an admin
     * @description Filtered, unless the user is the caller. The lists name only the user, unless `full` is set.
     */
    get: operations['getAdministeredNamespaces'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/nss/responsible/{user}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    /**
     * List the namespaces of an owner
     * @description Filtered, unless the user is the caller. The lists name only the user, unless `full` is set.
     */
    get: operations['getOwnedNamespaces'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/nss/either/{user}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    /**
     * List the namespaces of an admin or an owner
     * @description Filtered, unless the user is the caller. The lists name only the user, unless `full` is set.
     */
    get: operations['getManagedNamespaces'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/perm': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Set a permission's description */
    put: operations['describePermission'];
    /**
     * Create a permission
     * @description With `force`, one that exists is no error and keeps its grants.
     */
    post: operations['createPermission'];
    /**
     * Delete the permission that the body names
     * @description With `force` it is first taken from every role.
     */
    delete: operations['deletePermissionInBody'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/perm/{type}/{instance}/{action}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
        /**
         * @description Its instance. A slash in it may be percent-encoded once or twice.
         * @example eu
         */
        instance: components['parameters']['Instance'];
        /**
         * @description Its action.
         * @example read
         */
        action: components['parameters']['Action'];
      };
      cookie?: never;
    };
    get?: never;
    /**
     * Rename a permission
     * @description Its grants and description follow. It must stay in its namespace.
     */
    put: operations['renamePermission'];
    post?: never;
    /**
     * Delete a permission
     * @description With `force` it is first taken from every role.
     */
    delete: operations['deletePermission'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/perms/{type}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
      };
      cookie?: never;
    };
    /**
     * List the permissions of a type
     * @description Filtered.
     */
    get: operations['getPermissionsOfType'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/perms/{type}/{instance}/{action}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
        /**
         * @description Its instance. A slash in it may be percent-encoded once or twice.
         * @example eu
         */
        instance: components['parameters']['Instance'];
        /**
         * @description Its action.
         * @example read
         */
        action: components['parameters']['Action'];
      };
      cookie?: never;
    };
    /**
     * Look a permission up, literally
     * @description Filtered.
     */
    get: operations['getPermission'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/perms/ns/{ns}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    /** List a namespace's permissions */
    get: operations['getPermissionsOfNamespace'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/perms/role/{role}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    /**
     * List a role's permissions
     * @description Filtered. `force` adds descriptions and roles.
     */
    get: operations['getPermissionsOfRole'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/perms/user/{user}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    /**
     * List a user's permissions
     * @description Filtered, unless the user is the caller. `force` adds descriptions and the user's roles.
     */
    get: operations['getPermissionsOfUser'];
    put?: never;
    /**
     * List a user's permissions, and answer questions
     * @description A question has the type `<ns>.access`, the instance `:ns`, `:role:<short name>` or `:perm:<short
     *     type>:<instance>:<action>`, and the action `read`, `write` or `create`. It is added to the answer if it is
     *     true and the caller may read its object.
     */
    post: operations['askAboutUser'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/role': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Set a role's description */
    put: operations['describeRole'];
    /** Create a role */
    post: operations['createRole'];
    /**
     * Delete the role that the body names
     * @description With `force` its members are removed first.
     */
    delete: operations['deleteRoleInBody'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/role/{role}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /**
     * Delete a role
     * @description With `force` its members are removed first. Its permissions stay.
     */
    delete: operations['deleteRole'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/roles/{role}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    /**
     * Read a role
     * @description A name that ends in `.*` lists the roles below it.
     */
    get: operations['getRole'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/roles/ns/{ns}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    /** List a namespace's roles */
    get: operations['getRolesOfNamespace'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/roles/user/{user}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    /**
     * List a user's roles
     * @description Filtered, unless the user is the caller. Expired memberships are included.
     */
    get: operations['getRolesOfUser'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/roles/name/{short}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A role's name without its namespace.
         * @example clerk
         */
        short: components['parameters']['ShortName'];
      };
      cookie?: never;
    };
    /**
     * Find the roles with a short name
     * @description Filtered.
     */
    get: operations['getRolesByShortName'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/roles/perm/{type}/{instance}/{action}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
        /**
         * @description Its instance. A slash in it may be percent-encoded once or twice.
         * @example eu
         */
        instance: components['parameters']['Instance'];
        /**
         * @description Its action.
         * @example read
         */
        action: components['parameters']['Action'];
      };
      cookie?: never;
    };
    /**
     * List the roles that hold a permission
     * @description Filtered.
     */
    get: operations['getRolesWithPermission'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/role/perm': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /**
     * Set all of a permission's roles
     * @description `role` is a list with commas between. Without it, no role holds the permission.
     */
    put: operations['setGrants'];
    /**
     * Grant a permission to a role
     * @description Needs write on the permission, and also on the role if the first two labels of their namespaces differ.
     *     `force` creates a missing permission.
     */
    post: operations['grant'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/role/{role}/perm': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    get?: never;
    put?: never;
    post?: never;
    /**
     * Take a permission from a role
     * @description The body names the role. With `force`, one that was not granted is no error.
     */
    delete: operations['ungrant'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/userRole': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /**
     * Add a member to a role
     * @description Without `end` the membership lasts ten years.
     */
    post: operations['addMember'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/userRole/extend/{user}/{role}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    get?: never;
    /** Make a membership last ten years from now */
    put: operations['extendMembership'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/userRole/{user}/{role}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    /**
     * Read a membership
     * @description Empty for a non-member.
     */
    get: operations['getMembership'];
    put?: never;
    post?: never;
    /**
     * Remove a member
     * @description A namespace's last owner cannot be removed.
     */
    delete: operations['removeMember'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/userRoles/role/{role}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    /** List a role's memberships */
    get: operations['getMembershipsOfRole'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/userRoles/user/{user}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    /**
     * List a user's memberships
     * @description Filtered by namespace, unless the user is the caller.
     */
    get: operations['getMembershipsOfUser'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/users/role/{role}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    /**
     * List a role's members
     * @description Any identity may list the owners of a namespace, then without `expires`.
     */
    get: operations['getUsersOfRole'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/users/{user}/{role}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    /**
     * Read a membership, by its other path
     * @description Empty for a non-member.
     */
    get: operations['getUserInRole'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/users/perm/{type}/{instance}/{action}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
        /**
         * @description Its instance. A slash in it may be percent-encoded once or twice.
         * @example eu
         */
        instance: components['parameters']['Instance'];
        /**
         * @description Its action.
         * @example read
         */
        action: components['parameters']['Action'];
      };
      cookie?: never;
    };
    /**
     * List the members of the roles that hold a permission
     * @description Filtered. The lookup is literal, but `*` stands for any instance or action.
     */
    get: operations['getUsersWithPermission'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authn/basicAuth': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Check the request's own Basic credentials */
    get: operations['checkOwnPassword'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authn/validate': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    put?: never;
    /** Check another identity's password */
    post: operations['validatePassword'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authn/cred': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    get?: never;
    /** Replace a password */
    put: operations['replaceCredential'];
    /**
     * Add a password
     * @description Needs write on the identity's namespace, or its ownership. Without `end` it lasts ten years. `type` 10 with no
     *     password registers an identity that cannot log in by password.
     */
    post: operations['addCredential'];
    /**
     * Delete a credential
     * @description With `force`, all of them. An identity's memberships go with its last credential.
     */
    delete: operations['deleteCredential'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authn/cred/{days}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description From now. It may not shorten the password.
         * @example 4000
         */
        days: components['parameters']['Days'];
      };
      cookie?: never;
    };
    get?: never;
    /** Make a password last longer */
    put: operations['extendCredential'];
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authn/creds/ns/{ns}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    /** List a namespace's credentials */
    get: operations['getCredentialsOfNamespace'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authn/creds/id/{id}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        id: components['parameters']['Id'];
      };
      cookie?: never;
    };
    /** List an identity's credentials */
    get: operations['getCredentialsOfIdentity'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/hist/user/{user}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    /** List the changes that a user made */
    get: operations['getHistoryByUser'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/hist/ns/{ns}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    /** List the changes in a namespace */
    get: operations['getHistoryOfNamespace'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/hist/role/{role}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    /** List the changes to a role */
    get: operations['getHistoryOfRole'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/hist/perm/{type}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
      };
      cookie?: never;
    };
    /** List the changes to a permission type */
    get: operations['getHistoryOfPermission'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/authz/hist/subject/{id}/{target}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        id: components['parameters']['Id'];
        /**
         * @description The kind of change.
         * @example cred
         */
        target: components['parameters']['Target'];
      };
      cookie?: never;
    };
    /** List the changes of one kind to an identity or a name */
    get: operations['getHistoryOfSubject'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/locate/{service}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name, with or without `:<version>`.
         * @example AAF_NS.service:2.1
         */
        service: components['parameters']['Service'];
      };
      cookie?: never;
    };
    /**
     * Find a service
     * @description The answer is always this server.
     */
    get: operations['locate'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/locate/{service}/{version}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name, with or without `:<version>`.
         * @example AAF_NS.service:2.1
         */
        service: components['parameters']['Service'];
        /**
         * @description Its version.
         * @example 2.1
         */
        version: components['parameters']['Version'];
      };
      cookie?: never;
    };
    /**
     * Find a version of a service
     * @description The answer is always this server.
     */
    get: operations['locateVersion'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}
export type webhooks = Record<string, never>;
export interface components {
  schemas: {
    Name: string;
    Identity: string;
    /** @description Any text without control characters. */
    Description: string;
    /** @description A time such as `2027-03-18T09:30:00.000Z`, which must not lie ahead. */
    Start: string;
    /** @description When it expires. */
    End: string;
    /** @enum {string} */
    Target: 'ns' | 'role' | 'perm' | 'user_role' | 'cred';
    /**
     * @example {
     *       "type": "org.example.shop.order",
     *       "instance": "eu",
     *       "action": "read"
     *     }
     */
    PermKey: {
      type: components['schemas']['Name'];
      /** @description `*`, a word that may end in `*`, or a key such as `:topic.a.*` or `/api/v*`. */
      instance: string;
      /** @description `*`, or words with commas between. */
      action: string;
    };
    /**
     * @example {
     *       "name": "org.example.shop",
     *       "responsible": [
     *         "admin@trunkline.local"
     *       ],
     *       "description": "The shop"
     *     }
     */
    NsRequest: {
      start?: components['schemas']['Start'];
      end?: components['schemas']['End'];
      name: components['schemas']['Name'];
      admin?: components['schemas']['Identity'][];
      responsible?: components['schemas']['Identity'][];
      description?: components['schemas']['Description'];
    };
    /**
     * @example {
     *       "type": "org.example.shop.order",
     *       "instance": "eu",
     *       "action": "read",
     *       "description": "Orders from Europe"
     *     }
     */
    PermRequest: {
      start?: components['schemas']['Start'];
      type: components['schemas']['Name'];
      /** @description `*`, a word that may end in `*`, or a key such as `:topic.a.*` or `/api/v*`. */
      instance: string;
      /** @description `*`, or words with commas between. */
      action: string;
      description?: components['schemas']['Description'];
    };
    /**
     * @example {
     *       "name": "org.example.shop.clerk",
     *       "description": "Takes orders"
     *     }
     */
    RoleRequest: {
      start?: components['schemas']['Start'];
      name: components['schemas']['Name'];
      description?: components['schemas']['Description'];
    };
    /**
     * @example {
     *       "perm": {
     *         "type": "org.example.shop.order",
     *         "instance": "eu",
     *         "action": "read"
     *       },
     *       "role": "org.example.shop.clerk"
     *     }
     */
    RolePermRequest: {
      start?: components['schemas']['Start'];
      perm: components['schemas']['PermKey'];
      role?: string;
    };
    /**
     * @example {
     *       "user": "bot@shop.example.org",
     *       "role": "org.example.shop.clerk"
     *     }
     */
    UserRoleRequest: {
      start?: components['schemas']['Start'];
      end?: components['schemas']['End'];
      user: components['schemas']['Identity'];
      role: components['schemas']['Name'];
    };
    /**
     * @example {
     *       "id": "bot@shop.example.org",
     *       "password": "change-me-1"
     *     }
     */
    CredRequest: {
      start?: components['schemas']['Start'];
      end?: components['schemas']['End'];
      id: components['schemas']['Identity'];
      /** @description 10 for an identity without a password. */
      type?: number;
      /**
       * Format: password
       * @description At least 6 characters, with a letter, and a digit or one of `!@#$%^*+?/,:;.`
       */
      password?: string;
      /** @description Which of several credentials, from 1, in order of expiry. */
      entry?: number;
    };
    /**
     * @example {
     *       "perm": [
     *         {
     *           "type": "org.example.shop.access",
     *           "instance": ":role:clerk",
     *           "action": "read"
     *         }
     *       ]
     *     }
     */
    Questions: {
      perm?: components['schemas']['PermKey'][];
    };
    /**
     * @example {
     *       "ns": [
     *         {
     *           "name": "org.example.shop",
     *           "responsible": [
     *             "admin@trunkline.local"
     *           ]
     *         }
     *       ]
     *     }
     */
    Nss: {
      ns?: {
        name: components['schemas']['Name'];
        responsible?: components['schemas']['Identity'][];
        admin?: components['schemas']['Identity'][];
        description?: components['schemas']['Description'];
      }[];
    };
    /**
     * @example {
     *       "perm": [
     *         {
     *           "type": "org.example.shop.order",
     *           "instance": "eu",
     *           "action": "read"
     *         }
     *       ]
     *     }
     */
    Perms: {
      perm?: {
        type: components['schemas']['Name'];
        /** @description `*`, a word that may end in `*`, or a key such as `:topic.a.*` or `/api/v*`. */
        instance: string;
        /** @description `*`, or words with commas between. */
        action: string;
        roles?: components['schemas']['Name'][];
        description?: components['schemas']['Description'];
        ns?: components['schemas']['Name'];
      }[];
    };
    /**
     * @example {
     *       "role": [
     *         {
     *           "name": "org.example.shop.clerk",
     *           "perms": [
     *             {
     *               "type": "org.example.shop.order",
     *               "instance": "eu",
     *               "action": "read"
     *             }
     *           ]
     *         }
     *       ]
     *     }
     */
    Roles: {
      role?: {
        name: components['schemas']['Name'];
        perms?: components['schemas']['PermKey'][];
        description?: components['schemas']['Description'];
        ns?: components['schemas']['Name'];
      }[];
    };
    /**
     * @example {
     *       "user": [
     *         {
     *           "id": "bot@shop.example.org",
     *           "expires": "2036-12-18T09:30:00.000Z"
     *         }
     *       ]
     *     }
     */
    Users: {
      user?: {
        id: components['schemas']['Identity'];
        /** Format: date-time */
        expires?: string;
        /**
         * @description For a credential: 2 is a password, 10 is none.
         * @enum {integer}
         */
        type?: 2 | 10;
        /** @description Tells credentials apart. */
        tag?: string;
      }[];
    };
    /**
     * @example {
     *       "userRole": [
     *         {
     *           "user": "bot@shop.example.org",
     *           "role": "org.example.shop.clerk",
     *           "expires": "2036-12-18Z"
     *         }
     *       ]
     *     }
     */
    UserRoles: {
      userRole?: {
        user: components['schemas']['Identity'];
        role: components['schemas']['Name'];
        expires: string;
      }[];
    };
    History: {
      item?: {
        /** @example 202612 */
        YYYYMM: string;
        /** Format: date-time */
        timestamp: string;
        /** @description The namespace, role, permission type, `<user>|<role>` or identity. */
        subject: string;
        target: components['schemas']['Target'];
        /** @enum {string} */
        action: 'create' | 'update' | 'delete';
        memo: string;
        /** @description Who made the change. */
        user: string;
      }[];
    };
    Endpoints: {
      endpoint: {
        name: string;
        major: number;
        minor: number;
        patch: number;
        pkg: number;
        latitude: number;
        longitude: number;
        /** @enum {string} */
        protocol: 'http' | 'https';
        subprotocol: string[];
        hostname: string;
        port: number;
      }[];
    };
    /**
     * @example {
     *       "messageId": "SVC1409",
     *       "text": "%1 - %2",
     *       "variables": [
     *         "Conflict",
     *         "Role a.b.r exists already."
     *       ]
     *     }
     */
    Error: {
      /** @description `SVC`, a digit for the kind, and the status. */
      messageId: string;
      /** @description `%1`, `%2` and so on stand for the variables. */
      text: string;
      variables: string[];
    };
  };
  responses: {
    /** @description Done. */
    Done: {
      headers: {
        [name: string]: unknown;
      };
      content?: never;
    };
    /** @description Another refusal or a failure. */
    Error: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
        'text/xml': components['schemas']['Error'];
      };
    };
    /** @description The identity has several credentials. `variables` lists them; send an `entry`. */
    Choose: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
        'text/xml': components['schemas']['Error'];
      };
    };
    /** @description The credentials are missing, wrong or expired. */
    NoIdentity: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
        'text/xml': components['schemas']['Error'];
      };
    };
    /** @description The caller may not do this. */
    Denied: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
        'text/xml': components['schemas']['Error'];
      };
    };
    /** @description There is no such thing, or the name lies in no namespace. */
    NotFound: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
        'text/xml': components['schemas']['Error'];
      };
    };
    /** @description A field, a parameter or the format is wrong. */
    BadInput: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
        'text/xml': components['schemas']['Error'];
      };
    };
    /** @description It exists already. */
    Exists: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
        'text/xml': components['schemas']['Error'];
      };
    };
    /** @description Something depends on it. See `force`. */
    InUse: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
        'text/xml': components['schemas']['Error'];
      };
    };
    /** @description The namespaces. */
    Nss: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Nss'];
        'application/Nss+json': components['schemas']['Nss'];
        'application/Nss+xml': components['schemas']['Nss'];
        'application/xml': components['schemas']['Nss'];
        'text/xml': components['schemas']['Nss'];
      };
    };
    /** @description The permissions, by type, instance and action. */
    Perms: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Perms'];
        'application/Perms+json': components['schemas']['Perms'];
        'application/Perms+xml': components['schemas']['Perms'];
        'application/xml': components['schemas']['Perms'];
        'text/xml': components['schemas']['Perms'];
      };
    };
    /** @description The permissions, each once, with wildcards as they were granted. */
    UserPerms: {
      headers: {
        /** @description Forbids caching. */
        'Cache-Control': string;
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Perms'];
        'application/Perms+json': components['schemas']['Perms'];
        'application/Perms+xml': components['schemas']['Perms'];
        'application/xml': components['schemas']['Perms'];
        'text/xml': components['schemas']['Perms'];
      };
    };
    /** @description The roles. */
    Roles: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Roles'];
        'application/Roles+json': components['schemas']['Roles'];
        'application/Roles+xml': components['schemas']['Roles'];
        'application/xml': components['schemas']['Roles'];
        'text/xml': components['schemas']['Roles'];
      };
    };
    /** @description The rows, expired ones included. */
    Users: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Users'];
        'application/Users+json': components['schemas']['Users'];
        'application/Users+xml': components['schemas']['Users'];
        'application/xml': components['schemas']['Users'];
        'text/xml': components['schemas']['Users'];
      };
    };
    /** @description The memberships, expired ones included. */
    UserRoles: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['UserRoles'];
        'application/UserRoles+json': components['schemas']['UserRoles'];
        'application/UserRoles+xml': components['schemas']['UserRoles'];
        'application/xml': components['schemas']['UserRoles'];
        'text/xml': components['schemas']['UserRoles'];
      };
    };
    /** @description The newest 10,000 changes of those months. */
    History: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['History'];
        'application/History+json': components['schemas']['History'];
        'application/History+xml': components['schemas']['History'];
        'application/xml': components['schemas']['History'];
        'text/xml': components['schemas']['History'];
      };
    };
    /** @description Where the service is. */
    Endpoints: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Endpoints'];
        'application/Endpoints+json': components['schemas']['Endpoints'];
        'application/Endpoints+xml': components['schemas']['Endpoints'];
        'application/xml': components['schemas']['Endpoints'];
        'text/xml': components['schemas']['Endpoints'];
      };
    };
  };
  parameters: {
    /**
     * @description A namespace.
     * @example org.example.shop
     */
    Namespace: string;
    /**
     * @description An identity.
     * @example bot@shop.example.org
     */
    Id: string;
    /**
     * @description An identity.
     * @example bot@shop.example.org
     */
    User: string;
    /**
     * @description A role's full name.
     * @example org.example.shop.clerk
     */
    Role: string;
    /**
     * @description A permission's full type.
     * @example org.example.shop.order
     */
    Type: string;
    /**
     * @description Its instance. A slash in it may be percent-encoded once or twice.
     * @example eu
     */
    Instance: string;
    /**
     * @description Its action.
     * @example read
     */
    Action: string;
    /**
     * @description A role's name without its namespace.
     * @example clerk
     */
    ShortName: string;
    /**
     * @description From now. It may not shorten the password.
     * @example 4000
     */
    Days: number;
    /**
     * @description The kind of change.
     * @example cred
     */
    Target: components['schemas']['Target'];
    /**
     * @description Its name, with or without `:<version>`.
     * @example AAF_NS.service:2.1
     */
    Service: string;
    /**
     * @description Its version.
     * @example 2.1
     */
    Version: string;
    /** @description On when `true` or without a value. It never skips an access check. */
    Force: boolean;
    /** @description Gives the whole lists. */
    Full: boolean;
    /** @description Adds the namespace to each row. */
    WithNamespace: boolean;
    /** @description Oldest first, which is the default. */
    Ascending: boolean;
    /** @description Newest first. */
    Descending: boolean;
    /** @description Keeps only the permissions of these namespaces, joined by `:`. */
    Scopes: string;
    /** @description Months in UTC, as in `202701,202703-202705,202707-`. The default is this one and the two before. */
    Months: string;
  };
  requestBodies: {
    NsRequest: {
      content: {
        'application/json': components['schemas']['NsRequest'];
        'application/NsRequest+json': components['schemas']['NsRequest'];
        'application/xml': components['schemas']['NsRequest'];
      };
    };
    PermRequest: {
      content: {
        'application/json': components['schemas']['PermRequest'];
        'application/PermRequest+json': components['schemas']['PermRequest'];
        'application/xml': components['schemas']['PermRequest'];
      };
    };
    RoleRequest: {
      content: {
        'application/json': components['schemas']['RoleRequest'];
        'application/RoleRequest+json': components['schemas']['RoleRequest'];
        'application/xml': components['schemas']['RoleRequest'];
      };
    };
    RolePermRequest: {
      content: {
        'application/json': components['schemas']['RolePermRequest'];
        'application/RolePermRequest+json': components['schemas']['RolePermRequest'];
        'application/xml': components['schemas']['RolePermRequest'];
      };
    };
    UserRoleRequest: {
      content: {
        'application/json': components['schemas']['UserRoleRequest'];
        'application/UserRoleRequest+json': components['schemas']['UserRoleRequest'];
        'application/xml': components['schemas']['UserRoleRequest'];
      };
    };
    CredRequest: {
      content: {
        'application/json': components['schemas']['CredRequest'];
        'application/CredRequest+json': components['schemas']['CredRequest'];
        'application/xml': components['schemas']['CredRequest'];
      };
    };
    Questions: {
      content: {
        'application/json': components['schemas']['Questions'];
        'application/Perms+json': components['schemas']['Questions'];
        'application/xml': components['schemas']['Questions'];
      };
    };
  };
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
  describeNamespace: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['NsRequest'];
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  createNamespace: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['NsRequest'];
    responses: {
      201: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  deleteNamespace: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
      };
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      424: components['responses']['InUse'];
      default: components['responses']['Error'];
    };
  };
  addAdmin: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        id: components['parameters']['Id'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      201: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  removeAdmin: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        id: components['parameters']['Id'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  addOwner: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        id: components['parameters']['Id'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      201: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  removeOwner: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        id: components['parameters']['Id'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getNamespace: {
    parameters: {
      query?: {
        /** @description Gives the whole lists. */
        full?: components['parameters']['Full'];
      };
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Nss'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getChildNamespaces: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Nss'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getAdministeredNamespaces: {
    parameters: {
      query?: {
        /** @description Gives the whole lists. */
        full?: components['parameters']['Full'];
      };
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Nss'];
      401: components['responses']['NoIdentity'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getOwnedNamespaces: {
    parameters: {
      query?: {
        /** @description Gives the whole lists. */
        full?: components['parameters']['Full'];
      };
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Nss'];
      401: components['responses']['NoIdentity'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getManagedNamespaces: {
    parameters: {
      query?: {
        /** @description Gives the whole lists. */
        full?: components['parameters']['Full'];
      };
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Nss'];
      401: components['responses']['NoIdentity'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  describePermission: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['PermRequest'];
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  createPermission: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['PermRequest'];
    responses: {
      201: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  deletePermissionInBody: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['PermRequest'];
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      424: components['responses']['InUse'];
      default: components['responses']['Error'];
    };
  };
  renamePermission: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
        /**
         * @description Its instance. A slash in it may be percent-encoded once or twice.
         * @example eu
         */
        instance: components['parameters']['Instance'];
        /**
         * @description Its action.
         * @example read
         */
        action: components['parameters']['Action'];
      };
      cookie?: never;
    };
    requestBody: components['requestBodies']['PermRequest'];
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  deletePermission: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
      };
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
        /**
         * @description Its instance. A slash in it may be percent-encoded once or twice.
         * @example eu
         */
        instance: components['parameters']['Instance'];
        /**
         * @description Its action.
         * @example read
         */
        action: components['parameters']['Action'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      424: components['responses']['InUse'];
      default: components['responses']['Error'];
    };
  };
  getPermissionsOfType: {
    parameters: {
      query?: {
        /** @description Adds the namespace to each row. */
        ns?: components['parameters']['WithNamespace'];
      };
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Perms'];
      401: components['responses']['NoIdentity'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getPermission: {
    parameters: {
      query?: {
        /** @description Adds the namespace to each row. */
        ns?: components['parameters']['WithNamespace'];
      };
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
        /**
         * @description Its instance. A slash in it may be percent-encoded once or twice.
         * @example eu
         */
        instance: components['parameters']['Instance'];
        /**
         * @description Its action.
         * @example read
         */
        action: components['parameters']['Action'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Perms'];
      401: components['responses']['NoIdentity'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getPermissionsOfNamespace: {
    parameters: {
      query?: {
        /** @description Adds the namespace to each row. */
        ns?: components['parameters']['WithNamespace'];
      };
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Perms'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getPermissionsOfRole: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
        /** @description Adds the namespace to each row. */
        ns?: components['parameters']['WithNamespace'];
      };
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Perms'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getPermissionsOfUser: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
        /** @description Adds the namespace to each row. */
        ns?: components['parameters']['WithNamespace'];
        /** @description Keeps only the permissions of these namespaces, joined by `:`. */
        scopes?: components['parameters']['Scopes'];
      };
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['UserPerms'];
      401: components['responses']['NoIdentity'];
      default: components['responses']['Error'];
    };
  };
  askAboutUser: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
        /** @description Adds the namespace to each row. */
        ns?: components['parameters']['WithNamespace'];
        /** @description Keeps only the permissions of these namespaces, joined by `:`. */
        scopes?: components['parameters']['Scopes'];
      };
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    requestBody: components['requestBodies']['Questions'];
    responses: {
      200: components['responses']['UserPerms'];
      401: components['responses']['NoIdentity'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  describeRole: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['RoleRequest'];
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  createRole: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['RoleRequest'];
    responses: {
      201: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  deleteRoleInBody: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['RoleRequest'];
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      424: components['responses']['InUse'];
      default: components['responses']['Error'];
    };
  };
  deleteRole: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
      };
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      424: components['responses']['InUse'];
      default: components['responses']['Error'];
    };
  };
  getRole: {
    parameters: {
      query?: {
        /** @description Adds the namespace to each row. */
        ns?: components['parameters']['WithNamespace'];
      };
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Roles'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getRolesOfNamespace: {
    parameters: {
      query?: {
        /** @description Adds the namespace to each row. */
        ns?: components['parameters']['WithNamespace'];
      };
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Roles'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getRolesOfUser: {
    parameters: {
      query?: {
        /** @description Adds the namespace to each row. */
        ns?: components['parameters']['WithNamespace'];
      };
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Roles'];
      401: components['responses']['NoIdentity'];
      default: components['responses']['Error'];
    };
  };
  getRolesByShortName: {
    parameters: {
      query?: {
        /** @description Adds the namespace to each row. */
        ns?: components['parameters']['WithNamespace'];
      };
      header?: never;
      path: {
        /**
         * @description A role's name without its namespace.
         * @example clerk
         */
        short: components['parameters']['ShortName'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Roles'];
      401: components['responses']['NoIdentity'];
      default: components['responses']['Error'];
    };
  };
  getRolesWithPermission: {
    parameters: {
      query?: {
        /** @description Adds the namespace to each row. */
        ns?: components['parameters']['WithNamespace'];
      };
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
        /**
         * @description Its instance. A slash in it may be percent-encoded once or twice.
         * @example eu
         */
        instance: components['parameters']['Instance'];
        /**
         * @description Its action.
         * @example read
         */
        action: components['parameters']['Action'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Roles'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  setGrants: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['RolePermRequest'];
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  grant: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['RolePermRequest'];
    responses: {
      201: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  ungrant: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
      };
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    requestBody: components['requestBodies']['RolePermRequest'];
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  addMember: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['UserRoleRequest'];
    responses: {
      201: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  extendMembership: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getMembership: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Users'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  removeMember: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getMembershipsOfRole: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['UserRoles'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getMembershipsOfUser: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['UserRoles'];
      401: components['responses']['NoIdentity'];
      default: components['responses']['Error'];
    };
  };
  getUsersOfRole: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Users'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getUserInRole: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Users'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getUsersWithPermission: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
        /**
         * @description Its instance. A slash in it may be percent-encoded once or twice.
         * @example eu
         */
        instance: components['parameters']['Instance'];
        /**
         * @description Its action.
         * @example read
         */
        action: components['parameters']['Action'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Users'];
      401: components['responses']['NoIdentity'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  checkOwnPassword: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      default: components['responses']['Error'];
    };
  };
  validatePassword: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['CredRequest'];
    responses: {
      200: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      /** @description Wrong, expired, unknown or malformed. */
      406: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      default: components['responses']['Error'];
    };
  };
  replaceCredential: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['CredRequest'];
    responses: {
      200: components['responses']['Done'];
      300: components['responses']['Choose'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  addCredential: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['CredRequest'];
    responses: {
      201: components['responses']['Done'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  deleteCredential: {
    parameters: {
      query?: {
        /** @description On when `true` or without a value. It never skips an access check. */
        force?: components['parameters']['Force'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: components['requestBodies']['CredRequest'];
    responses: {
      200: components['responses']['Done'];
      300: components['responses']['Choose'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  extendCredential: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description From now. It may not shorten the password.
         * @example 4000
         */
        days: components['parameters']['Days'];
      };
      cookie?: never;
    };
    requestBody: components['requestBodies']['CredRequest'];
    responses: {
      200: components['responses']['Done'];
      300: components['responses']['Choose'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  getCredentialsOfNamespace: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Users'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getCredentialsOfIdentity: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        id: components['parameters']['Id'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Users'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getHistoryByUser: {
    parameters: {
      query?: {
        /** @description Months in UTC, as in `202701,202703-202705,202707-`. The default is this one and the two before. */
        yyyymm?: components['parameters']['Months'];
        /** @description Oldest first, which is the default. */
        asc?: components['parameters']['Ascending'];
        /** @description Newest first. */
        desc?: components['parameters']['Descending'];
      };
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        user: components['parameters']['User'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['History'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  getHistoryOfNamespace: {
    parameters: {
      query?: {
        /** @description Months in UTC, as in `202701,202703-202705,202707-`. The default is this one and the two before. */
        yyyymm?: components['parameters']['Months'];
        /** @description Oldest first, which is the default. */
        asc?: components['parameters']['Ascending'];
        /** @description Newest first. */
        desc?: components['parameters']['Descending'];
      };
      header?: never;
      path: {
        /**
         * @description A namespace.
         * @example org.example.shop
         */
        ns: components['parameters']['Namespace'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['History'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  getHistoryOfRole: {
    parameters: {
      query?: {
        /** @description Months in UTC, as in `202701,202703-202705,202707-`. The default is this one and the two before. */
        yyyymm?: components['parameters']['Months'];
        /** @description Oldest first, which is the default. */
        asc?: components['parameters']['Ascending'];
        /** @description Newest first. */
        desc?: components['parameters']['Descending'];
      };
      header?: never;
      path: {
        /**
         * @description A role's full name.
         * @example org.example.shop.clerk
         */
        role: components['parameters']['Role'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['History'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  getHistoryOfPermission: {
    parameters: {
      query?: {
        /** @description Months in UTC, as in `202701,202703-202705,202707-`. The default is this one and the two before. */
        yyyymm?: components['parameters']['Months'];
        /** @description Oldest first, which is the default. */
        asc?: components['parameters']['Ascending'];
        /** @description Newest first. */
        desc?: components['parameters']['Descending'];
      };
      header?: never;
      path: {
        /**
         * @description A permission's full type.
         * @example org.example.shop.order
         */
        type: components['parameters']['Type'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['History'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  getHistoryOfSubject: {
    parameters: {
      query?: {
        /** @description Months in UTC, as in `202701,202703-202705,202707-`. The default is this one and the two before. */
        yyyymm?: components['parameters']['Months'];
        /** @description Oldest first, which is the default. */
        asc?: components['parameters']['Ascending'];
        /** @description Newest first. */
        desc?: components['parameters']['Descending'];
      };
      header?: never;
      path: {
        /**
         * @description An identity.
         * @example bot@shop.example.org
         */
        id: components['parameters']['Id'];
        /**
         * @description The kind of change.
         * @example cred
         */
        target: components['parameters']['Target'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['History'];
      401: components['responses']['NoIdentity'];
      403: components['responses']['Denied'];
      404: components['responses']['NotFound'];
      406: components['responses']['BadInput'];
      default: components['responses']['Error'];
    };
  };
  locate: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name, with or without `:<version>`.
         * @example AAF_NS.service:2.1
         */
        service: components['parameters']['Service'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Endpoints'];
      default: components['responses']['Error'];
    };
  };
  locateVersion: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description Its name, with or without `:<version>`.
         * @example AAF_NS.service:2.1
         */
        service: components['parameters']['Service'];
        /**
         * @description Its version.
         * @example 2.1
         */
        version: components['parameters']['Version'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      200: components['responses']['Endpoints'];
      default: components['responses']['Error'];
    };
  };
}
