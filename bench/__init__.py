"""The benchmark: python -m bench [part ...]. docs/performance.md has the method and the figures."""
