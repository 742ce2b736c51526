"""Between bytes and typed objects."""
