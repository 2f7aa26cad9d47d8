models:
  - name: int_outlier_findings
    description: One row per review at which one security's value flattens the z-scores of a descriptor.
