models:
  - name: int_detail_starts
    config: {meta: {scope: index}}
    description: One row per index whose detail is `latest`, with its last final review.
