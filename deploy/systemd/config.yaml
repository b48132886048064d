# Any option of `trunkline serve` is a key here. Every user can read this file, so keep secrets out of it.
auth: teams
port: 3904
# auto is one process for each core. Each takes about as much memory as a server of one.
workers: 1
# This is plain HTTP. Turn HTTPS on, or put a proxy in front, before you listen beyond this machine.
host: 127.0.0.1
