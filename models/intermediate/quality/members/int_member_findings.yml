models:
  - name: int_member_findings
    description: One row per parent member that has no price or shares, or leaves for a few days.
