"""From syncs to what is heard. Each room, event and file fails alone."""
