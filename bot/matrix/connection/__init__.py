"""What the wire and a login rest on: reading answers, finding the server, tokens, and the file of keys."""
