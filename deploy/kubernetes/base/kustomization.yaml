# What single/ and cluster/ have in common. It has no storage, so apply one of those.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - deployment.yaml
  - service.yaml
configMapGenerator:
  - name: trunkline
    literals:
      - TRUNKLINE_AUTH=teams
      # For more, multiply the container's CPU and memory in deployment.yaml too.
      - TRUNKLINE_WORKERS=1
      - TRUNKLINE_SECRET_KEY=/etc/trunkline/secrets/secret-key
      - TRUNKLINE_ADMIN_PASSWORD_FILE=/etc/trunkline/secrets/admin-password
