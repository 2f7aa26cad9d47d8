models:
  - name: int_blend_components
    description: >
      One row per blend, component, return type and day, with the component's level and its parent's in USD.
