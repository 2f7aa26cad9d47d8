"""Reading a release: what it holds, and how a person is told of it."""
