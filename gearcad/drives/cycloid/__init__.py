"""Pairs with cycloidal, clock or pin teeth."""
