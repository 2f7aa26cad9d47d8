models:
  - name: int_derived_refusals
    config: {meta: {scope: index}}
    description: >
      One row per derived index that its underlying's levels or the exchange rates cannot support.
