models:
  - name: int_blend_refusals
    description: One row per reason to refuse a blend. Any row stops the build.
