"""Hubs, webs, bores and shafts: their keys, and the sizes that those keys leave open."""
