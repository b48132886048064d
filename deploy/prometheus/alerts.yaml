# The scrape job must be named trunkline. Every node reports the whole installation's counts, so the rules take the max.
groups:
  - name: trunkline
    rules:
      - alert: TrunklineDown
        expr: up{job="trunkline"} == 0 or absent(up{job="trunkline"})
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: Prometheus cannot read the metrics of {{ $labels.instance }}.
          description: Look at the server's log, and check that Prometheus's token has not expired.

      - alert: TrunklineNotReady
        expr: trunkline_ready == 0
        for: 2m
        labels: { severity: critical }
        annotations:
          summary: '{{ $labels.instance }} is not ready.'
          description: GET /readyz says why.

      - alert: TrunklineWorkersDying
        expr: increase(trunkline_worker_replacements_total[15m]) > 3
        labels: { severity: warning }
        annotations:
          summary: The workers of {{ $labels.instance }} keep being replaced.
          description: The server's log says how each one ended. SIGKILL often means too little memory.

      - alert: TrunklineDiskNearlyFull
        expr: trunkline_disk_free_bytes < 2 * 1024 ^ 3
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.instance }} has under 2 GiB of free disk.'
          description: Make room. Below --min-free-disk, new files and events are refused.

      - alert: TrunklineServerErrors
        expr: sum by (job) (rate(trunkline_http_requests_total{status=~"5.."}[5m])) / sum by (job) (rate(trunkline_http_requests_total[5m])) > 0.05
        for: 10m
        labels: { severity: critical }
        annotations:
          summary: Over 5% of requests fail with 5xx.
          description: Look at the server's log.

      - alert: TrunklineFilesWaiting
        expr: max by (job) (trunkline_backlog_age_seconds) > 3600
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A file has waited for over an hour.
          description: trunkline status names the subscription. At --delivery-max-age the file is given up.

      - alert: TrunklineDeadFiles
        expr: max by (job) (trunkline_dead_letters) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Files have been given up.
          description: Use trunkline sub dead, and then sub redeliver or sub discard.

      - alert: TrunklineGroupStalled
        expr: max by (job) (trunkline_stalled_groups) > 0
        for: 10m
        labels: { severity: warning }
        annotations:
          summary: A consumer group has stopped reading.
          description: trunkline status names it. Look at its consumers.

      - alert: TrunklineDeadEvents
        expr: max by (job) (trunkline_consumer_dead_letters) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: A consumer group has given events up.
          description: trunkline status names it.

      - alert: TrunklineEventsMissed
        expr: sum by (job) (increase(trunkline_events_skipped_total[1h])) > 0
        labels: { severity: warning }
        annotations:
          summary: Retention removed events before a group had read them.
          description: Let the topic keep more, or add consumers.

      - alert: TrunklinePushWaiting
        expr: max by (job) (trunkline_push_backlog_age_seconds) > 3600
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: An event has waited for over an hour to be pushed or mirrored.
          description: trunkline status names the push.

      - alert: TrunklineDeadPushedEvents
        expr: max by (job, topic, push) (trunkline_push_dead_letters) > 0
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Push {{ $labels.push }} of {{ $labels.topic }} has given events up.
          description: Mend the receiver, and redeliver them.

      - alert: TrunklineQuotaNearlyReached
        expr: max by (job, team, quota) (trunkline_team_usage{quota!="logRecords"} / (trunkline_team_quota > 0)) > 0.9
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: '{{ $labels.team }} uses over 90% of its quota {{ $labels.quota }}.'
          description: trunkline team quota shows and changes its limits.

      - alert: TrunklineCertificateExpiring
        expr: trunkline_certificate_expiry_timestamp_seconds - time() < 14 * 86400
        for: 1h
        labels: { severity: warning }
        annotations:
          summary: The certificate of {{ $labels.instance }} expires within two weeks.
          description: Renew it, and send the server SIGHUP.
