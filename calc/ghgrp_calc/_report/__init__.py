"""Roll-ups on the typed objects of any generated package."""
