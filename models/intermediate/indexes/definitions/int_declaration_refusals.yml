models:
  - name: int_declaration_refusals
    description: One row per rule row that breaks its table's declaration. Any row stops the build.
