"""The unit registry; reading and printing quantities."""
