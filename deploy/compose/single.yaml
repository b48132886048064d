# One server, with its data in a volume. Run make-secrets.sh first.
services:
  trunkline:
    image: trunkline
    build:
      context: ../..
      dockerfile: deploy/Dockerfile
    environment:
      TRUNKLINE_AUTH: teams
      # auto is one process for each core. Each takes about as much memory as a server of one.
      TRUNKLINE_WORKERS: '1'
      TRUNKLINE_SECRET_KEY: /run/secrets/secret-key
      TRUNKLINE_ADMIN_PASSWORD_FILE: /run/secrets/admin-password
    secrets: [secret-key, admin-password]
    # This is plain HTTP. Turn HTTPS on, or put a proxy in front, before you publish it beyond this machine.
    ports: ['127.0.0.1:3904:3904']
    volumes: ['data:/data']
    tmpfs: [/tmp]
    read_only: true
    cap_drop: [ALL]
    security_opt: ['no-new-privileges:true']
    restart: unless-stopped
    stop_grace_period: 30s

volumes:
  data:

secrets:
  secret-key:
    file: secrets/secret-key
  admin-password:
    file: secrets/admin-password
