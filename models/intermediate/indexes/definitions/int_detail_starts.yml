models:
  - name: int_detail_starts
    config: {meta: {scope: index}}
    description: >
      One row per index whose scores and daily holdings are published only from some review on: its last final one if
      its detail is `latest`, or else its start in a run with `since`.
