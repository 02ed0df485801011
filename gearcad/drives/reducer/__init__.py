"""The cycloid-pin reducer."""
