// Generated from openapi/bus-controller.yaml by `npm run generate`. Do not edit.

export interface paths {
  '/webapi/dmaap': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Read the installation's settings */
    get: operations['getInstallation'];
    /** Replace them */
    put: operations['updateInstallation'];
    /** Set them, if they have never been set */
    post: operations['initInstallation'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/info': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** Read them, by another path */
    get: operations['getInstallationInfo'];
    put?: never;
    post?: never;
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/dcaeLocations': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List every location */
    get: operations['listLocations'];
    put?: never;
    /** Add a location */
    post: operations['addLocation'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/dcaeLocations/{locationName}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The location's name.
         * @example edge-1
         */
        locationName: components['parameters']['LocationName'];
      };
      cookie?: never;
    };
    /** Read a location */
    get: operations['getLocation'];
    /** Replace a location */
    put: operations['updateLocation'];
    post?: never;
    /** Delete a location */
    delete: operations['deleteLocation'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/mr_clusters': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List every location's Message Router address */
    get: operations['listClusters'];
    put?: never;
    /** Add a location's Message Router address */
    post: operations['addCluster'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/mr_clusters/{locationName}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The location's name.
         * @example edge-1
         */
        locationName: components['parameters']['LocationName'];
      };
      cookie?: never;
    };
    /** Read a location's Message Router address */
    get: operations['getCluster'];
    /** Replace a location's Message Router address */
    put: operations['updateCluster'];
    post?: never;
    /** Delete a location's Message Router address */
    delete: operations['deleteCluster'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/dr_nodes': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List every Data Router node */
    get: operations['listNodes'];
    put?: never;
    /** Add a Data Router node */
    post: operations['addNode'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/dr_nodes/{fqdn}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The node's name.
         * @example dr.example.org
         */
        fqdn: components['parameters']['Fqdn'];
      };
      cookie?: never;
    };
    /** Read a Data Router node */
    get: operations['getNode'];
    /** Replace a Data Router node */
    put: operations['updateNode'];
    post?: never;
    /** Delete a Data Router node */
    delete: operations['deleteNode'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/feeds': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List feeds */
    get: operations['listBusFeeds'];
    put?: never;
    /**
     * Add a feed
     * @description Without `pubs`, one publisher is made up.
     */
    post: operations['addBusFeed'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/feeds/{feedId}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The feed's id.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    /** Read a feed */
    get: operations['getBusFeed'];
    /** Change a feed */
    put: operations['updateBusFeed'];
    post?: never;
    /** Delete a feed with its publishers and subscribers */
    delete: operations['deleteBusFeed'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/dr_pubs': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List publishers */
    get: operations['listPublishers'];
    put?: never;
    /**
     * Add a publisher
     * @description It names its feed by `feedId` or `feedName`. A missing username or password is made up.
     */
    post: operations['addPublisher'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/dr_pubs/{pubId}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The publisher's id.
         * @example 1.k3Xa9
         */
        pubId: components['parameters']['PubId'];
      };
      cookie?: never;
    };
    /** Read a publisher */
    get: operations['getPublisher'];
    /** Replace a publisher */
    put: operations['updatePublisher'];
    post?: never;
    /**
     * Delete a publisher
     * @description A feed's last publisher cannot be deleted.
     */
    delete: operations['deletePublisher'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/dr_subs': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List subscribers */
    get: operations['listSubscribers'];
    put?: never;
    /**
     * Add a subscriber
     * @description It names its feed by `feedId` or `feedName`. It follows redirects, and always gets the body.
     */
    post: operations['addSubscriber'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/dr_subs/{subId}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription's id.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    /** Read a subscriber */
    get: operations['getSubscriber'];
    /** Replace a subscriber */
    put: operations['updateSubscriber'];
    post?: never;
    /** Delete a subscriber */
    delete: operations['deleteSubscriber'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/topics': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List the topics that were added here */
    get: operations['listBusTopics'];
    put?: never;
    /**
     * Add a topic, with its AAF permissions and roles
     * @description A Message Router topic of that name is adopted.
     */
    post: operations['addBusTopic'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/topics/{fqtn}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's full name.
         * @example org.onap.dmaap.mr.alarms
         */
        fqtn: components['parameters']['Fqtn'];
      };
      cookie?: never;
    };
    /** Read a topic */
    get: operations['getBusTopic'];
    /** Change a topic, which is always refused */
    put: operations['updateBusTopic'];
    post?: never;
    /**
     * Delete a topic and its clients
     * @description The Message Router topic and its events stay.
     */
    delete: operations['deleteBusTopic'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/mr_clients': {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    /** List clients */
    get: operations['listClients'];
    put?: never;
    /**
     * Add a client, and grant it its actions
     * @description It needs `clientRole` or `clientIdentity`.
     */
    post: operations['addClient'];
    delete?: never;
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
  '/webapi/mr_clients/{mrClientId}': {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The client's id.
         * @example 1
         */
        mrClientId: components['parameters']['MrClientId'];
      };
      cookie?: never;
    };
    /** Read a client */
    get: operations['getClient'];
    /** Replace a client */
    put: operations['updateClient'];
    post?: never;
    /** Delete a client, and what was granted for it alone */
    delete: operations['deleteClient'];
    options?: never;
    head?: never;
    patch?: never;
    trace?: never;
  };
}
export type webhooks = Record<string, never>;
export interface components {
  schemas: {
    /**
     * @example {
     *       "code": 400,
     *       "message": "Field feedName is required.",
     *       "fields": "feedName"
     *     }
     */
    Error: {
      code: number;
      message: string;
      fields: string;
    };
    Stored: {
      /** @enum {string} */
      status: 'VALID';
      /** Format: date-time */
      lastMod: string;
    };
    /**
     * @example {
     *       "dmaapName": "mr",
     *       "drProvUrl": "http://127.0.0.1:3904",
     *       "topicNsRoot": "org.onap.dmaap",
     *       "bridgeAdminTopic": "DCAE_MM_AGENT"
     *     }
     */
    InstallationRequest: {
      dmaapName: string;
      drProvUrl: string;
      topicNsRoot: string;
      bridgeAdminTopic: string;
      version?: string;
      loggingUrl?: string;
      nodeKey?: string;
      accessKeyOwner?: string;
    };
    /**
     * @example {
     *       "dcaeLocationName": "edge-1",
     *       "dcaeLayer": "kubernetes-edge"
     *     }
     */
    LocationRequest: {
      dcaeLocationName?: string;
      /** @description The location is central if this has `central` in it. */
      dcaeLayer?: string;
      clli?: string;
      openStackAvailabilityZone?: string;
      subnet?: string;
    };
    /**
     * @example {
     *       "dcaeLocationName": "edge-1",
     *       "fqdn": "mr.example.org"
     *     }
     */
    ClusterRequest: {
      dcaeLocationName: string;
      fqdn: string;
      /** @default https */
      topicProtocol?: string;
      /** @default 3905 */
      topicPort?: string;
      replicationGroup?: string;
      sourceReplicationPort?: string;
      targetReplicationPort?: string;
    };
    /**
     * @example {
     *       "fqdn": "dr.example.org",
     *       "dcaeLocationName": "edge-1"
     *     }
     */
    NodeRequest: {
      fqdn: string;
      dcaeLocationName?: string;
      hostName?: string;
      version?: string;
    };
    Installation: components['schemas']['InstallationRequest'] & components['schemas']['Stored'];
    Location: components['schemas']['LocationRequest'] & components['schemas']['Stored'];
    Cluster: components['schemas']['ClusterRequest'] & components['schemas']['Stored'];
    Node: components['schemas']['NodeRequest'] & components['schemas']['Stored'];
    /**
     * @example {
     *       "feedName": "reports",
     *       "feedVersion": "v1",
     *       "owner": "demo",
     *       "asprClassification": "unclassified"
     *     }
     */
    FeedRequest: {
      feedName: string;
      feedVersion: string;
      feedDescription?: string;
      owner: string;
      asprClassification: string;
      suspended?: boolean;
      formatUuid?: string;
      pubs?: {
        dcaeLocationName?: string;
        username?: string;
        /** Format: password */
        userpwd?: string;
      }[];
    };
    /**
     * @example {
     *       "feedDescription": "Daily reports"
     *     }
     */
    FeedChange: {
      feedDescription?: string;
      suspended?: boolean;
      formatUuid?: string;
    };
    Feed: components['schemas']['Stored'] & {
      feedId: string;
      feedName: string;
      feedVersion: string;
      feedDescription?: string;
      owner: string;
      asprClassification: string;
      suspended: boolean;
      formatUuid?: string;
      publishURL: string;
      subscribeURL: string;
      logURL: string;
      pubs: components['schemas']['Publisher'][];
      subs: components['schemas']['Subscriber'][];
    };
    /**
     * @example {
     *       "feedId": "1",
     *       "dcaeLocationName": "edge-1",
     *       "username": "collector",
     *       "userpwd": "change-me"
     *     }
     */
    PublisherRequest: {
      feedId?: string;
      feedName?: string;
      feedVersion?: string;
      dcaeLocationName: string;
      username?: string;
      /** Format: password */
      userpwd?: string;
    };
    Publisher: components['schemas']['Stored'] & {
      pubId: string;
      feedId: string;
      dcaeLocationName?: string;
      username: string;
      userpwd: string;
    };
    /**
     * @example {
     *       "feedId": "1",
     *       "dcaeLocationName": "edge-1",
     *       "deliveryURL": "http://127.0.0.1:7070/",
     *       "username": "reader",
     *       "userpwd": "change-me"
     *     }
     */
    SubscriberRequest: {
      feedId?: string;
      feedName?: string;
      feedVersion?: string;
      dcaeLocationName: string;
      deliveryURL: string;
      username?: string;
      /** Format: password */
      userpwd?: string;
      owner?: string;
      use100?: boolean;
      suspended?: boolean;
      decompress?: boolean;
      privilegedSubscriber?: boolean;
      /** @description Stored, with no effect. */
      guaranteedDelivery?: boolean;
      /** @description Stored, with no effect. */
      guaranteedSequence?: boolean;
    };
    Subscriber: components['schemas']['Stored'] & {
      subId: string;
      feedId: string;
      dcaeLocationName?: string;
      deliveryURL: string;
      username: string;
      userpwd: string;
      logURL: string;
      owner: string;
      use100: boolean;
      suspended: boolean;
      decompress: boolean;
      privilegedSubscriber: boolean;
      guaranteedDelivery?: boolean;
      guaranteedSequence?: boolean;
    };
    /**
     * @example {
     *       "topicName": "alarms",
     *       "topicDescription": "Cell alarms",
     *       "owner": "demo"
     *     }
     */
    TopicRequest: {
      /** @description With a dot it is the full name. */
      topicName: string;
      topicDescription: string;
      owner: string;
      tnxEnabled?: string;
      /**
       * @description Stored, with no effect.
       * @default REPLICATION_NONE
       */
      replicationCase?: string;
      globalMrURL?: string;
      /** @enum {string} */
      fqtnStyle?: 'FQTN_LEGACY_FORMAT' | 'FQTN_PROJECTID_FORMAT' | 'FQTN_PROJECTID_VERSION_FORMAT';
      version?: string;
      partitionCount?: string;
      replicationCount?: string;
      formatUuid?: string;
      clients?: {
        dcaeLocationName: string;
        clientRole?: string;
        clientIdentity?: string;
        action: ('pub' | 'sub' | 'view')[];
      }[];
    };
    Topic: components['schemas']['Stored'] & {
      fqtn: string;
      topicName: string;
      topicDescription: string;
      owner: string;
      tnxEnabled?: string;
      replicationCase?: string;
      globalMrURL?: string;
      /** @enum {string} */
      fqtnStyle?: 'FQTN_LEGACY_FORMAT' | 'FQTN_PROJECTID_FORMAT' | 'FQTN_PROJECTID_VERSION_FORMAT';
      version?: string;
      partitionCount?: string;
      replicationCount?: string;
      formatUuid?: string;
      publisherRole?: string;
      subscriberRole?: string;
      clients: components['schemas']['Client'][];
    };
    /**
     * @example {
     *       "fqtn": "org.onap.dmaap.mr.alarms",
     *       "dcaeLocationName": "edge-1",
     *       "clientIdentity": "bot@shop.example.org",
     *       "action": [
     *         "pub",
     *         "view"
     *       ]
     *     }
     */
    ClientRequest: {
      fqtn: string;
      dcaeLocationName: string;
      clientRole?: string;
      clientIdentity?: string;
      action: ('pub' | 'sub' | 'view')[];
    };
    Client: components['schemas']['ClientRequest'] &
      components['schemas']['Stored'] & {
        mrClientId: string;
        topicURL: string;
      };
  };
  responses: {
    /** @description Another refusal or a failure, such as 401 or 403 with `--auth aaf`. */
    Error: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description The request is wrong. `fields` names the field. */
    BadRequest: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description There is no such thing. */
    NotFound: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
      };
    };
    /** @description It exists already, or the name fits several. */
    Exists: {
      headers: {
        [name: string]: unknown;
      };
      content: {
        'application/json': components['schemas']['Error'];
      };
    };
  };
  parameters: {
    /**
     * @description The location's name.
     * @example edge-1
     */
    LocationName: string;
    /**
     * @description The node's name.
     * @example dr.example.org
     */
    Fqdn: string;
    /**
     * @description The feed's id.
     * @example 1
     */
    FeedId: string;
    /**
     * @description The publisher's id.
     * @example 1.k3Xa9
     */
    PubId: string;
    /**
     * @description The subscription's id.
     * @example 1
     */
    SubId: string;
    /**
     * @description The topic's full name.
     * @example org.onap.dmaap.mr.alarms
     */
    Fqtn: string;
    /**
     * @description The client's id.
     * @example 1
     */
    MrClientId: string;
    /** @description If it exists, answer with it as it is. */
    UseExisting: boolean;
    /** @description The name. */
    FeedName: string;
    /** @description The version. */
    Version: string;
    /** @description `startsWith` or `contains`, for the name. */
    Match: string;
  };
  requestBodies: never;
  headers: never;
  pathItems: never;
}
export type $defs = Record<string, never>;
export interface operations {
  getInstallation: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Installation'];
        };
      };
      default: components['responses']['Error'];
    };
  };
  updateInstallation: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['InstallationRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Installation'];
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Error'];
    };
  };
  initInstallation: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['InstallationRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Installation'];
        };
      };
      400: components['responses']['BadRequest'];
      default: components['responses']['Error'];
    };
  };
  getInstallationInfo: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Installation'];
        };
      };
      default: components['responses']['Error'];
    };
  };
  listLocations: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The list. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Location'][];
        };
      };
      default: components['responses']['Error'];
    };
  };
  addLocation: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['LocationRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Location'];
        };
      };
      400: components['responses']['BadRequest'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  getLocation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The location's name.
         * @example edge-1
         */
        locationName: components['parameters']['LocationName'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Location'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  updateLocation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The location's name.
         * @example edge-1
         */
        locationName: components['parameters']['LocationName'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['LocationRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Location'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  deleteLocation: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The location's name.
         * @example edge-1
         */
        locationName: components['parameters']['LocationName'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Deleted. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  listClusters: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The list. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Cluster'][];
        };
      };
      default: components['responses']['Error'];
    };
  };
  addCluster: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['ClusterRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Cluster'];
        };
      };
      400: components['responses']['BadRequest'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  getCluster: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The location's name.
         * @example edge-1
         */
        locationName: components['parameters']['LocationName'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description As it is now. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Cluster'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  updateCluster: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The location's name.
         * @example edge-1
         */
        locationName: components['parameters']['LocationName'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['ClusterRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Cluster'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  deleteCluster: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The location's name.
         * @example edge-1
         */
        locationName: components['parameters']['LocationName'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Deleted. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  listNodes: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The list. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Node'][];
        };
      };
      default: components['responses']['Error'];
    };
  };
  addNode: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['NodeRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Node'];
        };
      };
      400: components['responses']['BadRequest'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  getNode: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The node's name.
         * @example dr.example.org
         */
        fqdn: components['parameters']['Fqdn'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Node'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  updateNode: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The node's name.
         * @example dr.example.org
         */
        fqdn: components['parameters']['Fqdn'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['NodeRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Node'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  deleteNode: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The node's name.
         * @example dr.example.org
         */
        fqdn: components['parameters']['Fqdn'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Deleted. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  listBusFeeds: {
    parameters: {
      query?: {
        /** @description The name. */
        feedName?: components['parameters']['FeedName'];
        /** @description The version. */
        version?: components['parameters']['Version'];
        /** @description `startsWith` or `contains`, for the name. */
        match?: components['parameters']['Match'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The list. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Feed'][];
        };
      };
      default: components['responses']['Error'];
    };
  };
  addBusFeed: {
    parameters: {
      query?: {
        /** @description If it exists, answer with it as it is. */
        useExisting?: components['parameters']['UseExisting'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['FeedRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Feed'];
        };
      };
      400: components['responses']['BadRequest'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  getBusFeed: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The feed's id.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Feed'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  updateBusFeed: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The feed's id.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['FeedChange'];
      };
    };
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Feed'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  deleteBusFeed: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The feed's id.
         * @example 1
         */
        feedId: components['parameters']['FeedId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Deleted. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  listPublishers: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The list. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Publisher'][];
        };
      };
      default: components['responses']['Error'];
    };
  };
  addPublisher: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['PublisherRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Publisher'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getPublisher: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The publisher's id.
         * @example 1.k3Xa9
         */
        pubId: components['parameters']['PubId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Publisher'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  updatePublisher: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The publisher's id.
         * @example 1.k3Xa9
         */
        pubId: components['parameters']['PubId'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['PublisherRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Publisher'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  deletePublisher: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The publisher's id.
         * @example 1.k3Xa9
         */
        pubId: components['parameters']['PubId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Deleted. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  listSubscribers: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The list. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Subscriber'][];
        };
      };
      default: components['responses']['Error'];
    };
  };
  addSubscriber: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['SubscriberRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Subscriber'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  getSubscriber: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription's id.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Subscriber'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  updateSubscriber: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription's id.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['SubscriberRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Subscriber'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  deleteSubscriber: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The subscription's id.
         * @example 1
         */
        subId: components['parameters']['SubId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Deleted. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  listBusTopics: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The list. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Topic'][];
        };
      };
      default: components['responses']['Error'];
    };
  };
  addBusTopic: {
    parameters: {
      query?: {
        /** @description If it exists, answer with it as it is. */
        useExisting?: components['parameters']['UseExisting'];
      };
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['TopicRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      201: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Topic'];
        };
      };
      400: components['responses']['BadRequest'];
      409: components['responses']['Exists'];
      default: components['responses']['Error'];
    };
  };
  getBusTopic: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's full name.
         * @example org.onap.dmaap.mr.alarms
         */
        fqtn: components['parameters']['Fqtn'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Topic'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  updateBusTopic: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's full name.
         * @example org.onap.dmaap.mr.alarms
         */
        fqtn: components['parameters']['Fqtn'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      400: components['responses']['BadRequest'];
      default: components['responses']['Error'];
    };
  };
  deleteBusTopic: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The topic's full name.
         * @example org.onap.dmaap.mr.alarms
         */
        fqtn: components['parameters']['Fqtn'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Deleted. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  listClients: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description The list. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Client'][];
        };
      };
      default: components['responses']['Error'];
    };
  };
  addClient: {
    parameters: {
      query?: never;
      header?: never;
      path?: never;
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['ClientRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Client'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  getClient: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The client's id.
         * @example 1
         */
        mrClientId: components['parameters']['MrClientId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Client'];
        };
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  updateClient: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The client's id.
         * @example 1
         */
        mrClientId: components['parameters']['MrClientId'];
      };
      cookie?: never;
    };
    requestBody: {
      content: {
        'application/json': components['schemas']['ClientRequest'];
      };
    };
    responses: {
      /** @description As it is now. */
      200: {
        headers: {
          [name: string]: unknown;
        };
        content: {
          'application/json': components['schemas']['Client'];
        };
      };
      400: components['responses']['BadRequest'];
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
  deleteClient: {
    parameters: {
      query?: never;
      header?: never;
      path: {
        /**
         * @description The client's id.
         * @example 1
         */
        mrClientId: components['parameters']['MrClientId'];
      };
      cookie?: never;
    };
    requestBody?: never;
    responses: {
      /** @description Deleted. */
      204: {
        headers: {
          [name: string]: unknown;
        };
        content?: never;
      };
      404: components['responses']['NotFound'];
      default: components['responses']['Error'];
    };
  };
}
