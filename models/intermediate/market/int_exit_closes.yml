models:
  - name: int_exit_closes
    description: One row per merger or delisting that sets the last close, by its price or by what it pays.
