"""From a message to the commands that it runs."""
