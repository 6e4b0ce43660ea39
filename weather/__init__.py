"""JTWC warnings: reading them, and what they mean for one place."""
