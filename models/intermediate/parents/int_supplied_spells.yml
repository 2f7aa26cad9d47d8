models:
  - name: int_supplied_spells
    description: >
      One row per supplied parent, security and unbroken spell on its list. Stated rows that touch or overlap are
      merged.
