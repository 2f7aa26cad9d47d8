"""Building many indexes in shards, on this machine's cores or on Spark. docs/architecture.md has the stages."""
