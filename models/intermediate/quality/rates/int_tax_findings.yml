models:
  - name: int_tax_findings
    description: One row per country that pays dividends and has no withholding tax rate.
