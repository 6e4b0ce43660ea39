"""How every outward connection is made: through which proxy, trusting whom, and with which certificate."""
