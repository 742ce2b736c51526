"""Finding, generating, caching and describing bindings."""
