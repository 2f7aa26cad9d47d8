models:
  - name: int_rule_refusals
    description: >
      One row per screen, limit, score term or other rule row that cannot be understood. Any row stops the build.
