models:
  - name: int_share_scales
    config: {meta: {scope: index}}
    description: >
      One row per index and final review with locked shares: their value over the parent's. Other reviews hold just the
      parent's value, but a provider's shares can be on any scale.
