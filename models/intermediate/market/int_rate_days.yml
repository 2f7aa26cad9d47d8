models:
  - name: int_rate_days
    description: >
      One row per business day that needs rates. It is a table so that DuckDB knows its size, and does not take the as-
      of joins to it for nested loops.
