models:
  - name: int_market_descriptors
    description: >
      One row per data date, security and wanted descriptor of size or liquidity, as computed.
