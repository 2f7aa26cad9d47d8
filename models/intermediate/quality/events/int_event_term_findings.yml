models:
  - name: int_event_term_findings
    description: >
      One row per rights issue, spin-off, special dividend or tender offer whose terms do not fit the prices.
