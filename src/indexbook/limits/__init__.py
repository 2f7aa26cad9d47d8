"""The one step of a rule-based review that is not SQL: settling limits that cross."""
